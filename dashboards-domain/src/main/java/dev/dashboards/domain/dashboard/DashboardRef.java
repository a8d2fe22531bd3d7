package dev.dashboards.domain.dashboard;

import java.util.UUID;

/** One of the ways to name a dashboard within a tenant. */
public sealed interface DashboardRef {

    static DashboardRef id(UUID id) {
        return new ById(id);
    }

    static DashboardRef uid(String uid) {
        return new ByUid(uid);
    }

    static DashboardRef number(long number) {
        return new ByNumber(number);
    }

    /** The id, uid or number. */
    Object value();

    record ById(@Override UUID value) implements DashboardRef {}

    record ByUid(@Override String value) implements DashboardRef {}

    record ByNumber(@Override Long value) implements DashboardRef {}
}
