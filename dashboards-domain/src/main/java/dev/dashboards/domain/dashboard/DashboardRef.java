package dev.dashboards.domain.dashboard;

import java.util.UUID;

/** One of the ways to name a dashboard within a tenant. */
public sealed interface DashboardRef {

    /** Names a dashboard by its UUID. Another tenant's is not found. */
    static DashboardRef id(UUID id) {
        return new ById(id);
    }

    /** Names a dashboard by its uid, which is case-sensitive. The text is not validated here. */
    static DashboardRef uid(String uid) {
        return new ByUid(uid);
    }

    /** Names a dashboard by its number, which the versions and grids APIs call its id. */
    static DashboardRef number(long number) {
        return new ByNumber(number);
    }

    /** The id, uid or number. */
    Object value();

    /** A reference by {@link Identity#id}. */
    record ById(@Override UUID value) implements DashboardRef {}

    /** A reference by {@link Identity#uid}. */
    record ByUid(@Override String value) implements DashboardRef {}

    /** A reference by {@link Identity#number}. */
    record ByNumber(@Override Long value) implements DashboardRef {}
}
