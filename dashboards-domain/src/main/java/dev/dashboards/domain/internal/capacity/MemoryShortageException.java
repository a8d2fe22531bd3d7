package dev.dashboards.domain.internal.capacity;

/** The {@link MemoryBudget} has no room now. The work has changed nothing, and can start again once there is. */
public final class MemoryShortageException extends RuntimeException {
    private final String tenant;
    private final long neededBytes;

    /** The bytes are all that the work is known to need. */
    public MemoryShortageException(String tenant, long neededBytes) {
        super("The memory budget has no room now.", null, false, false);
        this.tenant = tenant;
        this.neededBytes = neededBytes;
    }

    /** Whose work it was. */
    public String tenant() {
        return tenant;
    }

    /** All that the work is known to need. */
    public long neededBytes() {
        return neededBytes;
    }
}
