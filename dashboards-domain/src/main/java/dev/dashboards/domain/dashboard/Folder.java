package dev.dashboards.domain.dashboard;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;

/**
 * A named group of a tenant's dashboards. Folders do not nest, and a dashboard is in one at most.
 *
 * @param number positive, and taken from the dashboards' numbers
 * @param uid unique within the tenant
 * @param title unique within the tenant, ignoring case
 * @param version from 1; each change of title raises it
 */
@Beta
public record Folder(String tenant, long number, String uid, String title, int version, Stamp created, Stamp updated) {
    /** Stands for no folder wherever a folder's uid is asked for. */
    public static final String GENERAL = "general";

    public static final int MAX_TITLE_LENGTH = 200;

    /** How many a tenant can have. */
    public static final int MAX_COUNT = 1_000;

    /** Throws {@link InvalidInputException} if the uid is malformed or reserved, or the title is blank or too long. */
    public Folder {
        var faults = new Faults();
        faults.require(Identity.isUid(uid), "uid", Identity.NOT_A_UID);
        faults.require(!uid.equals(GENERAL), "uid", "is reserved for the dashboards that are in no folder");
        faults.requireText("title", title, MAX_TITLE_LENGTH);
        faults.throwIfAny();
    }

    /** The folder at its next version. */
    public Folder renamed(String newTitle, Stamp made) {
        return new Folder(tenant, number, uid, newTitle, version + 1, created, made);
    }

    /** Returns the exception for a request whose path names no folder of the tenant. */
    public static DashboardsException notFound(Object name) {
        return DashboardsException.notFound("Folder '" + name + "' not found.");
    }

    /** Returns the exception for a dashboard that is put into a folder that does not exist. */
    public static InvalidInputException unknown() {
        return new InvalidInputException("folderUid", "names no folder");
    }

    /** Returns the exception for a folder whose uid or title another one has. */
    public static DashboardsException taken() {
        return DashboardsException.conflict("A folder with that uid or title exists already.");
    }

    /** Returns the exception for deleting a folder that holds a dashboard. */
    public static DashboardsException notEmpty() {
        return DashboardsException.conflict(
                "The folder still holds dashboards, perhaps drafts or archived ones. Move or delete them first.");
    }

    /** Returns the exception for a folder past {@link #MAX_COUNT}. */
    public static DashboardsException tooMany() {
        return DashboardsException.ruleViolated("A tenant has at most " + MAX_COUNT + " folders.");
    }
}
