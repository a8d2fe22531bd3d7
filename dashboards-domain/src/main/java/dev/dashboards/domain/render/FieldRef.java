package dev.dashboards.domain.render;

/**
 * A field that a config names, not yet looked up.
 *
 * @param member the config's member that names it, for error messages
 */
public record FieldRef(String member, String name) {

    /** The failure to throw when the field does not suit the member. */
    public WidgetException invalid(String why) {
        return WidgetException.invalidConfig(member, "'" + name + "' " + why);
    }
}
