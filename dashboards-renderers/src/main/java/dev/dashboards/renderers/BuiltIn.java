package dev.dashboards.renderers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.render.WidgetRenderer;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A built-in kind. They share their texts, as they share many settings. */
interface BuiltIn<C> extends WidgetRenderer<C> {

    @Override
    default boolean isPure() {
        return true;
    }

    /** A config may name more than the editor offers, such as a text column that holds geography. */
    @Override
    default boolean checksColumnTypes() {
        return true;
    }

    @Override
    default Map<Locale, Map<String, String>> messages() {
        return Stream.of(Locale.ENGLISH, Locale.GERMAN)
                .collect(Collectors.toMap(locale -> locale, BuiltIn::messagesIn));
    }

    private static Map<String, String> messagesIn(Locale locale) {
        var properties = new Properties();
        try (InputStream in = BuiltIn.class.getResourceAsStream("messages_" + locale.getLanguage() + ".properties")) {
            properties.load(new InputStreamReader(requireNonNull(in), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return properties.stringPropertyNames().stream().collect(Collectors.toMap(key -> key, properties::getProperty));
    }
}
