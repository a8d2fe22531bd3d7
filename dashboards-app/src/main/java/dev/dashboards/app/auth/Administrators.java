package dev.dashboards.app.auth;

import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.access.Permissions;
import java.util.List;

/** The caller whom the server signs in when nobody else is named. */
public final class Administrators {

    public static final String SUBJECT = "admin";
    public static final String DEFAULT_TENANT = "default";
    public static final List<String> PERMISSIONS =
            List.of(Permissions.CATALOG_READ, Permissions.READ, Permissions.MANAGE, Permissions.SHARE);

    private Administrators() {}

    public static Caller of(String tenant) {
        return Caller.builder(SUBJECT, tenant).permissions(PERMISSIONS).build();
    }
}
