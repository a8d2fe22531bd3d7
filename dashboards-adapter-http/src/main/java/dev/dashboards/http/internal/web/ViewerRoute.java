package dev.dashboards.http.internal.web;

import dev.dashboards.application.Dashboards;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.page.PageDefinition;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.http.internal.exchange.Routes;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Tells the page who is signed in and what the host has set up for it.
 *
 * @param apis those that are served beside this one
 */
public record ViewerRoute(
        Dashboards dashboards, List<String> apis, @Nullable String signOutUrl, List<?> mapProviders) {

    private record ViewerBody(
            String subject,
            String tenant,
            boolean canList,
            boolean hasMyPage,
            boolean canManage,
            boolean canReadCatalog,
            boolean canListShares,
            List<String> apis,
            Map<String, Object> lockedFilters,
            @Nullable String signOutUrl,
            List<?> mapProviders) {}

    public void addTo(Routes routes) {
        routes.get("/me", call -> {
            Caller caller = call.caller();
            call.ok(new ViewerBody(
                    caller.subject(),
                    caller.tenant(),
                    caller.hasSomewhere(Permissions.READ),
                    apis.contains("grids")
                            && dashboards.grids(caller).editablePages().stream()
                                    .anyMatch(page -> page.pattern().equals(PageDefinition.MY_PAGE)),
                    caller.has(Permissions.MANAGE),
                    caller.has(Permissions.CATALOG_READ),
                    apis.contains("shares") && dashboards.shares(caller).canList(),
                    apis,
                    Filter.toJson(caller.lockedFilters()),
                    signOutUrl,
                    mapProviders));
        });
    }
}
