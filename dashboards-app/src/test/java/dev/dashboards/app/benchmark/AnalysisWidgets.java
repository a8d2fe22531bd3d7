package dev.dashboards.app.benchmark;

import java.util.List;

/**
 * Widgets with measures on {@link Invoices}, each with the plain queries that give the same figures for the year 2025.
 */
final class AnalysisWidgets {
    static final String REQUEST = "{'period': '2025-01-01..2025-12-31'}";

    record Widget(String name, String kind, String config, List<String> plain) {}

    private static final String ALL = " from invoices where tenant = ?";
    private static final String YEAR = between("2025-01-01", "2026-01-01");
    private static final String YEAR_BEFORE = between("2024-01-01", "2025-01-01");
    private static final String DECEMBER = between("2025-12-01", "2026-01-01");
    private static final String SUM = "select sum(amount)";
    private static final String AVERAGE = "sum(amount) / nullif(count(*), 0)";
    private static final String OVERDUE = "sum(amount) filter (where status = 'Overdue') / nullif(sum(amount), 0)";
    private static final String REVENUE = "{'metric': 'Revenue'}";
    private static final String PER_INVOICE =
            "{'name': 'PerInvoice', 'formula': '[Revenue] / [Invoices]'}, {'name': 'Invoices', 'aggregation': 'Count', 'hidden': true}";

    static final List<Widget> TWELVE = List.of(
            widget(
                    "revenue, compared, with a sparkline",
                    "Kpi",
                    REVENUE,
                    "'compare': true, 'sparkline': 'Month'",
                    SUM + YEAR,
                    SUM + YEAR_BEFORE,
                    by("month", "sum(amount)", YEAR)),
            widget(
                    "a formula, compared",
                    "Kpi",
                    PER_INVOICE,
                    "'compare': 'PreviousYear'",
                    "select " + AVERAGE + YEAR,
                    "select " + AVERAGE + YEAR_BEFORE),
            widget(
                    "a share with a sparkline",
                    "Kpi",
                    "{'name': 'Share', 'formula': '[Late] / [Revenue]'}, {'name': 'Late', 'metric': 'Revenue', 'where': {'Status': 'Overdue'}, 'hidden': true}",
                    "'sparkline': 'Week'",
                    "select " + OVERDUE + YEAR,
                    by("week", OVERDUE, YEAR)),
            widget(
                    "a quarter with two comparisons",
                    "Kpi",
                    REVENUE,
                    "'period': '2025-10-01..2025-12-31', 'compare': ['PreviousPeriod', 'PreviousYear']",
                    SUM + between("2025-10-01", "2026-01-01"),
                    SUM + between("2025-07-01", "2025-10-01"),
                    SUM + between("2024-10-01", "2025-01-01")),
            widget(
                    "a filtered count of all time",
                    "Kpi",
                    "{'aggregation': 'Count'}",
                    "'period': 'all', 'filters': {'Status': 'Open'}",
                    "select count(*)" + ALL + " and status = 'Open'"),
            widget(
                    "a month with a goal and a sparkline",
                    "Kpi",
                    REVENUE,
                    "'period': '2025-12-01..2025-12-31', 'goal': 20000000, 'sparkline': 'Day'",
                    SUM + DECEMBER,
                    by("day", "sum(amount)", DECEMBER)),
            widget(
                    "bars and a line, compared",
                    "Chart",
                    REVENUE + ", " + PER_INVOICE,
                    "'groupBy': 'IssuedAt:Month', 'compare': 'PreviousYear'",
                    by("month", "sum(amount), " + AVERAGE, YEAR),
                    by("month", "sum(amount), " + AVERAGE, YEAR_BEFORE)),
            widget(
                    "the largest shares",
                    "Chart",
                    "{'metric': 'Revenue', 'show': 'ShareOfTotal'}",
                    "'groupBy': 'Region', 'limit': 5",
                    "select region, sum(amount) / sum(sum(amount)) over ()" + YEAR
                            + " group by 1 order by 2 desc limit 5"),
            widget(
                    "a filtered chart",
                    "Chart",
                    REVENUE,
                    "'groupBy': 'Status', 'filters': {'Region.in': ['Region 1', 'Region 2']}",
                    "select status, sum(amount)" + YEAR
                            + " and region in ('Region 1', 'Region 2') group by 1 order by 1"),
            widget(
                    "running totals by series",
                    "Chart",
                    "{'metric': 'Revenue', 'show': 'RunningTotal'}",
                    "'groupBy': 'IssuedAt:Month', 'seriesBy': 'Region'",
                    "select date_trunc('month', issued_at), region, sum(amount)" + YEAR
                            + " group by 1, 2 order by 1, 2"),
            widget(
                    "a pivot with totals",
                    "Pivot",
                    PER_INVOICE,
                    "'rowFields': ['Region'], 'columnFields': ['Status'], 'totals': true",
                    "select region, status, " + AVERAGE + YEAR + " group by cube (region, status)"),
            widget(
                    "a grouped table with totals",
                    "Table",
                    REVENUE + ", " + PER_INVOICE,
                    "'groupBy': ['Region'], 'sort': '-Revenue', 'totals': true",
                    "select region, sum(amount), " + AVERAGE + YEAR + " group by 1 order by 2 desc",
                    SUM + ", " + AVERAGE + YEAR));

    static final List<Widget> NOT_MERGEABLE = List.of(
            widget(
                    "a distinct count",
                    "Kpi",
                    "{'aggregation': 'CountDistinct', 'field': 'Customer'}",
                    "'compare': false",
                    "select count(distinct customer)" + YEAR),
            widget(
                    "a median",
                    "Kpi",
                    "{'aggregation': 'Median', 'field': 'Amount'}",
                    "'compare': false",
                    "select percentile_cont(0.5) within group (order by amount)" + YEAR));

    /** Measured only alone. */
    static final List<Widget> OTHERS = List.of(
            widget(
                    "the top customers by a formula",
                    "Table",
                    PER_INVOICE,
                    "'groupBy': ['Customer'], 'sort': '-PerInvoice'",
                    "select customer, " + AVERAGE + ", count(*) over ()" + YEAR
                            + " group by 1 order by 2 desc limit 10"),
            widget(
                    "distinct customers by month",
                    "Chart",
                    "{'aggregation': 'CountDistinct', 'field': 'Customer'}",
                    "'groupBy': 'IssuedAt:Month'",
                    by("month", "count(distinct customer)", YEAR),
                    "select count(distinct customer)" + YEAR),
            widget(
                    "the top customers by status",
                    "Chart",
                    REVENUE,
                    "'groupBy': 'Customer', 'seriesBy': 'Status', 'limit': 10",
                    "select customer, sum(amount), sum(sum(amount)) over ()" + YEAR
                            + " group by 1 order by 2 desc limit 10",
                    "select customer, status, sum(amount)" + YEAR
                            + " and customer = any ('{Customer 0, Customer 1, Customer 2, Customer 3, Customer 4, Customer 5, Customer 6, Customer 7, Customer 8, Customer 9}') group by 1, 2"));

    private AnalysisWidgets() {}

    private static Widget widget(String name, String kind, String measures, String members, String... plain) {
        return new Widget(name, kind, "{'measures': [" + measures + "], " + members + "}", List.of(plain));
    }

    private static String between(String from, String to) {
        return ALL + " and issued_at >= '" + from + "Z' and issued_at < '" + to + "Z'";
    }

    private static String by(String unit, String figures, String rows) {
        return "select date_trunc('" + unit + "', issued_at), " + figures + rows + " group by 1 order by 1";
    }
}
