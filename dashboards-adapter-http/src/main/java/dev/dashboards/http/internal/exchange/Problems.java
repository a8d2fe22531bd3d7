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

    public static void reply(Context context, Refusal refusal) {
        Map<String, Object> problem = new LinkedHashMap<>();
        problem.put("type", "about:blank");
        problem.put("title", HttpStatus.forStatus(refusal.status()).getMessage());
        problem.put("status", refusal.status());
        problem.put("detail", refusal.detail());
        problem.put("requestId", RequestId.of(context));
        if (refusal.status() == 400) {
            problem.put(
                    "errors",
                    refusal.faults().stream()
                            .collect(Collectors.groupingBy(
                                    Fault::member,
                                    LinkedHashMap::new,
                                    Collectors.mapping(Fault::message, Collectors.toList()))));
        }
        Replies.json(context, refusal.status(), "application/problem+json", problem);
    }
}
