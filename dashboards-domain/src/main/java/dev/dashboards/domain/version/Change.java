package dev.dashboards.domain.version;

import dev.dashboards.domain.dashboard.Widget;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One difference between two versions.
 *
 * @param widget the widget as it is afterwards, or as it was if it is removed; null for a change to the dashboard
 * @param before the old value in words, or null if there was none
 * @param after the new value in words, or null if there is none
 */
public record Change(
        Kind kind,
        @Nullable Widget widget,
        @Nullable String before,
        @Nullable String after) {

    /** What happened. */
    public enum Kind {
        RENAMED("Renamed the dashboard"),
        LAYOUT("Changed the layout"),
        DEFAULT_PERIOD("Changed the default period"),
        TIME_ZONE("Changed the time zone"),
        /** Members of its document that only Grafana gives a meaning, such as tags and variables. */
        SETTINGS("Changed the settings"),
        ADDED("Added"),
        REMOVED("Removed"),
        MOVED("Moved"),
        RESIZED("Resized"),
        RETITLED("Retitled"),
        RECONFIGURED("Reconfigured"),
        /** A tab was added, removed, retitled or moved. */
        TABS("Changed the tabs");

        private final String phrase;

        Kind(String phrase) {
            this.phrase = phrase;
        }
    }

    /**
     * Says what happened, such as {@code Moved "Revenue"}.
     *
     * @param titles from a widget's title key to its title
     */
    public String describe(UnaryOperator<String> titles) {
        return widget == null
                ? kind.phrase
                : kind.phrase + " \"" + titles.apply(widget.spec().titleKey()) + "\"";
    }
}
