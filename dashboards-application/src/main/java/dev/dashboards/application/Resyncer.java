package dev.dashboards.application;

import static java.util.Objects.requireNonNull;

import dev.dashboards.application.internal.catalog.Declarations;
import dev.dashboards.application.internal.document.DocumentPair;
import dev.dashboards.application.internal.document.Documents;
import dev.dashboards.application.internal.resync.Merge;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.definition.DashboardDefinition;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.store.Resynced;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Merges a dashboard's definition into it. */
record Resyncer(
        DashboardWriter writer,
        Declarations declarations,
        Caller caller,
        Dashboard opened,
        UnaryOperator<Dashboard> expected) {
    Resync run(boolean isTrial, Function<Dashboard, DashboardDetail> detailOf) {
        DashboardDefinition definition = declarations
                .definitionOf(opened.origin())
                .orElseThrow(() -> DashboardsException.conflict(
                        opened.origin().definitionName() == null
                                ? "The dashboard was not imported from a definition."
                                : "Dashboard definition '" + opened.origin().definitionName()
                                        + "' is no longer registered."));
        Predicate<String> allowsKind = declarations.kindsAllowedOn(opened);
        String version = definition.origin().definitionVersion();
        var report = new AtomicReference<Function<DashboardDetail, Resync>>();
        Dashboard after = writer.resync(opened, (before, baseline) -> {
            Merge merge = Merge.of(
                    baseline,
                    definition.contentOf(definition.entryView()),
                    expected.apply(before).content(),
                    allowsKind);
            Content merged = Documents.carryOver(before.content(), merge.content());
            var changes = new Comparison(new DocumentPair(before.content(), merged, true), declarations.messages());
            report.set(detail -> new Resync(detail, before.origin().definitionVersion(), changes, merge.conflicts()));
            boolean hasChanges = !Objects.equals(version, before.origin().definitionVersion())
                    || !merged.equals(before.content())
                    || !merge.conflicts().isEmpty();
            return new Resynced(
                    hasChanges && !isTrial ? before.resync(merged, version, writer.stamp(caller)) : before,
                    merge.baseline());
        });
        return requireNonNull(report.get()).apply(detailOf.apply(after));
    }
}
