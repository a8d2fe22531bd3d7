package dev.dashboards.application;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.dashboard.Search;
import dev.dashboards.domain.dashboard.SearchCriteria;
import dev.dashboards.domain.dashboard.Status;
import dev.dashboards.domain.dashboard.Summary;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Finds a tenant's dashboard for a definition, or imports it. */
record DefinitionCopies(Access access, DashboardWriter writer) {
    private static final Comparator<Summary> OLDEST =
            Comparator.comparingLong(copy -> copy.identity().number());

    /** The uid follows from the definition's name, so of several calls that find nothing, the store lets only one import. */
    DefinitionCopy findOrImport(String name) {
        Optional<Summary> existing = find(name);
        if (existing.isPresent()) {
            return new DefinitionCopy(existing.get(), false);
        }
        access.requireEverywhere(Permissions.MANAGE);
        var creator = new DashboardCreator(writer, access, null, List.of());
        // A saved document may have taken the uid.
        for (int attempt = 0; ; attempt++) {
            Optional<DefinitionCopy> copy = creator.tryImport(name, uidOf(name, attempt))
                    .map(imported -> new DefinitionCopy(imported, true))
                    .or(() -> find(name).map(found -> new DefinitionCopy(found, false)));
            if (copy.isPresent()) {
                return copy.get();
            }
        }
    }

    /** A page's grid follows its default definition too, but belongs to the page. */
    private Optional<Summary> find(String name) {
        var search = new Search(
                null, "", Set.of(), null, 0, Integer.MAX_VALUE, new SearchCriteria("", null, null, false, name));
        return access.store().search(access.audience(), search).items().stream()
                .filter(copy -> copy.identity().page() == null
                        && name.equals(copy.origin().definitionName()))
                .min(Comparator.comparing((Summary copy) -> copy.status() == Status.ARCHIVED)
                        .thenComparing(OLDEST));
    }

    private static String uidOf(String name, int attempt) {
        return "def-"
                + UUID.nameUUIDFromBytes((attempt + ":" + name).getBytes(UTF_8))
                        .toString()
                        .replace("-", "");
    }
}
