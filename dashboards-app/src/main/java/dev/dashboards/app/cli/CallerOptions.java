package dev.dashboards.app.cli;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.app.auth.Administrators;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.query.Filter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Whom a token or a sign-in link stands for. */
final class CallerOptions {

    @Option(
            names = {"--subject", "--sub"},
            paramLabel = "NAME",
            description = "Who it is. Default: admin, or the app's name")
    @Nullable
    String subject;

    @Option(names = "--tenant", paramLabel = "NAME", description = "Default: ${DEFAULT-VALUE}")
    String tenant = Administrators.DEFAULT_TENANT;

    @Option(
            names = {"--permission", "--permissions"},
            paramLabel = "NAME",
            split = ",",
            description = "May be repeated. Default: all built-in permissions, or none for an app")
    List<String> permissions = new ArrayList<>();

    @Option(names = "--group", paramLabel = "NAME", description = "May be repeated.")
    List<String> groups = new ArrayList<>();

    @Option(names = "--attribute", paramLabel = "NAME=VALUE", description = "A value for row filters. May be repeated.")
    Map<String, String> attributes = new LinkedHashMap<>();

    @Option(
            names = "--locked-filter",
            paramLabel = "KEY=VALUE",
            description = "A filter that cannot be removed. May be repeated.")
    Map<String, String> lockedFilters = new LinkedHashMap<>();

    @Option(names = "--app", paramLabel = "NAME", description = "The caller is this app, not a person.")
    @Nullable
    String app;

    @Option(names = "--external", description = "The caller is from outside the organisation.")
    boolean external;

    Caller toCaller() {
        Caller.Builder caller = Caller.builder(
                        requireNonNullElse(subject, requireNonNullElse(app, Administrators.SUBJECT)), tenant)
                .permissions(permissions.isEmpty() && app == null ? Administrators.PERMISSIONS : permissions)
                .groups(groups)
                .external(external);
        attributes.forEach(caller::attribute);
        lockedFilters.forEach((key, value) -> caller.lockedFilter(Filter.of(key, value)));
        if (app != null) {
            caller.app(app);
        }
        return caller.build();
    }
}
