package dev.dashboards.app.server;

import dev.dashboards.http.DashboardsPlugin;
import io.github.bucket4j.Bucket;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;

/** Times every request, and logs those that failed. It names the route and not the path, which may hold a token. */
record RequestLog(Meters meters, boolean logsEveryRequest, Bucket unauthorizedLines) {
    private static final Logger LOG = LoggerFactory.getLogger(RequestLog.class);
    private static final int UNAUTHORIZED_LINES_PER_MINUTE = 60;

    RequestLog(Meters meters, boolean logsEveryRequest) {
        this(meters, logsEveryRequest, perMinute(UNAUTHORIZED_LINES_PER_MINUTE));
    }

    private static Bucket perMinute(int lines) {
        return Bucket.builder()
                .addLimit(limit -> limit.capacity(lines).refillIntervally(lines, Duration.ofMinutes(1)))
                .build();
    }

    void addTo(JavalinConfig config) {
        config.routes.before(context -> MDC.put(DashboardsPlugin.REQUEST_ID, DashboardsPlugin.requestId(context)));
        config.requestLogger.http(this::answered);
    }

    /** A client that is over its rate limit, or has no valid credentials, must not be able to fill the log. */
    private void answered(Context context, Float millis) {
        var endpoint = context.endpoints().lastHttpEndpoint();
        String method = endpoint == null ? "OTHER" : endpoint.method.name();
        String route = endpoint == null ? "unknown" : endpoint.path;
        int status = context.statusCode();
        meters.requestAnswered(method, route, status, Duration.ofNanos((long) (millis * 1e6)));
        if (logsEveryRequest || (status == 401 ? unauthorizedLines.tryConsume(1) : status >= 400 && status != 429)) {
            MDC.put(DashboardsPlugin.REQUEST_ID, DashboardsPlugin.requestId(context));
            LOG.info("{} {} from {}: {} in {} ms", method, route, context.ip(), status, Math.round(millis));
        }
        MDC.remove(DashboardsPlugin.REQUEST_ID);
    }
}
