package dev.dashboards.domain.text;

import java.util.IllformedLocaleException;
import java.util.Locale;
import java.util.Optional;

/** Reads language tags strictly: {@link Locale#forLanguageTag} makes something of any text. */
public final class Locales {

    /** The message for a tag that {@link #parse} refuses. */
    public static final String NOT_A_TAG = "must be a BCP 47 language tag, such as de-AT";

    private Locales() {}

    /** Also takes {@code de_AT}. */
    public static Optional<Locale> parse(String tag) {
        try {
            return Optional.of(
                    new Locale.Builder().setLanguageTag(tag.replace('_', '-')).build());
        } catch (IllformedLocaleException e) {
            return Optional.empty();
        }
    }
}
