package dev.dashboards.application;

import dev.dashboards.application.internal.document.DocumentPair;
import dev.dashboards.application.internal.document.IncomingDocument;
import dev.dashboards.application.internal.grid.WidgetRules;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.Origin;
import dev.dashboards.domain.dashboard.Summary;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Saves Grafana-style documents for one caller. A null folder leaves a dashboard where it is. */
record DocumentSaver(
        Authorizer authorizer,
        DashboardWriter writer,
        Caller caller,
        @Nullable String folderUid) {

    Summary save(IncomingDocument document, boolean overwrite, String message) {
        Access access = authorizer.access(caller);
        Optional<Dashboard> existing = document.target().flatMap(ref -> access.find(ref, Permissions.MANAGE));
        if (existing.isEmpty()) {
            access.requireEverywhere(Permissions.MANAGE);
            Dashboard created = create(document);
            if (writer.add(created)) {
                return created.summary();
            }
            // Another save took the uid first, and this one cannot have seen its version.
            existing = Optional.of(access.load(DashboardRef.uid(created.uid()), Permissions.MANAGE));
            if (!overwrite) {
                throw existing.get().stale();
            }
        }
        WidgetRules rules = authorizer.widgetRules(caller, existing.get());
        return writer.update(existing.get(), now -> {
                    if (!overwrite && !document.isAtVersion(now.version())) {
                        throw now.stale();
                    }
                    Content content = rules.check(now.content(), document.toContent(now.content()));
                    String versionMessage = writer.messageFor(
                            message, new DocumentPair(now.content(), content, true)::outline, "Saved without changes");
                    Dashboard saved = now.save(content, writer.stamp(caller), versionMessage);
                    return folderUid == null ? saved : saved.inFolder(folderUid);
                })
                .summary();
    }

    private Dashboard create(IncomingDocument document) {
        Content content = document.toContent(null);
        authorizer
                .widgetRules(caller, Optional.empty())
                .check(Content.blank(content.name(), content.layout()), content);
        Identity identity = writer.newIdentity(caller.tenant(), document.uid().orElse(null));
        return Dashboard.draft(identity, Origin.TENANT, content, writer.stamp(caller))
                .publish()
                .inFolder(folderUid);
    }
}
