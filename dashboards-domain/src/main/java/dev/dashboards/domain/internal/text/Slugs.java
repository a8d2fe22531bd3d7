package dev.dashboards.domain.internal.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Names for URLs and files. */
public final class Slugs {

    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern GAPS = Pattern.compile("[^a-z0-9]+");

    private Slugs() {}

    /** Lower-case ASCII letters and digits joined by hyphens, or the fallback if the text has none. */
    public static String of(String text, String fallback) {
        String plain = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace("ß", "ss");
        String slug = GAPS.matcher(plain).replaceAll(" ").strip().replace(' ', '-');
        return slug.isEmpty() ? fallback : slug;
    }
}
