package dev.dashboards.domain.internal.capacity;

import static java.util.Objects.requireNonNullElse;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * What one request or one refresh of a stream holds of the {@link MemoryBudget}. It is safe for many threads. Every
 * method that charges it throws {@link MemoryShortageException} if the budget has no room now.
 */
public final class MemoryAccount implements AutoCloseable {
    /** Taken from the budget at a time, so that most charges need not lock it. */
    private static final int STEP_BYTES = 16 << 10;

    private final @Nullable MemoryBudget budget;
    private final long prepaid;
    private @Nullable String tenant;
    private long reserved;
    private long used;
    private long workspace;
    private int openAllocations;
    private boolean isClosed;
    private boolean mustFinish;

    MemoryAccount(@Nullable MemoryBudget budget, @Nullable String tenant, long prepaid) {
        this.budget = budget;
        this.tenant = tenant;
        this.prepaid = prepaid;
        this.reserved = prepaid;
    }

    /** For a host's own calls, whose results live as long as the host likes. */
    public static MemoryAccount unlimited() {
        return new MemoryAccount(null, null, 0);
    }

    /** Null if it is {@link #unlimited}. */
    public @Nullable MemoryBudget budget() {
        return budget;
    }

    /** The most bytes that it can hold. */
    public long limit() {
        return budget == null ? Long.MAX_VALUE : budget.accountLimit();
    }

    /** The bytes that it has been charged. */
    public synchronized long used() {
        return used;
    }

    /** Whether it is a second attempt's, for which room was reserved. */
    public boolean isPrepaid() {
        return prepaid > 0;
    }

    /** Empty until it has been assigned. */
    public synchronized String tenant() {
        return requireNonNullElse(tenant, "");
    }

    /** Says whose it is, unless that is settled. */
    public synchronized void assignTo(String owner) {
        if (tenant == null && reserved == 0) {
            tenant = owner;
        }
    }

    /**
     * From now on it overdraws the budget rather than fail, because its work has stored something and cannot start
     * again.
     */
    public synchronized void mustFinish() {
        mustFinish = true;
    }

    /** Charges it until it is closed. Returns false, and charges nothing, if that would pass its {@link #limit}. */
    public synchronized boolean tryAdd(long bytes) {
        if (isClosed && openAllocations == 0) {
            throw new CancellationException("The work has ended.");
        }
        if (bytes > limit() - used) {
            return false;
        }
        if (budget != null && used + bytes > reserved) {
            long more = Math.max(used + bytes - reserved, STEP_BYTES);
            if (mustFinish) {
                budget.bytes.take(tenant(), more);
            } else if (!budget.bytes.tryAcquire(tenant(), more)) {
                throw new MemoryShortageException(tenant(), used + bytes);
            }
            reserved += more;
        }
        used += bytes;
        return true;
    }

    /** Charges it, but no further than its limit. What is stored must stay readable, however large it is. */
    public synchronized void addUpToLimit(long bytes) {
        tryAdd(Math.min(bytes, limit() - used));
    }

    /**
     * Charges it, up to its limit, for a step that leaves nothing behind. Of several such steps only the largest
     * counts.
     */
    public synchronized void needWorkspace(long bytes) {
        if (bytes > workspace) {
            addUpToLimit(bytes - workspace);
            workspace = bytes;
        }
    }

    /**
     * For work on another thread, which may outlast the account: that keeps its memory until all allocations are
     * closed.
     */
    public synchronized Allocation openAllocation() {
        if (isClosed && openAllocations == 0) {
            try (var successor = new MemoryAccount(budget, tenant, 0)) {
                return successor.openAllocation();
            }
        }
        openAllocations++;
        return new Allocation();
    }

    @Override
    public void close() {
        synchronized (this) {
            isClosed = true;
        }
        releaseSpare();
    }

    private void releaseSpare() {
        long spare;
        synchronized (this) {
            spare = reserved - (isClosed && openAllocations == 0 ? 0 : Math.max(used, prepaid));
            reserved -= spare;
        }
        if (budget != null && spare > 0) {
            budget.bytes.release(tenant(), spare);
        }
    }

    /** Charges of one thread that end before the account does. */
    public final class Allocation implements AutoCloseable {
        private long bytes;

        private Allocation() {}

        /** See {@link MemoryAccount#tryAdd}. */
        public boolean tryAdd(long more) {
            boolean isAdded = MemoryAccount.this.tryAdd(more);
            bytes += isAdded ? more : 0;
            return isAdded;
        }

        /** The account that it belongs to. */
        public MemoryAccount account() {
            return MemoryAccount.this;
        }

        @Override
        public void close() {
            synchronized (MemoryAccount.this) {
                used -= bytes;
                openAllocations--;
            }
            releaseSpare();
        }
    }
}
