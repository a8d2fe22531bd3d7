package dev.dashboards.jdbi.source;

import dev.dashboards.jdbi.dialect.SortKey;
import dev.dashboards.jdbi.dialect.Sql;
import dev.dashboards.jdbi.dialect.SqlDialect;
import java.util.List;

/**
 * An exact percentile of each group, from how often each value occurs. It is a {@code group by} and a running total,
 * both of which a database can spill to disk.
 *
 * @param keys the names of the groups' keys
 * @param counts a statement with those keys, each different value as {@code v}, and its count as {@code n}
 */
record CountedPercentile(List<Sql> keys, Sql counts, Sql fraction) {
    /** A statement with the keys, and the percentile as {@code percentile}. Null is no value, but keeps its group. */
    Sql select(SqlDialect dialect) {
        Sql names = Sql.join(", ", keys);
        String leadingKeys = keys.isEmpty() ? "" : "{0}, ";
        String partition = keys.isEmpty() ? "" : "partition by {0}";
        Sql ranked = Sql.of(
                "select " + leadingKeys + "v, sum(n) over (" + partition
                        + " order by {3} rows unbounded preceding) as up_to,"
                        + " {2} * cast(sum(case when v is not null then n end) over (" + partition
                        + ") - 1 as decimal(20, 0)) as place"
                        + " from ({1}) as counted",
                names,
                counts,
                fraction,
                dialect.sortKey(SortKey.of(Sql.raw("v"), false)));
        Sql neighbours = Sql.of(
                "select " + leadingKeys + "min(case when up_to > floor(place) then v end) as below,"
                        + " min(case when up_to > ceiling(place) then v end) as above, max(place - floor(place)) as share"
                        + " from ({1}) as ranked" + (keys.isEmpty() ? "" : " group by {0}"),
                names,
                ranked);
        return Sql.of(
                "select " + leadingKeys
                        + "below + above * share - below * share as percentile from ({1}) as neighbours",
                names,
                neighbours);
    }
}
