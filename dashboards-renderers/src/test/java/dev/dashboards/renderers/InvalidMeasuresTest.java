package dev.dashboards.renderers;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.domain.render.WidgetProblem;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InvalidMeasuresTest {
    private static String faultOf(String kind, String members) {
        var failure = (Outcome.Failure) Orders.outcome(kind, members, RenderRequest.builder());
        assertThat(failure.problem()).isEqualTo(WidgetProblem.INVALID_CONFIG);
        return failure.detail();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        {'formula': '[Revenue] / [Nope]'}                       | measures[0].formula: 'Nope' is neither a measure nor a metric of Table (at character 13)
        {'formula': '1 +'}                                      | measures[0].formula: ends where it needs a number
        {'name': 'A', 'formula': '[B]'}, {'name': 'B', 'formula': '2 * [a]'} | measures[1].formula: 'a' makes a cycle, since it depends on this formula (at character 5)
        {'name': 'Revenue', 'formula': '[Revenue] * 2'}         | measures[0].formula: 'Revenue' makes a cycle
        {'metric': 'Nope'}                                      | measures[0].metric: 'Nope' is not a metric of Table
        {'metric': 'Revenue', 'aggregation': 'Sum'}             | measures[0].aggregation: cannot stand beside metric
        {'name': 'A'}                                           | measures[0].aggregation: is required
        {'aggregation': 'CountValues', 'field': 'Amount'}       | measures[0].aggregation: must be one of Count, CountDistinct, Sum
        {'aggregation': 'Median', 'field': 'Customer'}          | measures[0].field: 'Customer' is a text column, and Median needs a number
        {'aggregation': 'Percentile', 'field': 'Amount', 'percentile': 95} | measures[0].percentile: must be a number from 0 to 1
        {'aggregation': 'Percentile', 'field': 'Amount', 'percentile': 1e-999999999} | measures[0].percentile: must be a number from 0 to 1
        {'metric': 'Revenue'}, {'name': 'REVENUE', 'formula': '1'} | measures[1].name: 'REVENUE' is used twice
        {'metric': 'Revenue', 'hidden': true}                   | measures: must hold a measure that is not hidden
        {'metric': 'Revenue', 'where': {'Cost.gt': 1}}          | measures[0].where.Cost.gt: 'Cost' is not filterable
        {'metric': 'Revenue', 'where': {'Amount': 'much'}}      | measures[0].where.Amount: must be a number
        {'metric': 'Revenue', 'show': 'MovingAverage'}          | measures[0].window: is required
        {'metric': 'Revenue', 'format': {'decimals': 99}}       | measures[0].format.decimals: must be from 0 to 20
        'Revenue'                                               | measures[0]: must be an object
        """)
    void aBadMeasureIsNamedWithItsReason(String measures, String expected) {
        assertThat(faultOf("Kpi", "'measures': [" + measures + "]")).startsWith(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        Chart | 'groupBy': 'Day:Fortnight'                             | groupBy: 'Day:Fortnight' must end in one of Hour, Day
        Chart | 'groupBy': 'Amount:0'                                  | groupBy: 'Amount:0' must end in the width of its bins
        Chart | 'groupBy': 'Customer:Month'                            | groupBy: 'Customer:Month' has a suffix
        Chart | 'groupBy': 'Day:Month', 'timeBucket': 'Year'           | timeBucket: contradicts
        Chart | 'groupBy': 'Day', 'sort': '-Nope'                      | sort: 'Nope' is neither key nor
        Chart | 'groupBy': 'Day', 'having': {'Nope.gt': 1}             | having.Nope.gt: 'Nope' is not one of
        Chart | 'groupBy': 'Day', 'having': {'Count.contains': 1}      | having.Count.contains: has no operator
        Chart | 'groupBy': 'Day', 'colors': {'a': 'url(x)'}            | colors.a: must be a colour
        Chart | 'groupBy': 'Day', 'chartType': 'Scatter'               | measures: must hold two measures
        Chart | 'groupBy': 'Day', 'chartType': 'Sankey'                | seriesBy: is required
        Chart | 'groupBy': 'Day', 'period': 'last_0d'                  | period: must be a period
        Chart | 'groupBy': 'Day', 'timeField': 'Amount'                | timeField: 'Amount' is not a date
        Chart | 'groupBy': 'Day', 'filters': {'Nope': 1}               | filters.Nope: 'Nope' is not a column
        Chart | 'groupBy': 'Day', 'filters': {'Cost': 1}               | filters.Cost: 'Cost' is not filterable
        Chart | 'groupBy': 'Day', 'filters': {'Amount.contains': '1'}  | filters.Amount.contains: has no operator
        Kpi   | 'metricName': 'Revenue', 'compare': 'LastWeek'         | compare: must be true, false
        Kpi   | 'metricName': 'Revenue', 'display': 'Gauge'            | goal: is required
        Table | 'links': {'Customer': 'javascript:{Customer}'}         | links.Customer: must be an http or https URL
        Table | 'links': {'Customer': '{Customer}:alert(1)'}           | links.Customer: must be an http or https URL
        Table | 'links': {'Customer': ' //example.com/{Customer}'}     | links.Customer: must be an http or https URL
        Table | 'links': {'Customer': '/{Nope}'}                       | links.Customer: 'Nope' is not a column
        Table | 'rules': [{'column': 'Customer', 'type': 'Bar'}]       | rules[0].type: needs a column of numbers
        Table | 'groupBy': ['Amount:5'], 'measures': [{'name': 'Amount', 'field': 'Amount'}] | measures[0].name: 'Amount' is the name of a key too
        """)
    void soIsAnyOtherBadMember(String kind, String members, String expected) {
        assertThat(faultOf(kind, members)).startsWith(expected);
    }

    @Test
    void formulasCannotDoubleEachOtherWithoutEnd() {
        String doubling = IntStream.range(1, 20)
                .mapToObj(i -> "{'name': 'M" + i + "', 'formula': '[M" + (i - 1) + "] * [M" + (i - 1) + "]'}")
                .collect(joining(", "));
        assertThat(faultOf("Kpi", "'measures': [{'name': 'M0', 'metric': 'Revenue'}, " + doubling + "]"))
                .startsWith("measures[10].formula: has more than 1000 operands");
    }
}
