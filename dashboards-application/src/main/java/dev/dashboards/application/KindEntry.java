package dev.dashboards.application;

import dev.dashboards.application.internal.catalog.Kind;
import dev.dashboards.application.internal.catalog.Messages;
import dev.dashboards.application.internal.registration.AppWidget;
import dev.dashboards.domain.grid.Size;
import dev.dashboards.domain.render.ConfigSetting;
import dev.dashboards.domain.text.WireNames;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A kind of widget as it is offered to users, with its texts in one locale.
 *
 * @param size of a new widget, on 12 columns
 * @param appType {@code shortcut}, {@code list} or {@code iframe} if it comes from an app
 * @param takesMeasures whether its config can have {@code measures}
 */
public record KindEntry(
        String kind,
        String label,
        @Nullable String description,
        Size size,
        Size minimum,
        @Nullable String appType,
        List<LabelledSetting> settings,
        boolean takesMeasures) {
    /** For a kind without measures. */
    public KindEntry(
            String kind,
            String label,
            @Nullable String description,
            Size size,
            Size minimum,
            @Nullable String appType,
            List<LabelledSetting> settings) {
        this(kind, label, description, size, minimum, appType, settings, false);
    }

    /**
     * A setting with its texts.
     *
     * @param choiceLabels one for each of its choices
     */
    public record LabelledSetting(ConfigSetting setting, String label, List<String> choiceLabels) {}

    static KindEntry of(Kind kind, Messages messages, Locale locale) {
        // A plugin need not speak the host's default language.
        Function<String, Optional<String>> text =
                key -> messages.find(key, locale).or(() -> messages.find(key, Locale.ENGLISH));
        List<LabelledSetting> settings = kind.description().settings().stream()
                .map(setting -> new LabelledSetting(
                        setting,
                        text.apply("Setting:" + kind.name() + "." + setting.member())
                                .or(() -> text.apply("Setting:" + setting.member()))
                                .orElse(WireNames.inWords(setting.member()
                                        .substring(setting.member().lastIndexOf('.') + 1))),
                        setting.choices().stream()
                                .map(choice -> text.apply("Choice:" + choice).orElse(WireNames.inWords(choice)))
                                .toList()))
                .toList();
        return new KindEntry(
                kind.name(),
                text.apply("Kind:" + kind.name()).orElse(kind.name()),
                text.apply("Kind:" + kind.name() + ".description").orElse(null),
                kind.description().size(),
                new Size(1, 1),
                null,
                settings,
                kind.takesMeasures());
    }

    static KindEntry of(AppWidget widget, Locale locale) {
        Size minimum = widget.minimum();
        Size usual = widget.type().equals("shortcut") ? new Size(3, 1) : new Size(4, 3);
        var size = new Size(Math.max(usual.width(), minimum.width()), Math.max(usual.height(), minimum.height()));
        return new KindEntry(
                widget.kind(), widget.title(locale), widget.subtitle(locale), size, minimum, widget.type(), List.of());
    }
}
