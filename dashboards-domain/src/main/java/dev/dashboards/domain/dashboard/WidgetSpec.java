package dev.dashboards.domain.dashboard;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.grid.Corner;
import org.jspecify.annotations.Nullable;

/**
 * Everything about a widget that its author chooses. Its kind, metric and query need not exist: that shows when it is
 * rendered.
 *
 * @param position its place in the order of rendering and flowing; widgets may share one
 * @param corner where it is pinned, or null if it flows
 * @param titleKey a message key, or plain text
 * @param configJson a JSON object that the kind's renderer reads; kept exactly as given
 * @param requiredPermission what a caller needs, beside the dashboard's permission, to see it
 * @param tab the name of the tab that it is on, or null for the first
 */
public record WidgetSpec(
        String kind,
        int position,
        @Nullable Corner corner,
        int width,
        int height,
        String titleKey,
        String configJson,
        @Nullable String metricName,
        @Nullable String queryName,
        @Nullable String requiredPermission,
        @Beta @Nullable String tab) {
    public static final int MAX_KIND_LENGTH = 100;
    public static final int MAX_TITLE_LENGTH = 200;
    public static final int MAX_CONFIG_LENGTH = 16_000;
    public static final int DEFAULT_WIDTH = 4;
    public static final int DEFAULT_HEIGHT = 2;

    static final int MAX_PERMISSION_LENGTH = 200;

    /** On the first tab. */
    public WidgetSpec(
            String kind,
            int position,
            @Nullable Corner corner,
            int width,
            int height,
            String titleKey,
            String configJson,
            @Nullable String metricName,
            @Nullable String queryName,
            @Nullable String requiredPermission) {
        this(
                kind,
                position,
                corner,
                width,
                height,
                titleKey,
                configJson,
                metricName,
                queryName,
                requiredPermission,
                null);
    }

    /**
     * Turns a blank metric, query, permission or tab into null. The config is not parsed here.
     *
     * @throws InvalidInputException if the kind, title or config is blank or too long, the position is negative, or the
     *     size is not positive
     */
    public WidgetSpec {
        var faults = new Faults();
        faults.requireText("widgetType", kind, MAX_KIND_LENGTH);
        checkEditable(faults, position, width, height, titleKey, configJson);
        faults.allowText("metricName", metricName, 200);
        faults.allowText("queryName", queryName, 200);
        faults.allowText("requiredPermission", requiredPermission, MAX_PERMISSION_LENGTH);
        faults.allowText("tab", tab, DashboardTab.MAX_NAME_LENGTH);
        faults.throwIfAny();
        tab = nullIfBlank(tab);
        metricName = nullIfBlank(metricName);
        queryName = nullIfBlank(queryName);
        requiredPermission = nullIfBlank(requiredPermission);
    }

    /** Starts a widget that flows at position 0, is 4 columns by 2 rows and has an empty config. */
    public static Builder builder(String kind, String titleKey) {
        return new Builder(kind, titleKey);
    }

    /** A builder that starts with all of this spec's members. The kind cannot be changed. */
    public Builder toBuilder() {
        return builder(kind, titleKey)
                .position(position)
                .corner(corner)
                .size(width, height)
                .configJson(configJson)
                .metric(metricName)
                .query(queryName)
                .requiredPermission(requiredPermission)
                .tab(tab);
    }

    static void checkEditable(Faults faults, int position, int width, int height, String titleKey, String configJson) {
        faults.require(position >= 0, "position", "must be 0 or greater");
        faults.require(width > 0, "width", "must be greater than 0");
        faults.require(height > 0, "height", "must be greater than 0");
        faults.requireText("titleLocalizationKey", titleKey, MAX_TITLE_LENGTH);
        faults.requireText("configJson", configJson, MAX_CONFIG_LENGTH);
    }

    private static @Nullable String nullIfBlank(@Nullable String text) {
        return text == null || text.isBlank() ? null : text;
    }

    /** Builds a {@link WidgetSpec}. */
    public static final class Builder {

        private final String kind;
        private String titleKey;
        private int position;
        private @Nullable Corner corner;
        private int width = DEFAULT_WIDTH;
        private int height = DEFAULT_HEIGHT;
        private String configJson = "{}";
        private @Nullable String metricName;
        private @Nullable String queryName;
        private @Nullable String requiredPermission;
        private @Nullable String tab;

        private Builder(String kind, String titleKey) {
            this.kind = kind;
            this.titleKey = titleKey;
        }

        /**
         * A key of the host's messages, or else the title itself. At most {@link WidgetSpec#MAX_TITLE_LENGTH}
         * characters.
         */
        public Builder titleKey(String key) {
            titleKey = key;
            return this;
        }

        /** The place in the order of flowing and rendering, from 0. Positions may repeat and have gaps. */
        public Builder position(int index) {
            position = index;
            return this;
        }

        /** Pins the widget's top left cell. With null, the default, it flows into the first free place. */
        public Builder corner(@Nullable Corner pinnedAt) {
            corner = pinnedAt;
            return this;
        }

        /** The size in cells; 4 by 2 by default. A flowing widget that is wider than the grid is shown narrower. */
        public Builder size(int columns, int rows) {
            width = columns;
            height = rows;
            return this;
        }

        /**
         * The kind's settings as a JSON object of at most {@link WidgetSpec#MAX_CONFIG_LENGTH} characters. Empty by
         * default.
         */
        public Builder configJson(String json) {
            configJson = json;
            return this;
        }

        /** The declared metric to show, which takes precedence over one in the config. Null or blank for none. */
        public Builder metric(@Nullable String name) {
            metricName = name;
            return this;
        }

        /** The declared query to read, which takes precedence over one in the config. Null or blank for none. */
        public Builder query(@Nullable String name) {
            queryName = name;
            return this;
        }

        /** A permission that viewers need beside those of the dashboard, metric and query. Null or blank for none. */
        public Builder requiredPermission(@Nullable String permission) {
            requiredPermission = permission;
            return this;
        }

        /** The name of the tab to put it on. Null or blank, the default, is the first. */
        @Beta
        public Builder tab(@Nullable String name) {
            tab = name;
            return this;
        }

        /**
         * Builds the spec. Whether it fits a grid is checked when it is placed on one.
         *
         * @throws InvalidInputException with every member that is wrong
         */
        public WidgetSpec build() {
            return new WidgetSpec(
                    kind,
                    position,
                    corner,
                    width,
                    height,
                    titleKey,
                    configJson,
                    metricName,
                    queryName,
                    requiredPermission,
                    tab);
        }
    }
}
