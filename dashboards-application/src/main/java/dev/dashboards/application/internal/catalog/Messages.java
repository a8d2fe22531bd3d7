package dev.dashboards.application.internal.catalog;

import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The host's texts by locale. {@code de-AT} falls back to {@code de}, and then to the default locale. */
public final class Messages {

    private final Map<String, Map<String, String>> byTag = new HashMap<>();
    private final Locale defaultLocale;

    Messages(
            Map<Locale, Map<String, String>> declared,
            Locale defaultLocale,
            Map<String, String> titles,
            Collection<Kind> kinds) {
        this.defaultLocale = defaultLocale;
        byTag.put(defaultLocale.toLanguageTag(), new HashMap<>(titles));
        Stream.concat(kinds.stream().map(Kind::messages), Stream.of(declared))
                .forEach(byLocale -> byLocale.forEach(
                        (locale, messages) -> byTag.computeIfAbsent(locale.toLanguageTag(), tag -> new HashMap<>())
                                .putAll(messages)));
    }

    /** By language tag, the messages whose keys start with a prefix, without it. */
    public Map<String, Map<String, String>> startingWith(String prefix) {
        Map<String, Map<String, String>> found = new TreeMap<>();
        byTag.forEach((tag, messages) -> messages.forEach((key, text) -> {
            if (key.startsWith(prefix)) {
                found.computeIfAbsent(tag, first -> new TreeMap<>()).put(key.substring(prefix.length()), text);
            }
        }));
        return found;
    }

    public Optional<String> find(String key, Locale locale) {
        return findInLanguage(key, locale).or(() -> findInLanguage(key, defaultLocale));
    }

    /** The message in the default locale, or else the key itself. */
    public String text(String key) {
        return findInLanguage(key, defaultLocale).orElse(key);
    }

    private Optional<String> findInLanguage(String key, Locale locale) {
        String tag = locale.toLanguageTag();
        for (int end = tag.length(); end > 0; end = tag.lastIndexOf('-', end - 1)) {
            String message = byTag.getOrDefault(tag.substring(0, end), Map.of()).get(key);
            if (message != null) {
                return Optional.of(message);
            }
        }
        return Optional.empty();
    }
}
