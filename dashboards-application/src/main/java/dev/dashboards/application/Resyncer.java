package dev.dashboards.application;

import static java.util.Objects.requireNonNull;

import dev.dashboards.application.internal.document.DocumentPair;
import dev.dashboards.application.internal.document.Documents;
import dev.dashboards.application.internal.resync.Merge;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.definition.DashboardDefinition;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.internal.store.Synced;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Merges a dashboard's definition into it. */
record Resyncer(Core core, Caller caller, Dashboard opened, UnaryOperator<Dashboard> expected) {
    Resync run(boolean isTrial) {
        DashboardDefinition definition = core.declarations()
                .definitionOf(opened.origin())
                .orElseThrow(() -> DashboardsException.conflict(
                        opened.origin().definitionName() == null
                                ? "The dashboard was not imported from a definition."
                                : "Dashboard definition '" + opened.origin().definitionName()
                                        + "' is no longer registered."));
        Predicate<String> allowsKind = Core.kindsOn(core.pageOf(opened));
        String version = definition.origin().definitionVersion();
        var report = new AtomicReference<Function<DashboardDetail, Resync>>();
        Dashboard after = core.store()
                .dashboards()
                .resync(caller.tenant(), opened.id(), core.keptVersions(), (before, baseline) -> {
                    Merge merge = Merge.of(
                            baseline,
                            definition.contentOf(definition.entryView()),
                            expected.apply(before).content(),
                            allowsKind);
                    Content merged = Documents.carryOver(before.content(), merge.content());
                    var changes = new Comparison(
                            new DocumentPair(before.content(), merged, true),
                            core.declarations().messages());
                    report.set(detail ->
                            new Resync(detail, before.origin().definitionVersion(), changes, merge.conflicts()));
                    boolean isNews = !Objects.equals(version, before.origin().definitionVersion())
                            || !merged.equals(before.content())
                            || !merge.conflicts().isEmpty();
                    return new Synced(
                            isNews && !isTrial ? before.resync(merged, version, core.stamp(caller)) : before,
                            merge.baseline());
                })
                .orElseThrow(() -> Dashboard.notFound(opened.id()));
        return requireNonNull(report.get()).apply(new DashboardView(core, caller, after).detail());
    }
}
