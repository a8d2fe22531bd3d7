package dev.dashboards.app.sources;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashboards.app.auth.Administrators;
import dev.dashboards.app.support.CountingSource;
import dev.dashboards.app.support.LibraryFixture;
import dev.dashboards.application.DashboardView;
import dev.dashboards.application.Dashboards;
import dev.dashboards.application.WidgetDetail;
import dev.dashboards.application.render.FigureRef;
import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.application.render.RenderedWidget;
import dev.dashboards.application.testkit.RendererKit;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.testkit.Oracle;
import dev.dashboards.domain.testkit.RandomRequests;
import dev.dashboards.domain.testkit.SampleTable;
import dev.dashboards.domain.time.Period;
import dev.dashboards.http.support.Reply;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random dashboards with measures, in every way that the engine can run them, against plain arithmetic. */
class MeasurePropertiesTest {
    private static final int DASHBOARDS = Integer.getInteger("dashboards", Engine.CURRENT.isTrino() ? 12 : 60);
    private static final Period PERIOD =
            new Period(Instant.parse("2026-03-31T22:00:00Z"), Instant.parse("2026-12-31T23:00:00Z"));

    private final CountingSource apart = new CountingSource(Engine.CURRENT.source());
    private final CountingSource sharing = new CountingSource(Engine.CURRENT.source());
    private final Dashboards separate =
            Samples.on(apart.unshared()).cacheBytes(0).build();
    private final Dashboards shared = Samples.on(sharing).build();
    private final Dashboards minimal = Samples.on(withOnlyTheRequiredMethods(Engine.CURRENT.source()))
            .cacheBytes(0)
            .build();

    private static QuerySource withOnlyTheRequiredMethods(QuerySource source) {
        return (QuerySource) Proxy.newProxyInstance(
                QuerySource.class.getClassLoader(),
                new Class<?>[] {QuerySource.class},
                (proxy, method, arguments) -> method.isDefault()
                        ? InvocationHandler.invokeDefault(proxy, method, arguments)
                        : method.invoke(source, arguments));
    }

    @Test
    void sharedCachedAndSeparateRunsAgreeWithTheOracle() {
        int saved = 0;
        for (int seed = 0; seed < DASHBOARDS; seed++) {
            var random = new RandomRequests(seed);
            var trial = new Trial(
                    seed,
                    Administrators.of(random.tenant()),
                    Stream.generate(() -> RandomWidget.of(random)).limit(6).toList(),
                    random.zone(),
                    random.onceIn(2) ? PERIOD : null);
            DashboardRef ref = LibraryFixture.dashboard(
                    shared,
                    trial.caller(),
                    trial.widgets().stream().map(RandomWidget::spec).toList());
            List<Condition> filters = random.conditions(1);
            shared.invalidate(RendererKit.QUERY);
            sharing.drain();
            apart.drain();

            trial.check("separate", separate, ref, filters);
            trial.check("shared", shared, ref, filters);
            saved += apart.drain().size() > sharing.drain().size() ? 1 : 0;
            trial.check("cached", shared, ref, filters);
            assertThat(sharing.drain()).isEmpty();
            trial.check(
                    "after a click",
                    shared,
                    ref,
                    Stream.concat(filters.stream(), Stream.of(random.oneOf(RandomRequests.CONDITIONS)))
                            .toList());
            trial.check("through a minimal source", minimal, ref, filters);
            trial.checkRowsBehind(separate.view(trial.caller(), ref), filters, random);
        }
        assertThat(saved).as("dashboards on which sharing saved a statement").isGreaterThan(DASHBOARDS / 2);
    }

    private record Trial(int seed, Caller caller, List<RandomWidget> widgets, ZoneId zone, Period period) {
        void check(String way, Dashboards library, DashboardRef ref, List<Condition> filters) {
            List<RenderedWidget> rendered =
                    library.view(caller, ref).render(request(filters)).widgets();
            for (int i = 0; i < widgets.size(); i++) {
                RandomWidget widget = widgets.get(i);
                Outcome outcome = rendered.get(i).outcome();
                // A filter on the time field moves the earlier window, which has tests of its own.
                boolean filtersTime = Stream.concat(filters.stream(), widget.ownFilters().stream())
                        .anyMatch(filter -> filter.field().type().isTemporal());
                explaining(
                        way,
                        widget,
                        filters,
                        () -> oracle(widget, filters)
                                .check(Reply.parseExactly(LibraryFixture.json(outcome)), filtersTime));
            }
        }

        void checkRowsBehind(DashboardView view, List<Condition> filters, RandomRequests random) {
            List<UUID> ids =
                    view.detail().widgets().stream().map(WidgetDetail::id).toList();
            for (int i = 0; i < widgets.size(); i++) {
                UUID id = ids.get(i);
                RandomWidget widget = widgets.get(i);
                SortedSet<Integer> totalOver = IntStream.range(0, widget.keys().size())
                        .filter(key -> random.oneOf(List.of(true, false, false)))
                        .boxed()
                        .collect(Collectors.toCollection(TreeSet::new));
                oracle(widget, filters)
                        .anyFigure(random, totalOver)
                        .ifPresent(figure -> explaining("the rows behind " + figure.getKey(), widget, filters, () -> {
                            List<String> keys = new ArrayList<>(figure.getKey());
                            totalOver.forEach(index -> keys.add(index, null));
                            JsonNode table = Reply.parseExactly(LibraryFixture.json(
                                    view.rowsBehind(id, new FigureRef(keys, null, totalOver), request(filters))
                                            .outcome()));
                            assertThat(table.get("totalRowCount").asInt())
                                    .isEqualTo(figure.getValue().size());
                            assertThat(table.get("rows")
                                            .valueStream()
                                            .map(row -> row.get("id").asText()))
                                    .containsExactlyElementsOf(figure.getValue().stream()
                                            .limit(50)
                                            .map(row -> row.get(0).toString())
                                            .toList());
                        }));
            }
        }

        private WidgetOracle oracle(RandomWidget widget, List<Condition> filters) {
            return new WidgetOracle(widget, Oracle.where(SampleTable.ROWS.get(caller.tenant()), filters), period, zone);
        }

        private RenderRequest request(List<Condition> filters) {
            var request = RenderRequest.builder().timeZone(zone).period(period);
            filters.forEach(filter -> request.filter(RandomWidget.filterOf(filter)));
            return request.build();
        }

        private void explaining(String way, RandomWidget widget, List<Condition> filters, Runnable check) {
            try {
                check.run();
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError(
                        "Seed " + seed + ", " + way + ", in " + zone + " and " + period + " with " + filters + ": "
                                + widget.kind() + " " + widget.spec().configJson(),
                        e);
            }
        }
    }
}
