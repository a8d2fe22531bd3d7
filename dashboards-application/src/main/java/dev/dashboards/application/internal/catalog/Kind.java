package dev.dashboards.application.internal.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.render.ConfigSetting;
import dev.dashboards.domain.render.KindDescription;
import dev.dashboards.domain.render.MeasuresConfig;
import dev.dashboards.domain.render.WidgetRenderer;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A renderer with the description that it gave when it was registered. */
public record Kind(
        String name,
        WidgetRenderer<?> renderer,
        boolean isPure,
        boolean takesMeasures,
        boolean isControl,
        boolean checksColumnTypes,
        KindDescription description,
        Set<String> undescribedMembers,
        Map<Locale, Map<String, String>> messages,
        @Nullable String browserModule) {

    private static final Pattern NAME = Pattern.compile("\\w[\\w.-]{0,99}");

    /** A renderer that fails here stops the start, under the name of its class. */
    static Kind of(WidgetRenderer<?> renderer) {
        String member = "renderers." + renderer.getClass().getName();
        Kind kind;
        try {
            kind = new Kind(
                    requireNonNull(renderer.kind(), "kind() returned null"),
                    renderer,
                    renderer.isPure(),
                    renderer.takesMeasures(),
                    renderer.isControl(),
                    renderer.checksColumnTypes(),
                    requireNonNull(renderer.describe(), "describe() returned null"),
                    Stream.concat(
                                    renderer.undescribedMembers().stream(),
                                    renderer.takesMeasures() ? MeasuresConfig.MEMBERS.stream() : Stream.empty())
                            .collect(Collectors.toUnmodifiableSet()),
                    Map.copyOf(renderer.messages()),
                    textAt(renderer.browserModule()));
        } catch (IOException | RuntimeException | LinkageError e) {
            throw new InvalidInputException(member, "cannot be registered: " + e);
        }
        if (!NAME.matcher(kind.name()).matches()) {
            throw new InvalidInputException(
                    member,
                    "has the kind '" + kind.name() + "', which must be at most 100 letters, digits, '.', '-' and '_'");
        }
        return kind;
    }

    /** Whether it says that it reads a top-level member of its config. */
    public boolean declares(String member) {
        return Stream.concat(description.settings().stream().map(ConfigSetting::member), undescribedMembers.stream())
                .anyMatch(path -> path.split("\\.", 2)[0].equalsIgnoreCase(member));
    }

    private static @Nullable String textAt(@Nullable URL url) throws IOException {
        if (url == null) {
            return null;
        }
        try (InputStream in = url.openStream()) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
