package dev.dashboards.application;

import dev.dashboards.application.internal.catalog.Messages;
import dev.dashboards.application.internal.document.DocumentPair;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.Revision;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.store.DashboardStore;
import java.util.List;
import java.util.function.Function;

/** The versions of one dashboard. */
public final class DashboardHistory {

    private final DashboardStore store;
    private final Messages messages;
    private final DashboardEditor editor;
    private final Function<Dashboard, DashboardView> views;
    private final Dashboard dashboard;

    DashboardHistory(
            DashboardStore store, Messages messages, DashboardEditor editor, Function<Dashboard, DashboardView> views) {
        this.store = store;
        this.messages = messages;
        this.editor = editor;
        this.views = views;
        this.dashboard = editor.opened();
    }

    /** The dashboard's id, number and uid, which are the same in every version. */
    public Identity identity() {
        return dashboard.identity();
    }

    /**
     * Lists versions, newest first.
     *
     * @param highest the version to start from, or 0 for the newest
     */
    public List<Revision> revisions(int highest, int limit) {
        var faults = new Faults();
        faults.require(highest >= 0, "start", "must be 0 or greater");
        faults.require(limit > 0, "limit", "must be greater than 0");
        faults.throwIfAny();
        return store.revisions(identity().tenant(), dashboard.id(), highest == 0 ? Integer.MAX_VALUE : highest, limit);
    }

    /**
     * The dashboard as it was at a version. It renders today's data.
     *
     * @throws DashboardsException as not found if the version never existed or has been pruned
     */
    public DashboardView view(int version) {
        return views.apply(at(version));
    }

    /** Appends a version with the content and widget ids of an earlier one, even if nothing differs. */
    public Summary restore(int version) {
        return editor.revertTo(at(version));
    }

    /**
     * Like {@link #restore(int)}, but refused as stale unless the dashboard is at one of the versions that were seen.
     */
    public Summary restoreIfVersion(int version, int... seen) {
        return editor.ifVersion(seen).revertTo(at(version));
    }

    /** Compares a version with a version of this or another dashboard. */
    public Comparison compare(int version, DashboardHistory other, int otherVersion) {
        var pair = new DocumentPair(
                at(version).content(),
                other.at(otherVersion).content(),
                dashboard.id().equals(other.dashboard.id()));
        return new Comparison(pair, messages);
    }

    private Dashboard at(int version) {
        return store.findVersion(identity().tenant(), dashboard.id(), version)
                .orElseThrow(() -> DashboardsException.notFound(
                        "Version " + version + " of dashboard '" + dashboard.id() + "' not found."));
    }
}
