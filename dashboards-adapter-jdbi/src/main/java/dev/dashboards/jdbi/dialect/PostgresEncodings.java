package dev.dashboards.jdbi.dialect;

import java.nio.charset.Charset;
import java.util.Map;
import java.util.Optional;

/** Java's names for the encodings that a PostgreSQL database can have. */
final class PostgresEncodings {
    private static final Map<String, String> IRREGULAR = Map.of(
            "LATIN5", "ISO-8859-9",
            "LATIN7", "ISO-8859-13",
            "LATIN9", "ISO-8859-15",
            "LATIN10", "ISO-8859-16",
            "KOI8R", "KOI8-R",
            "KOI8U", "KOI8-U",
            "WIN866", "IBM866",
            "EUC_CN", "GB2312",
            // It keeps the bytes that it is sent, and takes each for a character.
            "SQL_ASCII", "UTF-8");

    private PostgresEncodings() {}

    /** Empty for UTF8, and for an encoding that Java lacks. */
    static Optional<Charset> limitedCharset(String encoding) {
        String name = IRREGULAR.getOrDefault(
                encoding,
                encoding.replaceFirst("^LATIN([1-4])$", "ISO-8859-$1")
                        .replaceFirst("^WIN", "windows-")
                        .replace('_', '-'));
        return !encoding.equals("UTF8") && !name.startsWith("LATIN") && Charset.isSupported(name)
                ? Optional.of(Charset.forName(name))
                : Optional.empty();
    }
}
