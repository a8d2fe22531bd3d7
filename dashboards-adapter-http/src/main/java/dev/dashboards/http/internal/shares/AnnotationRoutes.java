package dev.dashboards.http.internal.shares;

import dev.dashboards.application.Annotations;
import dev.dashboards.application.Dashboards;
import dev.dashboards.domain.annotation.Annotation;
import dev.dashboards.domain.annotation.Note;
import dev.dashboards.domain.annotation.Span;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.http.internal.exchange.Call;
import dev.dashboards.http.internal.exchange.JsonMembers;
import dev.dashboards.http.internal.exchange.QueryParameters;
import dev.dashboards.http.internal.exchange.Routes;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Adding, listing, changing and deleting annotations. Times are epoch milliseconds. */
record AnnotationRoutes(Dashboards dashboards) {

    private static final int DEFAULT_LIMIT = 100;

    private record AnnotationBody(
            long id,
            long dashboardId,
            String dashboardUID,
            long time,
            long timeEnd,
            String text,
            List<String> tags,
            String login,
            long created) {

        static AnnotationBody of(Annotation annotation) {
            Note note = annotation.note();
            return new AnnotationBody(
                    annotation.id(),
                    annotation.dashboard().number(),
                    annotation.dashboard().uid(),
                    note.time().toEpochMilli(),
                    note.end().toEpochMilli(),
                    note.text(),
                    note.tags(),
                    annotation.created().by(),
                    annotation.created().at().toEpochMilli());
        }
    }

    private record AddedBody(String message, long id) {}

    void addTo(Routes routes) {
        routes.post("", this::add);
        routes.get("", this::list);
        routes.put("/{annotationId}", call -> change(call, true, "Annotation updated"));
        routes.patch("/{annotationId}", call -> change(call, false, "Annotation patched"));
        routes.delete("/{annotationId}", call -> {
            dashboards.annotations(call.caller()).delete(call.number("annotationId"));
            call.ok(Map.of("message", "Annotation deleted"));
        });
    }

    /** Clients send 0 for a time that they leave out. */
    static Span span(QueryParameters parameters, int defaultLimit) {
        Function<String, @Nullable Instant> bound = name -> parameters
                .parsed(name, QueryParameters::wholeNumber, "must be epoch milliseconds")
                .filter(millis -> millis != 0)
                .map(Instant::ofEpochMilli)
                .orElse(null);
        return parameters.finish(() -> new Span(
                bound.apply("from"),
                bound.apply("to"),
                parameters.integer("limit").filter(n -> n != 0).orElse(defaultLimit),
                parameters.texts("tags"),
                parameters.flag("matchAny")));
    }

    private void add(Call call) {
        Annotations annotations = dashboards.annotations(call.caller());
        JsonMembers body = call.body();
        Optional<DashboardRef> dashboard = body.dashboard();
        Instant time = time(body, "time").orElseGet(annotations::now);
        Note note = body.finish(
                () -> new Note(time, time(body, "timeEnd").orElse(time), body.text("text"), body.texts("tags")));
        call.ok(new AddedBody(
                "Annotation added",
                annotations.add(dashboard.orElseThrow(), note).id()));
    }

    /** As in Grafana, what is null or left out stays as it is, and a time of 0 too. A point stays a point. */
    private void change(Call call, boolean needsText, String message) {
        Annotations annotations = dashboards.annotations(call.caller());
        JsonMembers body = call.body();
        Optional<Instant> time = time(body, "time");
        Optional<Instant> end = time(body, "timeEnd");
        Optional<String> text = needsText
                ? Optional.of(body.text("text"))
                : body.optionalText("text").filter(given -> !given.isEmpty());
        Optional<List<String>> tags = body.present("tags").map(any -> body.texts("tags"));
        annotations.update(
                call.number("annotationId"),
                old -> body.finish(() -> {
                    Instant start = time.orElse(old.time());
                    return new Note(
                            start,
                            end.orElse(old.end().equals(old.time()) ? start : old.end()),
                            text.orElse(old.text()),
                            tags.orElse(old.tags()));
                }));
        call.ok(Map.of("message", message));
    }

    private void list(Call call) {
        Annotations annotations = dashboards.annotations(call.caller());
        var parameters = new QueryParameters(call.context());
        Optional<DashboardRef> dashboard = parameters
                .text("dashboardUID")
                .map(DashboardRef::uid)
                .or(() -> parameters
                        .parsed("dashboardId", QueryParameters::wholeNumber, "must be a whole number")
                        .filter(n -> n != 0)
                        .map(DashboardRef::number));
        boolean wantsAlerts = parameters.text("type").filter("alert"::equals).isPresent();
        Span span = span(parameters, DEFAULT_LIMIT);
        call.ok(dashboard.map(ref -> annotations.of(ref, span)).orElseGet(() -> annotations.all(span)).stream()
                .filter(any -> !wantsAlerts)
                .map(AnnotationBody::of)
                .toList());
    }

    private static Optional<Instant> time(JsonMembers body, String name) {
        return body.optionalLong(name).filter(millis -> millis != 0).map(Instant::ofEpochMilli);
    }
}
