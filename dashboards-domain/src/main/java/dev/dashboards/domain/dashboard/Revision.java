package dev.dashboards.domain.dashboard;

import dev.dashboards.domain.fault.Faults;

/**
 * The record of one version of a dashboard's content.
 *
 * @param version from 1, without gaps
 * @param restoredFrom the version whose content this one brought back, or 0
 */
public record Revision(int version, Stamp made, String message, int restoredFrom) {

    public static final int MAX_MESSAGE_LENGTH = 500;

    /** Version 1, with the message "Initial save". */
    public static Revision first(Stamp made) {
        return new Revision(1, made, "Initial save", 0);
    }

    /** Returns the message if a version can have it. */
    public static String checkMessage(String message) {
        var faults = new Faults();
        faults.allowText("message", message, MAX_MESSAGE_LENGTH);
        faults.throwIfAny();
        return message;
    }
}
