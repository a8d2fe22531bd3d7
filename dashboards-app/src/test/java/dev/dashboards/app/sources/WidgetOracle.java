package dev.dashboards.app.sources;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashboards.domain.data.BinKey;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.data.GroupOrder;
import dev.dashboards.domain.data.MeasureExpression;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.render.Show;
import dev.dashboards.domain.testkit.Oracle;
import dev.dashboards.domain.testkit.RandomRequests;
import dev.dashboards.domain.testkit.SampleTable;
import dev.dashboards.domain.time.Period;
import dev.dashboards.domain.time.TimeBucket;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares a widget's snapshot with what plain arithmetic on the sample rows gives. */
final class WidgetOracle {
    private final RandomWidget widget;
    private final ZoneId zone;
    private final Oracle oracle;

    /** Those that pass the filters, in any period. */
    private final List<Row> filtered;

    private final Field timeField;
    private final Period period;
    private final List<Row> rows;

    WidgetOracle(RandomWidget widget, List<Row> rowsOfRequest, Period requested, ZoneId zone) {
        this.widget = widget;
        this.zone = zone;
        this.oracle = new Oracle(zone);
        this.filtered = Oracle.where(rowsOfRequest, widget.ownFilters());
        boolean hasOwnPeriod = widget.config().containsKey("period");
        this.timeField = SampleTable.field(hasOwnPeriod ? "Day" : "At");
        this.period = hasOwnPeriod
                ? new Period(
                        LocalDate.of(2026, 4, 1).atStartOfDay(zone).toInstant(),
                        LocalDate.of(2026, 11, 1).atStartOfDay(zone).toInstant())
                : requested;
        this.rows = period == null ? filtered : within(period.from(), period.to());
    }

    void check(JsonNode snapshot, boolean filtersTime) {
        switch (widget.kind()) {
            case "Kpi" -> checkKpi(snapshot, filtersTime);
            case "Pivot" -> checkPivot(snapshot);
            case "Table" -> checkTable(snapshot);
            default -> checkChart(snapshot);
        }
    }

    /**
     * The keys of a group that has rows, as a snapshot spells them; those of a figure without keys if there is none.
     * The keys that it is a total over are left out.
     */
    Optional<Map.Entry<List<String>, List<Row>>> anyFigure(RandomRequests random, Set<Integer> totalOver) {
        var keys = IntStream.range(0, widget.keys().size())
                .filter(i -> !totalOver.contains(i))
                .mapToObj(widget.keys()::get)
                .toList();
        return Optional.of(List.copyOf(oracle.groupBy(rows, keys).entrySet()))
                .filter(groups -> !groups.isEmpty())
                .map(random::oneOf)
                .map(group -> Map.entry(
                        group.getKey().stream()
                                .map(key -> key == null ? null : label(key))
                                .toList(),
                        group.getValue().stream()
                                .filter(row -> widget.measures()
                                        .get(0)
                                        .calls()
                                        .anyMatch(call -> !Oracle.where(List.of(row), call.conditions())
                                                .isEmpty()))
                                .toList()));
    }

    private void checkKpi(JsonNode snapshot, boolean filtersTime) {
        assertThat(snapshot.get("measures")
                        .valueStream()
                        .map(measure -> number(measure.get("value")))
                        .toList())
                .isEqualTo(shown(rows, rows));
        if (period == null) {
            assertThat(snapshot.get("comparisons")).isEmpty();
        } else if (!filtersTime) {
            List<Row> earlier = within(
                    period.from().atZone(zone).minusYears(1).toInstant(),
                    period.to().atZone(zone).minusYears(1).toInstant());
            assertThat(number(snapshot.at("/previous/value")))
                    .isEqualTo(Oracle.rounded(shown(0, earlier, earlier, earlier)));
        }
    }

    private void checkPivot(JsonNode snapshot) {
        List<Dimension> keys = widget.keys();
        int rowKeys = keys.size() - 1;
        List<String> rowTotals = new ArrayList<>();
        List<String> subtotals = new ArrayList<>();
        for (int count = 1; count <= rowKeys; count++) {
            rowTotals.addAll(cells(keys.subList(0, count), count));
            if (count < rowKeys) {
                subtotals.addAll(cells(
                        Stream.concat(keys.stream().limit(count), keys.stream().skip(rowKeys))
                                .toList(),
                        count));
            }
        }
        Map.of(
                        "cells",
                        cells(keys, rowKeys),
                        "rowTotals",
                        rowTotals,
                        "subtotals",
                        subtotals,
                        "columnTotals",
                        cells(keys.subList(rowKeys, keys.size()), 0))
                .forEach((member, expected) -> assertThat(snapshot.get(member)
                                .valueStream()
                                .map(cell -> Stream.concat(
                                                        cell.get("rowKeys").valueStream(),
                                                        cell.get("columnKeys").valueStream())
                                                .map(JsonNode::asText)
                                                .toList()
                                        + "=" + numbers(cell.get("values"))))
                        .as(member)
                        .containsExactlyElementsOf(expected));
        assertThat(numbers(snapshot.get("grandTotals"))).isEqualTo(shown(rows, rows));
    }

