package dev.dashboards.http.internal.dashboards;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.DashboardTab;
import dev.dashboards.domain.dashboard.Revision;
import dev.dashboards.domain.dashboard.Widget;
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
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An editor's Save. The layout, default period, time zone, tabs, folder and tags stay as they are unless the body has them.
 *
 * @param holdsAllTabs whether a tab for which it has no widget is emptied. Otherwise the client may just not have read it.
 */
record ContentRequest(
        String name,
        String message,
        UnaryOperator<Layout> layout,
        Function<Content, @Nullable PeriodExpression> defaultPeriod,
        Function<Content, @Nullable ZoneId> timeZone,
        List<Entry> widgets,
        @Nullable List<DashboardTab> tabs,
        boolean holdsAllTabs,
        @Nullable String folderUid,
        @Nullable List<String> tags) {
    /** A widget that names no tab in a body without tabs stays on the one that it is on. */
    record Entry(@Nullable UUID id, WidgetSpec spec, boolean namesTab) {}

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
            WidgetRequests.spec(widget, widgets.size())
                    .ifPresent(spec -> widgets.add(new Entry(id, spec, widget.has("tab"))));
        }
        List<DashboardTab> tabs = body.present("tabs").isPresent() ? tabs(body) : null;
        boolean holdsAllTabs = body.flag("allTabs").orElse(false);
        String folderUid = body.optionalText("folderUid").orElse(null);
        List<String> tags = body.present("tags").isPresent() ? body.texts("tags") : null;
        return new ContentRequest(
                body.finish(name),
                message.orElseThrow(),
                layout,
                body.has("defaultPeriod") ? now -> period.orElse(null) : Content::defaultPeriodExpression,
                body.has("timeZone") ? now -> zone.orElse(null) : Content::timeZone,
                widgets,
                tabs,
                holdsAllTabs,
                folderUid,
                tags);
    }

    private static List<DashboardTab> tabs(JsonMembers body) {
        return body.objects("tabs").stream()
                .flatMap(tab -> {
                    String name = tab.text("name");
                    String title = tab.optionalText("title").orElse(name);
                    return tab.attempt(() -> new DashboardTab(name, title)).stream();
                })
                .toList();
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
        List<DashboardTab> newTabs = requireNonNullElse(tabs, now.tabs());
        List<Widget> sent = widgets.stream().map(entry -> widgetOf(entry, now)).toList();
        return new Content(
                name,
                layout.apply(now.layout()),
                null,
                timeZone.apply(now),
                Stream.concat(sent.stream(), untouched(now, newTabs, sent)).toList(),
                null,
                defaultPeriod.apply(now),
                newTabs);
    }

    private Widget widgetOf(Entry entry, Content now) {
        Widget widget = now.adopt(entry.id(), entry.spec());
        return tabs != null || entry.namesTab()
                ? widget
                : widget.on(now.widget(widget.id()).map(old -> old.spec().tab()).orElse(null));
    }

    /** The widgets of the tabs that stay, and that the body says nothing about. */
    private Stream<Widget> untouched(Content now, List<DashboardTab> newTabs, List<Widget> sent) {
        if (holdsAllTabs || newTabs.isEmpty()) {
            return Stream.empty();
        }
        String first = newTabs.get(0).name();
        Set<String> replaced = sent.isEmpty()
                ? Set.of(first)
                : sent.stream()
                        .map(widget -> requireNonNullElse(widget.spec().tab(), first))
                        .collect(Collectors.toSet());
        Set<UUID> sentIds =
                widgets.stream().flatMap(entry -> Stream.ofNullable(entry.id())).collect(Collectors.toSet());
        return newTabs.stream()
                .map(DashboardTab::name)
                .filter(tab -> !replaced.contains(tab))
                .flatMap(tab -> now.widgetsOn(tab).stream()
                        .filter(widget -> !sentIds.contains(widget.id()))
                        .map(widget -> tab.equals(first) ? widget : widget.on(tab)));
    }
}
