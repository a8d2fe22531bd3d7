package dev.dashboards.application.internal.registration;

import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.grid.Size;
import dev.dashboards.domain.registration.App;
import dev.dashboards.domain.registration.HomeFeature;
import dev.dashboards.domain.registration.Registration;
import dev.dashboards.domain.registration.RegistrationId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The kinds that apps give one tenant. The registrations are read when they are first needed, and only once. */
public final class AppWidgets {

    private final Map<String, App> apps;
    private final Map<String, HomeFeature> features;
    private final Supplier<List<Registration>> registrations;
    private @Nullable Map<String, AppWidget> registered;

    public AppWidgets(
            Map<String, App> apps, Map<String, HomeFeature> features, Supplier<List<Registration>> registrations) {
        this.apps = apps;
        this.features = features;
        this.registrations = registrations;
    }

    /** Also true of a registration that does not exist, or no longer does. */
    public boolean isAppKind(String kind) {
        return features.containsKey(kind) || RegistrationId.isKind(kind);
    }

    /** Empty unless the kind is an app's and the caller may see it. */
    public Optional<AppWidget> visibleTo(Caller caller, String kind) {
        return Optional.ofNullable(RegistrationId.isKind(kind) ? registered().get(kind) : null)
                .or(() -> Optional.ofNullable(features.get(kind)).map(this::widgetOf))
                .filter(widget -> widget.isVisibleTo(caller));
    }

    /** What the caller may place: registrations, and the home features that none of them overrides. */
    public List<AppWidget> offeredTo(Caller caller) {
        Set<String> overridden = registered().values().stream()
                .flatMap(widget -> widget.overriddenFeature().stream())
                .collect(Collectors.toSet());
        return Stream.concat(
                        registered().values().stream(),
                        features.values().stream()
                                .filter(feature -> !overridden.contains(feature.id()))
                                .map(this::widgetOf))
                .filter(widget -> widget.isVisibleTo(caller))
                .toList();
    }

    /** By kind. */
    public Map<String, Size> minimums() {
        return registered().values().stream().collect(Collectors.toMap(AppWidget::kind, AppWidget::minimum));
    }

    private synchronized Map<String, AppWidget> registered() {
        if (registered == null) {
            Map<String, AppWidget> widgets = new LinkedHashMap<>();
            registrations
                    .get()
                    .forEach(each -> widgets.put(
                            each.id().kind(),
                            AppWidget.of(each, appNamed(each.id().namespace()))));
            registered = widgets;
        }
        return registered;
    }

    private AppWidget widgetOf(HomeFeature feature) {
        return AppWidget.of(feature, appNamed(feature.app()));
    }

    private App appNamed(String name) {
        return apps.getOrDefault(name, new App(name, null, false));
    }
}
