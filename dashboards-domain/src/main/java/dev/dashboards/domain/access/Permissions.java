package dev.dashboards.domain.access;

import java.util.Set;

/** The built-in permissions. Hosts invent others for their queries, metrics and widgets. */
public final class Permissions {

    /** The catalogue, and the lists of widget kinds, queries and metrics. */
    public static final String CATALOG_READ = "Dashboards.Catalog.Read";

    /** List, read, render and export. Also spelled {@code dashboards:read}. */
    public static final String READ = "Dashboards.Instances.Read";

    /** Every edit. Includes {@link #READ}. */
    public static final String MANAGE = "Dashboards.Instances.Manage";

    /** Create, change and delete a dashboard's public link. */
    public static final String SHARE = "dashboards.public:write";

    /** The server's Prometheus metrics. A caller who has no other permission is refused everything else. */
    public static final String METRICS_READ = "Dashboards.Metrics.Read";

    static final String UID_SCOPE = "@dashboards:uid:";

    private static final Set<String> GRANTING_READ = Set.of(READ, "dashboards:read", MANAGE);

    private Permissions() {}

    /** The permission, limited to one dashboard. */
    public static String scoped(String permission, String dashboardUid) {
        return permission + UID_SCOPE + dashboardUid;
    }

    /** The permissions of which any one grants the wanted one. */
    static Set<String> granting(String wanted) {
        return GRANTING_READ.contains(wanted) && !wanted.equals(MANAGE) ? GRANTING_READ : Set.of(wanted);
    }
}
