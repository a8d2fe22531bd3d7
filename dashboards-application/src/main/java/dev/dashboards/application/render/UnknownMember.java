package dev.dashboards.application.render;

/**
 * A member of a widget's config that its kind does not read, so that rendering ignores it.
 *
 * @param member its path, with dots between objects
 * @param nearest the known member whose name is most like it
 * @param isNearMiss whether the two differ only as a typing mistake would
 */
public record UnknownMember(String member, String nearest, boolean isNearMiss) {
    /** What to tell the widget's author, after the member's name. */
    public String advice() {
        return isNearMiss
                ? "is not a known member; did you mean " + nearest + "?"
                : "is not a known member and is ignored; the nearest is " + nearest;
    }
}
