package dev.dashboards.domain.render;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.dashboard.WidgetSpec;
import java.net.URL;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A kind of widget. It says what data it needs and turns the answer into a snapshot; it never sees SQL or a
 * connection. Tenants, permissions, filters, the period and caching are applied around it.
 *
 * <pre>{@code
 * public Rendering render(FunnelConfig config, WidgetContext widget) {
 *     var byStage = widget.query().groupBy(config.stage()).count();
 *     return Rendering.of(byStage, groups -> new FunnelSnapshot(stepsOf(groups)));
 * }
 * }</pre>
 *
 * <p>One instance serves all tenants from many threads. Whatever {@link #configure} and {@link #render} throw spoils
 * only the widget in hand, and they are interrupted when its time is up. The other methods are called once, when the
 * renderer is registered.
 *
 * @param <C> its reading of a widget's config
 */
public interface WidgetRenderer<C> {

    /** The {@code widgetType} that it renders: letters, digits, dots, hyphens and underscores. */
    String kind();

    /** Reads a config. The accessors of {@link WidgetConfig} report what is missing or malformed. */
    C configure(WidgetConfig config);

    /** Says what data the widget needs. It reads nothing itself, and may be called again for the same widget. */
    Rendering render(C config, WidgetContext widget);

    /**
     * Whether its snapshot depends on nothing but the config, the {@link WidgetContext} and the answers, and is never
     * changed afterwards. It is then reused for as long as the answers are. False by default.
     */
    default boolean isPure() {
        return false;
    }

    /** Its size and settings in the editor. By default it has no settings. */
    default KindDescription describe() {
        return KindDescription.of(WidgetSpec.DEFAULT_WIDTH, WidgetSpec.DEFAULT_HEIGHT);
    }

    /**
     * The members that it reads beside those of {@link #describe}, with dots between objects. Listing
     * {@code filters}, {@code period}, {@code timeField} or {@code ignoreFilters} keeps the pipeline from applying it. Any
     * other member that
     * {@link #configure} does not ask for is reported to the widget's author as a likely typing mistake.
     */
    default Set<String> undescribedMembers() {
        return Set.of();
    }

    /**
     * Whether it reads its config with {@link MeasuresConfig}. The editor then offers the same controls for measures as
     * on a built-in kind. False by default.
     */
    @Beta
    default boolean takesMeasures() {
        return false;
    }

    /** Whether its widgets steer the dashboard, in which case {@link #controlInput} says how. False by default. */
    @Beta
    default boolean isControl() {
        return false;
    }

    /**
     * What viewers set with a widget of a kind that {@link #isControl is a control}. It is called for each widget, and
     * must not block.
     */
    @Beta
    default Optional<ControlInput> controlInput(C config) {
        return Optional.empty();
    }

    /**
     * Whether it checks its columns' types itself. By default it does not, and the pipeline refuses a config that names
     * a column of another type than its {@linkplain #describe setting} allows.
     */
    @Beta
    default boolean checksColumnTypes() {
        return false;
    }

    /** Its texts by locale and key. A host's message with the same key replaces one. */
    default Map<Locale, Map<String, String>> messages() {
        return Map.of();
    }

    /**
     * The JavaScript module that draws its snapshots, usually {@code getClass().getResource(name)}. It is served
     * without credentials. Without one, the pages cannot draw a kind that is not built in.
     */
    default @Nullable URL browserModule() {
        return null;
    }
}
