package dev.dashboards.jdbi.store;

import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.fault.InvalidInputException;

/**
 * How much each tenant and caller may keep in a {@link PostgresStore}. A write that would grow the store past a limit is
 * refused as {@link DashboardsException.Reason#RULE_VIOLATED}; reading and deleting always work. Bytes are those of the
 * texts before PostgreSQL compresses them, and 512 for each row. A limit of 0 is no limit. It is immutable.
 *
 * <pre>{@code
 * PostgresStore.migrate(dataSource).withQuota(StorageQuota.defaults().bytesPerTenant(20L << 30))
 * }</pre>
 */
public final class StorageQuota {
    final long tenantBytes;
    final long callerBytes;
    final long personalBytes;
    final long registrationBytes;
    final long dashboards;

    private StorageQuota(
            long tenantBytes, long callerBytes, long personalBytes, long registrationBytes, long dashboards) {
        this.tenantBytes = tenantBytes;
        this.callerBytes = callerBytes;
        this.personalBytes = personalBytes;
        this.registrationBytes = registrationBytes;
        this.dashboards = dashboards;
    }

    /** The limits that a store has unless it is given others. */
    public static StorageQuota defaults() {
        return new StorageQuota(4L << 30, 1L << 30, 32L << 20, 8L << 20, 20_000);
    }

    /** For a tenant's dashboards and pages, with their versions, annotations and shares. 4 GiB by default. */
    public StorageQuota bytesPerTenant(long limit) {
        return new StorageQuota(
                checked("bytesPerTenant", limit), callerBytes, personalBytes, registrationBytes, dashboards);
    }

    /** For what one caller has written of that. 1 GiB by default. */
    public StorageQuota bytesPerCaller(long limit) {
        return new StorageQuota(
                tenantBytes, checked("bytesPerCaller", limit), personalBytes, registrationBytes, dashboards);
    }

    /** For one caller's personal pages, which take no permission to write. 32 MiB by default. */
    public StorageQuota personalBytesPerCaller(long limit) {
        return new StorageQuota(
                tenantBytes, callerBytes, checked("personalBytesPerCaller", limit), registrationBytes, dashboards);
    }

    /** For the widgets that a tenant's apps register; one app may take a quarter of it. 8 MiB by default. */
    public StorageQuota registrationBytesPerTenant(long limit) {
        return new StorageQuota(
                tenantBytes, callerBytes, personalBytes, checked("registrationBytesPerTenant", limit), dashboards);
    }

    /** Personal pages do not count. 20,000 by default. */
    public StorageQuota dashboardsPerTenant(int limit) {
        return new StorageQuota(
                tenantBytes, callerBytes, personalBytes, registrationBytes, checked("dashboardsPerTenant", limit));
    }

    private static long checked(String name, long limit) {
        if (limit < 0) {
            throw new InvalidInputException(name, "must be 0 or greater");
        }
        return limit;
    }
}
