package dev.dashboards.application;

import dev.dashboards.application.internal.document.DocumentPair;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.Revision;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.fault.Faults;
import java.util.List;

/** The versions of one dashboard. */
public final class DashboardHistory {

    private final Core core;
    private final Caller caller;
    private final Dashboard dashboard;

    DashboardHistory(Core core, Caller caller, Dashboard dashboard) {
        this.core = core;
        this.caller = caller;
        this.dashboard = dashboard;
    }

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
        return core.store()
                .dashboards()
                .revisions(caller.tenant(), dashboard.id(), highest == 0 ? Integer.MAX_VALUE : highest, limit);
    }

    /** The dashboard as it was at a version. It renders today's data. */
    public DashboardView view(int version) {
        return new DashboardView(core, caller, at(version));
    }

    /** Appends a version with the content and widget ids of an earlier one, even if nothing differs. */
    public Summary restore(int version) {
        return restore(version, editor());
    }

    /** Like {@link #restore(int)}, but refused as stale unless the dashboard is at one of the versions that were seen. */
    public Summary restoreIfVersion(int version, int... seen) {
        return restore(version, editor().ifVersion(seen));
    }

    /** Compares a version with a version of this or another dashboard. */
    public Comparison compare(int version, DashboardHistory other, int otherVersion) {
        var pair = new DocumentPair(
                at(version).content(),
                other.at(otherVersion).content(),
                dashboard.id().equals(other.dashboard.id()));
        return new Comparison(pair, core.declarations().messages());
    }

    private Summary restore(int version, DashboardEditor editor) {
        Dashboard earlier = at(version);
        return editor.update(now -> now.revertTo(earlier, core.stamp(caller))).summary();
    }

    private DashboardEditor editor() {
        return new DashboardEditor(core, caller, dashboard, version -> true);
    }

    private Dashboard at(int version) {
        return core.store()
                .dashboards()
                .findVersion(caller.tenant(), dashboard.id(), version)
                .orElseThrow(() -> DashboardsException.notFound(
                        "Version " + version + " of dashboard '" + dashboard.id() + "' not found."));
    }
}
