package dev.dashboards.domain.internal.text;

import java.util.regex.Pattern;

/** The addresses that an app may give. A browser skips tabs and reads a backslash as a slash, so neither passes. */
public final class Addresses {

    /** The message for what {@link #isWebOrPath} refuses. */
    public static final String NOT_A_URL = "must be an http or https URL, or a path that starts with one slash";

    private static final int MAX_LENGTH = 2_000;
    private static final String REST = "[^\\p{Cc}\\p{Cs}\\\\]*";
    private static final Pattern WEB = Pattern.compile("(?i)https?://[^/?#\\s\\p{Cc}\\p{Cs}\\\\]+([/?#]" + REST + ")?");
    private static final Pattern PATH = Pattern.compile("/(?!/)" + REST);

    private Addresses() {}

    public static boolean isWeb(String url) {
        return url.length() <= MAX_LENGTH && WEB.matcher(url).matches();
    }

    public static boolean isPath(String url) {
        return url.length() <= MAX_LENGTH && PATH.matcher(url).matches();
    }

    public static boolean isWebOrPath(String url) {
        return isWeb(url) || isPath(url);
    }
}
