package dev.dashboards.domain.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.AggregateResult;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.data.GroupOrder;
import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.Measure;
import dev.dashboards.domain.data.MeasureExpression;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.Rows;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Scan;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.data.SeriesSplit;
import dev.dashboards.domain.data.Slice;
import dev.dashboards.domain.data.Sort;
import dev.dashboards.domain.fault.Fault;
import dev.dashboards.domain.query.AggregateFunction;
import dev.dashboards.domain.query.Aggregation;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Operator;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.time.TimeBucket;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/**
 * The contract of a {@link QuerySource}. A subclass puts the rows of {@link SampleTable} into its source, and every
 * call is compared with the {@link Oracle}. Optional methods are tested if the source has them.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class BaseQuerySourceTest {
    /** The table that the query reads. */
    protected static final String TABLE = "contract_samples";

    private static final Duration TIMEOUT = Duration.ofMinutes(2);
    private static final Query QUERY =
            SampleTable.query("Samples", "source", TABLE).build();
    private static final Slice ALL = Slice.of(QUERY.name());

    private QuerySource source;

    /** A source whose table {@link #TABLE} holds the rows of {@link SampleTable}. It is called once. */
    protected abstract QuerySource createSource();

    /** How many random requests each test tries. */
    protected int tries() {
        return 150;
    }

    @BeforeAll
    void create() {
        source = createSource();
    }

    @Test
    void aTenantGetsExactlyItsOwnRowsInTheTypesOfTheirColumns() {
        List<Field> fields = SampleTable.COLUMNS.stream().map(Column::field).toList();
        SampleTable.ROWS.forEach((tenant, rows) -> assertThat(source.rows(
                        scope(tenant, List.of(), ZoneOffset.UTC),
                        new RowsRequest(ALL, fields, List.of(), 0, 1_000),
                        TIMEOUT))
                .as(tenant)
                .isEqualTo(new Rows(rows, false)));
    }

    @Test
    void eachConditionHoldsInTheScopeAndInTheSlice() {
        var count = new GroupsRequest(ALL, List.of(), Measure.COUNT, 0, 1);
        for (Condition condition : RandomRequests.CONDITIONS) {
            int expected =
                    Oracle.where(SampleTable.ROWS.get("a"), List.of(condition)).size();
            assertThat(source.groups(scope("a", List.of(condition), ZoneOffset.UTC), count, TIMEOUT)
                            .total())
                    .as("%s", condition)
                    .isEqualTo(BigDecimal.valueOf(expected));
            assertThat(source.groups(
                                    scope("a", List.of(), ZoneOffset.UTC),
                                    new GroupsRequest(ALL.where(condition), List.of(), Measure.COUNT, 0, 1),
                                    TIMEOUT)
                            .total())
                    .as("%s", condition)
                    .isEqualTo(BigDecimal.valueOf(expected));
        }
    }

    @Test
    void anEmptyListOfValuesMatchesNoRow() {
        Slice none = ALL.where(Condition.of(SampleTable.field("Id"), Operator.IN));
        assertThat(source.rows(
                                scope("a", List.of(), ZoneOffset.UTC),
                                new RowsRequest(none, List.of(SampleTable.field("Id")), List.of(), 0, 1),
                                TIMEOUT)
                        .all())
                .isEmpty();
    }

    @Test
    void rowsAreOrderedAndPagedAndCanBeStreamed() {
        forRandomScopes((random, scope, rows) -> {
            List<Sort> order =
                    random.some(0, 2, () -> new Sort(random.plainKey().field(), random.onceIn(2)));
            Comparator<Row> comparator = Comparator.comparingInt(unused -> 0);
            for (Sort sort : order) {
                comparator = comparator.thenComparing(
                        row -> SampleTable.valueOf(row, sort.field()),
                        Comparator.nullsLast(sort.descending() ? Oracle.VALUES.reversed() : Oracle.VALUES));
            }
            List<Row> expected = rows.stream()
                    .sorted(comparator)
                    .map(row -> Row.of(row.get(3), row.get(0)))
                    .toList();
            var request = new RowsRequest(
                    ALL,
                    List.of(SampleTable.field("Name"), SampleTable.field("Id")),
                    order,
                    random.oneOf(List.of(0, 0, 7)),
                    5);
            assertThat(source.rows(scope, request, TIMEOUT))
                    .isEqualTo(new Rows(
                            expected.stream().skip(request.offset()).limit(5).toList(),
                            expected.size() > request.offset() + 5));
            List<Row> streamed = new ArrayList<>();
            source.forEachRow(scope, request, TIMEOUT, streamed::add);
            assertThat(streamed).isEqualTo(expected);
        });
    }

    @Test
    void groupsAreOrderedRankedAndCut() {
        forRandomScopes((random, scope, rows) -> {
            var oracle = new Oracle(scope.zone());
            Aggregation aggregation = random.oneOf(List.of(Aggregation.values()));
            var measure = new Measure(
                    aggregation,
                    aggregation.accepts(ColumnType.DATE) && random.onceIn(3)
                            ? random.timeField()
                            : random.numberField());
            var request = new GroupsRequest(
                    ALL,
                    random.some(0, 2, random::plainKey),
                    measure,
                    random.oneOf(List.of(0, 0, 2, 9)),
                    random.oneOf(List.of(3, 5_000)));
            AggregateCall call = AggregateCall.of(measure);
            SortedMap<List<Object>, List<Row>> groups = oracle.groupBy(rows, request.keys());
            List<List<Object>> kept = request.top() == 0 || request.keys().isEmpty()
                    ? List.copyOf(groups.keySet())
                    : largestFirst(oracle, rows, request.keys().get(0), call).stream()
                            .limit(request.top())
                            .flatMap(first -> groups.keySet().stream()
                                    .filter(keys -> keys.subList(0, 1).equals(first)))
                            .toList();
            Groups found = source.groups(scope, request, TIMEOUT);
            assertThat(found.all().stream()
                            .map(group -> describe(group.keys().values(), Collections.singletonList(group.value()))))
                    .as("%s", request)
                    .containsExactlyElementsOf(kept.stream()
                            .limit(request.limit())
                            .map(keys -> describe(keys, figures(oracle, groups.get(keys), List.of(call))))
                            .toList());
            assertThat(found.truncated()).as("%s", request).isEqualTo(kept.size() > request.limit());
        });
    }

    @Test
    void timeIsBucketedByTheClocksOfEachZone() {
        for (String zone : RandomRequests.ZONES) {
            for (TimeBucket bucket : List.of(TimeBucket.HOUR, TimeBucket.DAY)) {
                var request = new GroupsRequest(
                        ALL, List.of(new GroupKey(SampleTable.field("At"), bucket)), Measure.COUNT, 0, 1_000);
                List<Groups.Group> expected = new ArrayList<>();
                new Oracle(ZoneId.of(zone))
                        .groupBy(SampleTable.ROWS.get("a"), request.keys())
                        .forEach((keys, rows) ->
                                expected.add(new Groups.Group(new Row(keys), BigDecimal.valueOf(rows.size()))));
                assertThat(source.groups(scope("a", List.of(), ZoneId.of(zone)), request, TIMEOUT)
                                .all())
                        .as("%s in %s", bucket, zone)
                        .containsExactlyElementsOf(expected);
            }
        }
    }

    @Test
    void aScanComputesEachAggregateForEachCombinationOfKeys() {
        List<AggregateFunction> exact =
                source.functions().stream().filter(source::isExact).toList();
        assumeThat(exact).as("the source's functions").isNotEmpty();
        forRandomScopes((random, scope, rows) -> {
            var oracle = new Oracle(scope.zone());
            var scan = new Scan(
                    scope,
                    List.of(),
                    random.some(0, 3, random::key),
                    random.some(1, 4, () -> random.call(exact)),
                    1_000);
            List<String> expected = new ArrayList<>();
            oracle.groupBy(rows, scan.keys())
                    .forEach((keys, group) -> expected.add(describe(keys, figures(oracle, group, scan.aggregates()))));
            assertThat(source.scan(scan, TIMEOUT).cells().stream()
                            .map(cell -> describe(
                                    cell.keys().values(),
                                    IntStream.range(0, cell.values().size())
                                            .mapToObj(i -> cell.values().get(i) == null
                                                    ? oracle.figure(
                                                            List.of(),
                                                            scan.aggregates().get(i))
                                                    : cell.values().get(i))
                                            .toList())))
                    .as("%s", scan)
                    .containsExactlyInAnyOrderElementsOf(expected);
        });
    }

    @Test
    void aScanWithTooManyCellsIsIncomplete() {
        assumeThat(source.functions()).contains(AggregateFunction.COUNT);
        assertThat(source.scan(
                                new Scan(
                                        scope("a", List.of(), ZoneOffset.UTC),
                                        List.of(),
                                        List.of(GroupKey.of(SampleTable.field("Id"))),
                                        List.of(AggregateCall.COUNT),
                                        299),
                                TIMEOUT)
                        .isComplete())
                .isFalse();
    }

    @Test
    void aWholeRequestThatItAnswersIsAnsweredRightly() {
        var answered = new AtomicInteger();
        forRandomScopes((random, scope, rows) -> {
            AggregateRequest request = randomRequest(random);
            source.aggregate(scope, request, TIMEOUT).ifPresent(result -> {
                answered.incrementAndGet();
                assertThat(describe(result))
                        .as("%s", request)
                        .isEqualTo(expected(new Oracle(scope.zone()), rows, request));
            });
        });
        assumeThat(answered.get())
                .as("requests that the source answered itself")
                .isPositive();
    }

    @Test
    void aSoundQueryPassesTheCheckAndAMissingColumnIsNamed() {
        assertThat(source.check(QUERY, TIMEOUT)).isEmpty();
        assertThat(source.check(
                        SampleTable.query("Broken", "source", TABLE)
                                .column(Column.of("Missing", ColumnType.TEXT))
                                .build(),
                        TIMEOUT))
                .extracting(Fault::member)
                .containsExactly("columns.Missing");
    }

    @Test
    void callsFromManyThreadsDoNotDisturbEachOther() {
        List<String> tenants = List.copyOf(SampleTable.ROWS.keySet());
        assertThat(Concurrency.atOnce(
                        tenants.size(),
                        i -> source.groups(
                                        scope(tenants.get(i), List.of(), ZoneOffset.UTC),
                                        new GroupsRequest(ALL, List.of(), Measure.COUNT, 0, 1),
                                        TIMEOUT)
                                .total()
                                .intValue()))
                .isEqualTo(SampleTable.ROWS.values().stream().map(List::size).toList());
    }

    private interface Trial {
        void run(RandomRequests random, Scope scope, List<Row> rowsInScope);
    }

    private void forRandomScopes(Trial trial) {
        for (int seed = 0; seed < tries(); seed++) {
            var random = new RandomRequests(seed);
            Scope scope = scope(random.tenant(), random.conditions(1), random.zone());
            try {
                trial.run(random, scope, Oracle.where(SampleTable.ROWS.get(scope.tenant()), scope.conditions()));
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("With seed " + seed + " in " + scope + ": " + e.getMessage(), e);
            }
        }
    }

    private AggregateRequest randomRequest(RandomRequests random) {
        List<AggregateFunction> functions = AggregateFunction.selectable().stream()
                .filter(function -> function.parts().stream().allMatch(source::isExact))
                .toList();
        List<Dimension> keys = random.some(random.onceIn(8) ? 0 : 1, random.onceIn(3) ? 2 : 1, random::key);
        var request = AggregateRequest.builder(ALL)
                .keys(keys)
                .measures(random.some(1, 3, () -> random.measure(functions)))
                .withTotal(random.onceIn(2))
                .withGroupCount(random.onceIn(3));
        if (!keys.isEmpty()) {
            request.having(random.onceIn(3) ? List.of(random.having(random.measure(functions))) : List.of())
                    .orderBy(random.some(
                            0,
                            2,
                            () -> random.onceIn(3)
                                    ? new GroupOrder.ByKey(0, random.onceIn(2))
                                    : new GroupOrder.ByMeasure(random.measure(functions), random.onceIn(2))))
                    .offset(random.oneOf(List.of(0, 0, 0, 2)))
                    .limit(random.oneOf(List.of(1, 3, 1_000)));
        }
        if (keys.size() == 1) {
            request.withOther(random.onceIn(2))
                    .series(
                            random.onceIn(2)
                                    ? new SeriesSplit(random.key(), random.oneOf(List.of(2, 100)), random.onceIn(2))
                                    : null);
        }
        return request.build();
    }

    private static List<String> expected(Oracle oracle, List<Row> rows, AggregateRequest request) {
        SortedMap<List<Object>, List<Row>> groups = oracle.groupBy(rows, request.keys());
        List<List<Object>> passing = oracle.rank(groups, request.having(), request.order());
        List<List<Object>> kept =
                passing.stream().skip(request.offset()).limit(request.limit()).toList();
        List<Row> shown =
                kept.stream().flatMap(keys -> groups.get(keys).stream()).toList();
        List<Row> others = rows.stream().filter(row -> !shown.contains(row)).toList();
        BiFunction<Object, List<Row>, String> line =
                (name, some) -> describe(name, figures(oracle, some, request.measures()));
        List<String> lines = new ArrayList<>(
                kept.stream().map(keys -> line.apply(keys, groups.get(keys))).toList());
        lines.add("truncated " + (passing.size() > request.offset() + request.limit()));
        lines.add(request.wantsTotal() ? line.apply("total", rows) : describe("total", null));
        lines.add(request.wantsOther() && !others.isEmpty() ? line.apply("other", others) : describe("other", null));
        lines.add("count " + (request.wantsGroupCount() ? passing.size() : "null"));
        List<List<Object>> series = request.series()
                .map(split -> largestFirst(
                        oracle, shown, split.key(), request.measures().get(0)))
                .orElse(List.of());
        int limit = request.series().map(SeriesSplit::limit).orElse(0);
        request.series().ifPresent(split -> {
            SortedMap<List<Object>, List<Row>> bySeries = oracle.groupBy(shown, List.of(split.key()));
            BiConsumer<Object, List<Row>> addSeries = (name, some) -> oracle.groupBy(some, request.keys())
                    .forEach((keys, cell) -> lines.add(line.apply(name + " in " + keys, cell)));
            series.stream().limit(limit).forEachOrdered(key -> addSeries.accept(key.get(0), bySeries.get(key)));
            if (split.withOther()) {
                addSeries.accept(
                        "all others",
                        series.stream()
                                .skip(limit)
                                .flatMap(key -> bySeries.get(key).stream())
                                .toList());
            }
        });
        lines.add("series truncated " + (series.size() > limit));
        return lines;
    }

    private static List<String> describe(AggregateResult result) {
        List<String> lines = new ArrayList<>(result.groups().stream()
                .map(group -> describe(group.keys().values(), group.values()))
                .toList());
        lines.addAll(List.of(
                "truncated " + result.truncated(),
                describe("total", result.total()),
                describe("other", result.other()),
                "count " + result.groupCount()));
        for (AggregateResult.Series series : result.series()) {
            series.values().keySet().stream()
                    .map(Row::values)
                    .sorted(Oracle.KEYS)
                    .forEachOrdered(keys -> lines.add(describe(
                            (series.isOther() ? "all others" : series.key()) + " in " + keys,
                            series.values().get(new Row(keys)))));
        }
        lines.add("series truncated " + result.seriesTruncated());
        return lines;
    }

    private static String describe(Object name, List<BigDecimal> values) {
        return name + " = "
                + (values == null ? null : values.stream().map(Oracle::rounded).toList());
    }

    private static List<List<Object>> largestFirst(
            Oracle oracle, List<Row> rows, Dimension key, MeasureExpression measure) {
        return oracle.rank(
                oracle.groupBy(rows, List.of(key)), List.of(), List.of(new GroupOrder.ByMeasure(measure, true)));
    }

    private static List<BigDecimal> figures(Oracle oracle, List<Row> rows, List<? extends MeasureExpression> measures) {
        return measures.stream().map(measure -> oracle.figure(rows, measure)).toList();
    }

    private static Scope scope(String tenant, List<Condition> conditions, ZoneId zone) {
        return new Scope(QUERY, tenant, conditions, zone);
    }
}
