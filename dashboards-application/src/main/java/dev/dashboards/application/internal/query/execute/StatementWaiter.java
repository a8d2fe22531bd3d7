package dev.dashboards.application.internal.query.execute;

import dev.dashboards.domain.internal.capacity.MemoryAccount;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** Something that waits for a statement. The statement is stopped once the results of all its waiters are done. */
public interface StatementWaiter {
    CompletableFuture<?> result();

    /** What the rows are charged to while they are read. */
    MemoryAccount memory();

    /** Returns the tenants that wait so far, and tells the action of each one that comes later. */
    Set<String> onNewTenant(Consumer<String> action);
}