    private List<String> cells(List<Dimension> keys, int rowKeys) {
        var buckets = oracle.groupBy(rows, keys.subList(0, rowKeys));
        return oracle.groupBy(rows, keys).entrySet().stream()
                .map(group -> group.getKey().stream().map(this::label).toList() + "="
                        + shown(group.getValue(), buckets.get(group.getKey().subList(0, rowKeys))))
                .toList();
    }

    private void checkTable(JsonNode snapshot) {
        var groups = oracle.groupBy(rows, widget.keys());
        var buckets = oracle.groupBy(rows, widget.keys().subList(0, 1));
        List<List<Object>> passing = oracle.rank(groups, widget.having(), widget.order());
        int keyCount = widget.keys().size();
        assertThat(snapshot.get("rows")
                        .valueStream()
                        .map(row -> row.valueStream()
                                        .limit(keyCount)
                                        .map(key -> key.isNumber()
                                                ? key.decimalValue().toPlainString()
                                                : key.asText())
                                        .toList()
                                + "="
                                + row.valueStream()
                                        .skip(keyCount)
                                        .map(WidgetOracle::number)
                                        .toList()))
                .containsExactlyElementsOf(passing.stream()
                        .limit(7)
                        .map(keys -> keys + "=" + shown(groups.get(keys), buckets.get(keys.subList(0, 1))))
                        .toList());
        assertThat(snapshot.get("totalRowCount").asInt()).isEqualTo(passing.size());
        assertThat(snapshot.get("totals")
                        .valueStream()
                        .skip(keyCount)
                        .map(WidgetOracle::number)
                        .toList())
                .isEqualTo(shown(rows, rows));
    }

    private void checkChart(JsonNode snapshot) {
        List<Dimension> key = widget.keys().subList(0, 1);
        var groups = oracle.groupBy(rows, key);
        int limit = widget.number("limit", Integer.MAX_VALUE);
        boolean isRanked =
                widget.config().containsKey("limit") || !widget.order().isEmpty();
        List<List<Object>> kept = oracle
                .rank(groups, widget.having(), isRanked && widget.order().isEmpty() ? largestFirst() : widget.order())
                .stream()
                .limit(limit)
                .toList();
        List<List<Object>> sequence =
                widget.having().isEmpty() ? filled(groups.keySet()) : oracle.rank(groups, widget.having(), List.of());
        List<String> labels = snapshot.get("buckets")
                .valueStream()
                .map(bucket ->
                        bucket.get("key").isNull() ? null : bucket.get("label").asText())
                .toList();
        List<List<Object>> axis = isRanked || !widget.having().isEmpty() ? kept : sequence;
        List<Integer> places = axis.stream()
                .map(bucket -> labels.indexOf(bucket.get(0) == null ? null : label(bucket.get(0))))
                .toList();
        assertThat(places).as("the places of %s in %s", axis, labels).isSorted().doesNotContain(-1);
        if (!isHourly()) {
            assertThat(labels).hasSameSizeAs(axis);
        }

        List<Row> others = rows.stream()
                .filter(row -> !kept.contains(Collections.singletonList(oracle.keyOf(row, key.get(0)))))
                .toList();
        for (int i = 0; i < widget.measures().size(); i++) {
            JsonNode measure = snapshot.get("measures").get(i);
            assertThat(places.stream()
                            .map(place -> number(measure.get("values").get(place)))
                            .toList())
                    .as("measure %d", i)
                    .isEqualTo(along(i, axis, sequence, rows));
            assertThat(number(measure.get("total"))).isEqualTo(shown(rows, rows).get(i));
            assertThat(number(measure.get("other")))
                    .isEqualTo(others.isEmpty() ? null : shown(others, others).get(i));
        }
        if (widget.keys().size() > 1) {
            // With a sequence, series are ranked over all buckets that pass.
            List<List<Object>> counted = widget.shows().stream().anyMatch(Show::isSequential) ? sequence : kept;
            var bySeries = oracle.groupBy(
                    counted.stream()
                            .flatMap(bucket -> groups.getOrDefault(bucket, List.of()).stream())
                            .toList(),
                    widget.keys().subList(1, 2));
            List<List<Object>> ranked = oracle.rank(bySeries, List.of(), largestFirst());
            int seriesLimit = widget.number("seriesLimit", 0);
            List<String> expected = new ArrayList<>(ranked.stream()
                    .limit(seriesLimit)
                    .sorted(Oracle.KEYS)
                    .map(series -> label(series.get(0)) + "=" + along(0, axis, sequence, bySeries.get(series)))
                    .toList());
            if (ranked.size() > seriesLimit) {
                expected.add("Other="
                        + along(
                                0,
                                axis,
                                sequence,
                                ranked.stream()
                                        .skip(seriesLimit)
                                        .flatMap(series -> bySeries.get(series).stream())
                                        .toList()));
            }
            assertThat(snapshot.get("series")
                            .valueStream()
                            .map(series -> series.get("label").asText() + "="
                                    + places.stream()
                                            .map(place ->
                                                    number(series.get("values").get(place)))
                                            .toList()))
                    .containsExactlyElementsOf(expected);
        }
    }

