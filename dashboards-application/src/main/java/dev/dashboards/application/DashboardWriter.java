package dev.dashboards.application;

import dev.dashboards.application.internal.catalog.Messages;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.Stamp;
import dev.dashboards.domain.internal.version.Diff;
import dev.dashboards.domain.store.DashboardStore;
import dev.dashboards.domain.store.Resynced;
import java.time.Clock;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Writes dashboards and their versions to the store. It checks no permission: its callers have done that. */
final class DashboardWriter {

    private final DashboardStore store;
    private final Messages messages;
    private final Clock clock;
    private final int keptVersions;

    DashboardWriter(DashboardStore store, Messages messages, Clock clock, int keptVersions) {
        this.store = store;
        this.messages = messages;
        this.clock = clock;
        this.keptVersions = keptVersions;
    }

    /** The author and time of a version that the caller writes now. */
    Stamp stamp(Caller caller) {
        return new Stamp(caller.subject(), clock.instant());
    }

    /** Takes the next dashboard number. Without a uid, the dashboard gets a random one. */
    Identity newIdentity(String tenant, @Nullable String uid) {
        return Identity.create(tenant, store.nextNumber(), uid);
    }

    /** Returns false, and stores nothing, if the uid is taken. */
    boolean add(Dashboard dashboard) {
        return store.add(dashboard);
    }

    /** Adds a grid with the page's default as its baseline for resyncs. Returns false if the page has a grid. */
    boolean addGrid(Dashboard grid, Content baseline) {
        return store.add(grid, baseline);
    }

    /** Applies a change to the newest state of a dashboard that was read before. */
    Dashboard update(Dashboard read, UnaryOperator<Dashboard> change) {
        return store.update(read.identity().tenant(), read.id(), keptVersions, change)
                .orElseThrow(() -> Dashboard.notFound(read.id()));
    }

    /** Like {@link #update}, for a change that also reads and replaces the dashboard's baseline. */
    Dashboard resync(Dashboard read, BiFunction<Dashboard, Content, Resynced> merge) {
        return store.resync(read.identity().tenant(), read.id(), keptVersions, merge)
                .orElseThrow(() -> Dashboard.notFound(read.id()));
    }

    /** Deletes a dashboard unless the guard, which is given its newest state, throws. */
    void delete(Dashboard read, Consumer<Dashboard> guard) {
        if (!store.delete(read.identity().tenant(), read.id(), guard)) {
            throw Dashboard.notFound(read.id());
        }
    }

    /** A version's message: the author's own, or else a description of the diff, or else the fallback. */
    String messageFor(String given, Supplier<Diff> diff, String fallback) {
        String message = given.isBlank() ? diff.get().describe(messages::text) : given;
        return message.isEmpty() ? fallback : message;
    }
}
