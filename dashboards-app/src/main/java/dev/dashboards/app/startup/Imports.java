package dev.dashboards.app.startup;

import dev.dashboards.application.DashboardEditor;
import dev.dashboards.application.Dashboards;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.Search;
import dev.dashboards.domain.dashboard.Summary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gives a tenant its first dashboards. */
public final class Imports {
    private Imports() {}

    /**
     * Imports and publishes each definition that the tenant has no copy of.
     *
     * @param titles by the definitions' names
     * @return the uid of a copy of each, in the same order
     */
    public static List<String> importMissing(Dashboards dashboards, Caller admin, Map<String, String> titles) {
        Map<String, String> uids = new HashMap<>();
        for (Summary copy : dashboards
                .find(admin)
                .search(new Search(null, "", Set.of(), null, 0, Integer.MAX_VALUE))
                .items()) {
            Optional.ofNullable(copy.origin().definitionName())
                    .ifPresent(name -> uids.putIfAbsent(name, copy.identity().uid()));
        }
        return titles.entrySet().stream()
                .map(title -> uids.computeIfAbsent(title.getKey(), definition -> {
                    String uid = dashboards
                            .create(admin)
                            .fromDefinition(definition)
                            .identity()
                            .uid();
                    DashboardEditor editor = dashboards.edit(admin, DashboardRef.uid(uid));
                    editor.replaceContent("", content -> content.withNameAndLayout(title.getValue(), content.layout()));
                    editor.publish();
                    return uid;
                }))
                .toList();
    }
}
