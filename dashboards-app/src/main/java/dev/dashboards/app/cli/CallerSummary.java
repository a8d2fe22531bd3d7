package dev.dashboards.app.cli;

import dev.dashboards.app.auth.Administrators;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.query.Filter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Tells an operator whom a new credential stands for and what it may do, since by default that is everything. */
final class CallerSummary {

    private CallerSummary() {}

    static String of(String credential, Caller caller) {
        List<String> lines = new ArrayList<>();
        lines.add("This " + credential + " is for " + (caller.isExternal() ? "the external user '" : "'")
                + caller.subject() + "' of the tenant '" + caller.tenant() + "'"
                + caller.app().map(app -> ", as the app '" + app + "'").orElse("") + ".");
        addList(lines, "Permissions", caller.permissions().isEmpty() ? List.of("none") : caller.permissions());
        addList(lines, "Groups", caller.groups());
        addList(
                lines,
                "Attributes",
                caller.attributes().entrySet().stream().map(Object::toString).toList());
        addList(
                lines,
                "Locked filters",
                Filter.toJson(caller.lockedFilters()).entrySet().stream()
                        .map(Object::toString)
                        .toList());
        if (Administrators.PERMISSIONS.stream().allMatch(caller::has)) {
            lines.add("It is an administrator's: it may read and change every dashboard of the tenant"
                    + (caller.lockedFilters().isEmpty() ? ", and publish any" : "") + ". Name --permission for less.");
        } else if (caller.isMetricsOnly()) {
            lines.add("It may read the server's metrics, and nothing else.");
        } else if (caller.subject().equals(Administrators.SUBJECT)
                && caller.app().isEmpty()
                && !caller.isConfined()) {
            lines.add("It also owns the personal pages of '" + Administrators.SUBJECT
                    + "'. Name --subject for another user.");
        }
        return lines.stream().map(Console::line).collect(Collectors.joining(System.lineSeparator()));
    }

    private static void addList(List<String> lines, String label, Collection<String> items) {
        if (!items.isEmpty()) {
            lines.add(label + ": " + String.join(", ", new TreeSet<>(items)));
        }
    }
}
