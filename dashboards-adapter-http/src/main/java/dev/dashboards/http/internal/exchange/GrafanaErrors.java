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
    public static BiConsumer<Context, Refusal> saying(String notFound) {
        return (context, refusal) -> {
            Map<String, String> body = new LinkedHashMap<>();
            body.put("message", refusal.status() == 404 ? notFound : refusal.detail());
            if (refusal.status() == 412) {
                body.put("status", "version-mismatch");
            } else if (refusal.code() == Code.EMPTY_NAME) {
                body.put("status", "empty-name");
            }
            Replies.json(context, refusal.status(), body);
        };
    }
}
