package dev.dashboards.http.internal.exchange;

import dev.dashboards.domain.fault.Code;
import io.javalin.http.Context;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/** Error bodies as Grafana's clients expect them. */
public final class GrafanaErrors {

    private GrafanaErrors() {}

    /** With a fixed message for a 404, which clients compare. */
    public static BiConsumer<Context, ApiException> saying(String notFound) {
        return (context, error) -> {
            Map<String, String> body = new LinkedHashMap<>();
            body.put("message", error.status() == 404 ? notFound : error.detail());
            if (error.status() == 412) {
                body.put("status", "version-mismatch");
            } else if (error.code() == Code.EMPTY_NAME) {
                body.put("status", "empty-name");
            }
            Replies.json(context, error.status(), body);
        };
    }
}
