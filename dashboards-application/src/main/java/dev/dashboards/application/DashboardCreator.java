package dev.dashboards.application;

import dev.dashboards.application.internal.document.Documents;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.Document;
import dev.dashboards.domain.dashboard.Origin;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.definition.DashboardDefinition;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.grid.Layout;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes new dashboards for a caller's tenant. Each starts as a draft at version 1. */
public final class DashboardCreator {

    private final DashboardWriter writer;
    private final Access access;
    private final @Nullable String folderUid;
    private final List<String> tags;

    DashboardCreator(DashboardWriter writer, Access access, @Nullable String folderUid, List<String> tags) {
        this.writer = writer;
        this.access = access;
        this.folderUid = folderUid;
        this.tags = tags;
    }

    /** A creator whose dashboards go into a folder, which must exist by then. Null is no folder. */
    @Beta
    public DashboardCreator inFolder(@Nullable String uid) {
        return new DashboardCreator(writer, access, uid, tags);
    }

    /** A creator whose dashboards get tags. It fails as {@link Document#checkTags} does. */
    @Beta
    public DashboardCreator tagged(List<String> given) {
        return new DashboardCreator(writer, access, folderUid, Document.checkTags(given));
    }

    /**
     * Creates a dashboard without widgets. Names need not be unique.
     *
     * @throws DashboardsException if the name is blank or too long, the layout passes the grid's limits, or a quota is
     *     used up
     */
    public Summary blank(String name, Layout layout) {
        return add(Origin.TENANT, Content.blank(name, layout));
    }

    /**
     * Copies a definition's entry view. Each call makes another copy.
     *
     * @throws DashboardsException as not found if no definition has that name
     */
    public Summary fromDefinition(String name) {
        DashboardDefinition definition = definition(name);
        return add(definition.origin(), definition.contentOf(definition.entryView()));
    }

    /**
     * Copies a dashboard with its tabs and tags into the same folder, unless another was chosen. The copy has no share,
     * history, stars or annotations, is bound to no page, and does not follow the original's definition.
     *
     * @param name null for the original's, followed by "(copy)"
     */
    @Beta
    public Summary duplicate(DashboardRef ref, @Nullable String name) {
        Dashboard original = access.load(ref, Permissions.READ);
        Content content = Documents.withNewWidgetIds(original.content());
        Content renamed = content.withNameAndLayout(
                name == null ? nameOfCopy(content.name()) : name,
                content.layout().withRows(0));
        return inFolder(folderUid == null ? original.folderUid() : folderUid)
                .add(
                        new Origin(original.origin().category(), false, null, null),
                        Documents.carryOver(content, renamed));
    }

    private static String nameOfCopy(String name) {
        String suffix = " (copy)";
        int end = Math.min(name.length(), Content.MAX_NAME_LENGTH - suffix.length());
        return name.substring(0, Character.isHighSurrogate(name.charAt(end - 1)) ? end - 1 : end) + suffix;
    }

    /** Empty if the uid is taken. */
    Optional<Summary> tryImport(String name, String uid) {
        DashboardDefinition definition = definition(name);
        return tryAdd(definition.origin(), definition.contentOf(definition.entryView()), uid);
    }

    private DashboardDefinition definition(String name) {
        DashboardDefinition definition = access.declarations().definitions().get(name);
        if (definition == null) {
            throw DashboardsException.notFound("Dashboard definition '" + name + "' is not registered.");
        }
        return definition;
    }

    private Summary add(Origin origin, Content content) {
        return tryAdd(origin, content, null).orElseThrow(() -> new IllegalStateException("A random uid is taken."));
    }

    private Optional<Summary> tryAdd(Origin origin, Content content, @Nullable String uid) {
        Caller caller = access.caller();
        // Without tags of its own, it leaves a duplicate those of the original.
        Content tagged = tags.isEmpty() ? content : Documents.withTags(content, tags);
        var dashboard = Dashboard.draft(writer.newIdentity(caller.tenant(), uid), origin, tagged, writer.stamp(caller))
                .inFolder(folderUid);
        return writer.add(dashboard) ? Optional.of(dashboard.summary()) : Optional.empty();
    }
}
