package dev.dashboards.jdbi.store;

import dev.dashboards.domain.dashboard.DashboardRef;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Spares the dashboards that are read most the join with their version, and the transfer of their content. Every read
 * still asks the database for the dashboard's own row, which says all that can change: versions never do.
 */
final class RecentHeads {
    /** Each holds at most two texts of {@link ChunkRows#MAX_INLINE} bytes, parsed. Another dashboard may take it. */
    private static final int SLOTS = 128;

    record Wanted(String tenant, DashboardRef ref) {}

    private record Entry(Wanted wanted, DashboardHead head) {}

    private final AtomicReferenceArray<Entry> slots = new AtomicReferenceArray<>(SLOTS);

    /** The newest version. */
    Optional<DashboardHead> find(Wanted wanted, DashboardRows rows) {
        int slot = Math.floorMod(wanted.hashCode(), SLOTS);
        Entry known = slots.get(slot);
        if (known != null
                && known.wanted().equals(wanted)
                && rows.isCurrent(known.head().summary())) {
            return Optional.of(known.head());
        }
        Optional<DashboardHead> found = rows.findHead(wanted.tenant(), wanted.ref(), null);
        if (found.isPresent() && found.get().shortContent() != null) {
            slots.set(slot, new Entry(wanted, found.get()));
        } else if (known != null && known.wanted().equals(wanted)) {
            slots.set(slot, null);
        }
        return found;
    }
}
