package dev.dashboards.http.internal.exchange;

import io.javalin.http.Context;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.slf4j.MDC;

/** The id by which a request is found in the log. */
public final class RequestId {
    /** Its key in SLF4J's MDC. */
    public static final String KEY = "requestId";

    private static final String HEADER = "X-Request-Id";
    private static final Pattern VALID_ID = Pattern.compile("[\\w.:=-]{1,100}");

    private RequestId() {}

    /** The one that a proxy or the client gave it, or else a new one. The reply gets it as a header. */
    public static String of(Context context) {
        if (context.req().getAttribute(HEADER) instanceof String known) {
            return known;
        }
        String given = context.header(HEADER);
        String id = given != null && VALID_ID.matcher(given).matches()
                ? given
                : HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
        context.header(HEADER, id).attribute(HEADER, id);
        return id;
    }

    /** Runs an action with the request's id in the MDC. An id that the host has put there stays. */
    static void logging(Context context, Runnable action) {
        String id = of(context);
        if (MDC.get(KEY) != null) {
            action.run();
            return;
        }
        MDC.put(KEY, id);
        try {
            action.run();
        } finally {
            MDC.remove(KEY);
        }
    }
}
