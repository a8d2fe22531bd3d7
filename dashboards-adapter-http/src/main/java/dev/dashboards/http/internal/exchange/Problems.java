package dev.dashboards.http.internal.exchange;

import dev.dashboards.domain.fault.Fault;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Error bodies after RFC 9457. */
public final class Problems {

    private Problems() {}

    public static void reply(Context context, ApiException error) {
        Map<String, Object> problem = new LinkedHashMap<>();
        problem.put("type", "about:blank");
        problem.put("title", HttpStatus.forStatus(error.status()).getMessage());
        problem.put("status", error.status());
        problem.put("detail", error.detail());
        problem.put("requestId", RequestId.of(context));
        if (error.status() == 400) {
            problem.put(
                    "errors",
                    error.faults().stream()
                            .collect(Collectors.groupingBy(
                                    Fault::member,
                                    LinkedHashMap::new,
                                    Collectors.mapping(Fault::message, Collectors.toList()))));
        }
        Replies.json(context, error.status(), "application/problem+json", problem);
    }
}
