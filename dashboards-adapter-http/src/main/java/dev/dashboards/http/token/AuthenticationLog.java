package dev.dashboards.http.token;

import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.api.Beta;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Logs why credentials are refused, as warnings of one line each. Anyone can send a bad token, so each topic gets ten
 * lines a minute, and a flood on one topic does not hide another. It is thread-safe.
 */
@Beta
public final class AuthenticationLog {
    private static final Logger LOG = LoggerFactory.getLogger(AuthenticationLog.class);
    private static final int LINES_PER_WINDOW = 10;
    private static final Duration WINDOW = Duration.ofMinutes(1);
    private static final int MAX_DETAIL_CHARACTERS = 600;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}]");

    private static final class Window {
        long startNanos;
        int written;
        long suppressed;
    }

    private final Map<String, Window> windows = new HashMap<>();
    private final Consumer<String> output;
    private final LongSupplier nanoTime;

    /** Writes to the SLF4J logger that has the name of this class. */
    public AuthenticationLog() {
        this(LOG::warn, System::nanoTime);
    }

    AuthenticationLog(Consumer<String> output, LongSupplier nanoTime) {
        this.output = output;
        this.nanoTime = nanoTime;
    }

    /**
     * Runs a check. If it throws {@link TokenRefusedException}, the reason is logged and the result is empty.
     *
     * @param credential a constant that says what is checked, such as "a JWT"
     */
    public Optional<Caller> attempt(String credential, Supplier<Caller> check) {
        try {
            return Optional.of(check.get());
        } catch (TokenRefusedException e) {
            String reason = e.reason().name().toLowerCase(Locale.ROOT);
            warn("Refused " + credential + " (" + reason + ").", String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    /**
     * Writes a line, unless its topic has had its share. The next line on the topic says how many were left out.
     *
     * @param topic a constant, because each one is remembered
     * @param detail any text, which is shortened and cleared of control characters
     */
    public void warn(String topic, String detail) {
        admit(topic)
                .ifPresent(suppressed -> output.accept(topic + " " + printable(detail)
                        + (suppressed == 0 ? "" : " (" + suppressed + " more like this were not logged.)")));
    }

    /** Empty if the line must be left out, and otherwise the number that were left out before it. */
    private synchronized OptionalLong admit(String topic) {
        Window window = windows.computeIfAbsent(topic, first -> new Window());
        long nowNanos = nanoTime.getAsLong();
        if (window.written == 0 || nowNanos - window.startNanos >= WINDOW.toNanos()) {
            window.startNanos = nowNanos;
            window.written = 0;
        }
        if (window.written == LINES_PER_WINDOW) {
            window.suppressed++;
            return OptionalLong.empty();
        }
        long suppressed = window.suppressed;
        window.written++;
        window.suppressed = 0;
        return OptionalLong.of(suppressed);
    }

    private static String printable(String text) {
        String shortened =
                text.length() > MAX_DETAIL_CHARACTERS ? text.substring(0, MAX_DETAIL_CHARACTERS) + "..." : text;
        return UNPRINTABLE.matcher(shortened).replaceAll("?");
    }
}
