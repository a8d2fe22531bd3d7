package dev.dashboards.domain.dashboard;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.fault.Code;
import dev.dashboards.domain.fault.DashboardsException;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A tenant's dashboard: its content at the newest version, and its status and folder, which are not versioned.
 *
 * @param revision how the content came to be as it is
 * @param folderUid null if it is in no folder
 */
public record Dashboard(
        Identity identity,
        Origin origin,
        Stamp created,
        Status status,
        Content content,
        Revision revision,
        @Beta @Nullable String folderUid) {
    /** In no folder. */
    public Dashboard(
            Identity identity, Origin origin, Stamp created, Status status, Content content, Revision revision) {
        this(identity, origin, created, status, content, revision, null);
    }

    /** A new draft at version 1. */
    public static Dashboard draft(Identity identity, Origin origin, Content content, Stamp created) {
        return new Dashboard(identity, origin, created, Status.DRAFT, content, Revision.first(created));
    }

    /** The random id, which is unique across tenants and never changes. */
    public UUID id() {
        return identity.id();
    }

    /**
     * The name in URLs and permission scopes. It is unique within the tenant only, and by default the text of the id.
     */
    public String uid() {
        return identity.uid();
    }

    /** The version of the content, from 1. A change of status does not raise it. */
    public int version() {
        return revision.version();
    }

    /** The dashboard at its next version, or this one if the content is the same. */
    public Dashboard edit(Content edited, Stamp made, String message) {
        return edited.equals(content) ? this : save(edited, made, message);
    }

    /** The dashboard at its next version, even if the content is the same. */
    public Dashboard save(Content saved, Stamp made, String message) {
        return next(origin, saved, made, message, 0);
    }

    /** The dashboard at its next version, having taken in a version of its definition. */
    public Dashboard resync(Content merged, @Nullable String definitionVersion, Stamp made) {
        return next(
                origin.at(definitionVersion),
                merged,
                made,
                "Updated to " + origin.definitionName() + " " + definitionVersion,
                0);
    }

    /** The dashboard at its next version, with the content and origin of an earlier one. The status stays. */
    public Dashboard revertTo(Dashboard earlier, Stamp made) {
        return next(
                earlier.origin, earlier.content, made, "Restored from version " + earlier.version(), earlier.version());
    }

    /**
     * A published copy at the same version.
     *
     * @throws DashboardsException as a conflict if it is archived
     */
    public Dashboard publish() {
        if (status == Status.ARCHIVED) {
            throw DashboardsException.conflict("An archived dashboard must be restored before it can be published.");
        }
        return withStatus(Status.PUBLISHED);
    }

    /** An archived copy at the same version, whatever the status was. */
    public Dashboard archive() {
        return withStatus(Status.ARCHIVED);
    }

    /**
     * A copy in another folder, at the same version.
     *
     * @param folder a folder's uid; null, empty text and {@link Folder#GENERAL} are no folder
     * @throws DashboardsException if it is a grid, which not everybody who may delete the folder can see
     */
    @Beta
    public Dashboard inFolder(@Nullable String folder) {
        boolean isNone = folder == null || folder.isEmpty() || folder.equals(Folder.GENERAL);
        if (!isNone && identity.page() != null) {
            throw DashboardsException.ruleViolated("A grid belongs to its page, and cannot be put into a folder.");
        }
        if (!isNone && !Identity.isUid(requireNonNull(folder))) {
            throw Folder.unknown();
        }
        return new Dashboard(identity, origin, created, status, content, revision, isNone ? null : folder);
    }

    /** Makes an archived dashboard a draft again. */
    public Dashboard restore() {
        requireArchived("Only an archived dashboard can be restored.");
        return withStatus(Status.DRAFT);
    }

    /**
     * Checks that the dashboard may be deleted.
     *
     * @throws DashboardsException as a conflict unless it is archived
     */
    public void requireDeletable() {
        requireArchived("Only an archived dashboard can be deleted.");
    }

    /**
     * A widget with the cells that it takes.
     *
     * @throws DashboardsException as not found if it is not on this dashboard
     */
    public PlacedWidget widget(UUID widgetId) {
        return content.placedWidgets().stream()
                .filter(placed -> placed.widget().id().equals(widgetId))
                .findFirst()
                .orElseThrow(() -> widgetNotFound(id(), widgetId));
    }

    /**
     * Returns, and does not throw, the exception for a widget that is not on a dashboard. Both ids appear in its
     * message.
     */
    public static DashboardsException widgetNotFound(Object dashboardId, Object widgetId) {
        return DashboardsException.notFound("Widget '" + widgetId + "' not found on dashboard '" + dashboardId + "'.");
    }

    /** Returns the exception for a writer who saw another version than this one. */
    public DashboardsException stale() {
        return new DashboardsException(
                DashboardsException.Reason.STALE_VERSION,
                "The dashboard has changed: " + revision.made().by() + " saved version " + version() + ".");
    }

    /** Returns the exception for a dashboard that does not exist. Another tenant's dashboard gets the same. */
    public static DashboardsException notFound(Object name) {
        return new DashboardsException(
                DashboardsException.Reason.NOT_FOUND, Code.DASHBOARD_NOT_FOUND, "Dashboard '" + name + "' not found.");
    }

    /** The same version with other content, to show a part of it. It is not for storing. */
    @Beta
    public Dashboard showing(Content shown) {
        return new Dashboard(identity, origin, created, status, shown, revision, folderUid);
    }

    /** The dashboard without its widgets.  Its tags are those of its document. */
    public Summary summary() {
        List<String> tags =
                content.document() == null ? List.of() : content.document().tags();
        return new Summary(
                identity,
                origin,
                status,
                content.name(),
                tags,
                content.widgets().size(),
                version(),
                revision.made(),
                folderUid);
    }

    private Dashboard next(Origin from, Content next, Stamp made, String message, int restoredFrom) {
        return new Dashboard(
                identity,
                from,
                created,
                status,
                next,
                new Revision(version() + 1, made, message, restoredFrom),
                folderUid);
    }

    private void requireArchived(String otherwise) {
        if (status != Status.ARCHIVED) {
            throw DashboardsException.conflict(otherwise);
        }
    }

    private Dashboard withStatus(Status next) {
        return new Dashboard(identity, origin, created, next, content, revision, folderUid);
    }
}