    /** What a measure shows of some rows in each bucket of the axis. */
    private List<BigDecimal> along(int index, List<List<Object>> axis, List<List<Object>> sequence, List<Row> some) {
        List<Dimension> key = widget.keys().subList(0, 1);
        var cells = oracle.groupBy(some, key);
        var buckets = oracle.groupBy(rows, key);
        List<BigDecimal> plain = sequence.stream()
                .map(bucket -> shown(
                        index, cells.getOrDefault(bucket, List.of()), buckets.getOrDefault(bucket, List.of()), rows))
                .toList();
        return axis.stream()
                .map(sequence::indexOf)
                .map(place -> {
                    Show show = widget.shows().get(index);
                    if (show == Show.CHANGE) {
                        BigDecimal before = place == 0 ? null : plain.get(place - 1);
                        return before == null || plain.get(place) == null
                                ? null
                                : Oracle.divide(plain.get(place).subtract(before), before.abs());
                    }
                    if (!show.isSequential()) {
                        return plain.get(place);
                    }
                    List<BigDecimal> covered = plain
                            .subList(
                                    show == Show.RUNNING_TOTAL ? 0 : Math.max(0, place + 1 - RandomWidget.WINDOW),
                                    place + 1)
                            .stream()
                            .filter(Objects::nonNull)
                            .toList();
                    BigDecimal sum = covered.stream().reduce(BigDecimal::add).orElse(null);
                    return show == Show.RUNNING_TOTAL ? sum : Oracle.divide(sum, BigDecimal.valueOf(covered.size()));
                })
                .map(Oracle::rounded)
                .toList();
    }

    /** Finds the empty buckets by putting a row on each day, or into each bin. Hours are left as they are. */
    private List<List<Object>> filled(Set<List<Object>> keys) {
        Dimension key = widget.keys().get(0);
        var all = new TreeSet<>(Oracle.KEYS);
        all.addAll(keys);
        List<Object> values =
                keys.stream().map(each -> each.get(0)).filter(Objects::nonNull).toList();
        if (key instanceof BinKey bins && !values.isEmpty()) {
            Stream.iterate(
                            (BigDecimal) values.get(0),
                            bin -> bin.compareTo((BigDecimal) values.get(values.size() - 1)) < 0,
                            bins.width()::add)
                    .forEach(bin -> all.add(List.of(Oracle.plain(bin))));
        }
        boolean isNarrowed = period != null && key.field().equals(timeField);
        if (key instanceof GroupKey time && time.bucket() != null && !isHourly() && (isNarrowed || !values.isEmpty())) {
            LocalDate first = isNarrowed ? LocalDate.ofInstant(period.from(), zone) : (LocalDate) values.get(0);
            LocalDate last = isNarrowed
                    ? LocalDate.ofInstant(period.to().minusMillis(1), zone)
                    : (LocalDate) values.get(values.size() - 1);
            first.datesUntil(last.plusDays(1))
                    .forEach(day -> all.add(List.of(
                            oracle.keyOf(Row.of(null, day.atStartOfDay(zone).toInstant(), day), key))));
        }
        return List.copyOf(all);
    }

    private boolean isHourly() {
        return widget.keys().get(0) instanceof GroupKey time && time.bucket() == TimeBucket.HOUR;
    }

    private List<GroupOrder> largestFirst() {
        return List.of(new GroupOrder.ByMeasure(widget.measures().get(0), true));
    }

    private List<BigDecimal> shown(List<Row> some, List<Row> bucket) {
        return IntStream.range(0, widget.measures().size())
                .mapToObj(i -> Oracle.rounded(shown(i, some, bucket, rows)))
                .toList();
    }

    private BigDecimal shown(int index, List<Row> some, List<Row> bucket, List<Row> all) {
        MeasureExpression measure = widget.measures().get(index);
        Show show = widget.shows().get(index);
        BigDecimal value = oracle.figure(some, measure);
        return show == Show.SHARE_OF_TOTAL || show == Show.SHARE_OF_BUCKET
                ? Oracle.divide(value, oracle.figure(show == Show.SHARE_OF_TOTAL ? all : bucket, measure))
                : value;
    }

    private List<Row> within(Instant from, Instant to) {
        return filtered.stream()
                .filter(row -> {
                    Object time = SampleTable.valueOf(row, timeField);
                    Instant at = time instanceof LocalDate day
                            ? day.atStartOfDay(zone).toInstant()
                            : (Instant) time;
                    return at != null && !at.isBefore(from) && at.isBefore(to);
                })
                .toList();
    }

    private String label(Object key) {
        return key instanceof Instant time
                ? DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time.atZone(zone))
                : Objects.toString(key, "(null)");
    }

    private static List<BigDecimal> numbers(JsonNode values) {
        return values.valueStream().map(WidgetOracle::number).toList();
    }

    private static BigDecimal number(JsonNode value) {
        assertThat(value.isNull() || value.isNumber())
                .as("%s is a figure", value)
                .isTrue();
        return value.isNull() ? null : Oracle.rounded(value.decimalValue());
    }
}
