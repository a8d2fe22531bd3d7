package dev.dashboards.application.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Decodes a file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark. */
final class ConfigText {

    private ConfigText() {}

    static String decode(String file, byte[] bytes) {
        Charset charset = charsetOf(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        boolean malformed =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
        String decoded = text.flip().toString();
        if (malformed) {
            long line = decoded.chars().filter(c -> c == '\n').count() + 1;
            throw new ConfigException(file + ":" + line + ": is not valid " + charset + "; save the file as UTF-8");
        }
        return decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded;
    }

    /** As YAML prescribes: by the mark, or else by the zero bytes of the first character, which is ASCII. */
    private static Charset charsetOf(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.matches("0000feff|000000..")) {
            return Charset.forName("UTF-32BE");
        }
        if (start.matches("fffe0000|..000000")) {
            return Charset.forName("UTF-32LE");
        }
        if (start.matches("(feff|00).*")) {
            return StandardCharsets.UTF_16BE;
        }
        return start.matches("(fffe|..00).*") ? StandardCharsets.UTF_16LE : UTF_8;
    }
}
