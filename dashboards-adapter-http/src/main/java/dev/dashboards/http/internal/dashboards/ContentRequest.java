package dev.dashboards.http.internal.dashboards;

import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Revision;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.grid.Grid;
import dev.dashboards.domain.grid.Layout;
import dev.dashboards.domain.internal.text.Uuids;
import dev.dashboards.domain.time.PeriodExpression;
import dev.dashboards.domain.time.Times;
import dev.dashboards.http.internal.exchange.JsonMembers;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An editor's Save. The layout, default period and time zone stay as they are unless the body has them. */
record ContentRequest(
        String name,
        String message,
        UnaryOperator<Layout> layout,
        Function<Content, @Nullable PeriodExpression> defaultPeriod,
        Function<Content, @Nullable ZoneId> timeZone,
        List<Entry> widgets) {

    record Entry(@Nullable UUID id, WidgetSpec spec) {}

    static ContentRequest read(JsonMembers body) {
        Optional<String> name = name(body);
        Optional<String> message = body.attempt(
                () -> Revision.checkMessage(body.optionalText("message").orElse("")));
        UnaryOperator<Layout> layout = layout(body);
        body.attempt(() -> layout.apply(Layout.DEFAULT));
        Optional<PeriodExpression> period =
                body.parsed("defaultPeriod", PeriodExpression::parse, PeriodExpression.NOT_A_PERIOD);
        Optional<ZoneId> zone = body.parsed("timeZone", Times::zone, Times.NOT_A_ZONE);

        List<JsonMembers> given = body.objects("widgets");
        Grid.checkCount(given.size());
        List<Entry> widgets = new ArrayList<>();
        for (JsonMembers widget : given) {
            UUID id = widget.parsed("id", Uuids::parse, "must be a UUID").orElse(null);
            WidgetRequests.spec(widget, widgets.size()).ifPresent(spec -> widgets.add(new Entry(id, spec)));
        }
        return new ContentRequest(
                body.finish(name),
                message.orElseThrow(),
                layout,
                body.has("defaultPeriod") ? now -> period.orElse(null) : Content::defaultPeriodExpression,
                body.has("timeZone") ? now -> zone.orElse(null) : Content::timeZone,
                widgets);
    }

    static Optional<String> name(JsonMembers body) {
        return body.attempt(() -> Content.checkName(body.text("name")));
    }

    /** Maps the current layout, which supplies what the body leaves out, to the new one. */
    static UnaryOperator<Layout> layout(JsonMembers body) {
        Optional<Integer> columns = body.optionalInteger("layoutColumns");
        Optional<Integer> rowHeight = body.optionalInteger("layoutRowHeight");
        Optional<Integer> rows = body.optionalInteger("layoutRows");
        return otherwise -> new Layout(
                columns.orElse(otherwise.columns()),
                rowHeight.orElse(otherwise.rowHeight()),
                rows.orElse(otherwise.rows()));
    }

    Content applyTo(Content now) {
        return new Content(
                name,
                layout.apply(now.layout()),
                null,
                timeZone.apply(now),
                widgets.stream()
                        .map(entry -> now.adopt(entry.id(), entry.spec()))
                        .toList(),
                null,
                defaultPeriod.apply(now));
    }
}
