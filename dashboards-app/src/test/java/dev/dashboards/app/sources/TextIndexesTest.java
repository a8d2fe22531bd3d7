package dev.dashboards.app.sources;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Operator;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.query.QueryBuilder;
import java.math.BigDecimal;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Columns of other types that are read as text keep their indexes, and match only the very same text. */
class TextIndexesTest {
    private static final String ID = "a0000000-0000-0000-0000-000000000001";
    private static final RecordedPlans PLANS =
            new RecordedPlans(TestDatabase.create().execute("""
            create schema "Off path";
            create extension citext schema "Off path";
            create type "Mood" as enum ('rare', 'it''s "odd"', 'usual');
            create type "Off path".level as enum ('rare', 'usual');
            create domain grade as "Off path".level;
            create table typed (mood "Mood", grade grade, mail "Off path".citext, code char(6), amount numeric(9, 0), free numeric, small int2, id uuid);
            insert into typed select 'usual', 'usual', n, n, n, n, n, gen_random_uuid() from generate_series(100, 10000) as n;
            insert into typed values ('rare', 'rare', 'Ada', 'ab', 7, 7, 7, '%s'), ('it''s "odd"', null, 'ADA', 'AB', 8, 7.0, 8, null);
            create index on typed (mood); create index on typed (grade); create index on typed (mail); create index on typed (code);
            create index on typed (amount); create index on typed (free); create index on typed (small); create index on typed (id);
            analyze typed
            """.formatted(ID)).url());

    private static QueryBuilder typed(Column column) {
        return Query.builder("Typed").source("s").table("typed").column(column);
    }

    private static RecordedPlans.Counted filtered(Column column, Operator operator, Object... values) {
        return PLANS.count(new Scope(
                typed(column).sharedAcrossTenants().build(),
                null,
                List.of(Condition.of(column.field(), operator, values)),
                ZoneOffset.UTC));
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '`',
            value = {
                "mood, rare, 1",
                "mood, it's \"odd\", 1",
                "mood, RARE, 0",
                "grade, rare, 1",
                "grade, none, 0",
                "mail, Ada, 1",
                "mail, ada, 0",
                "code, ab, 1",
                "code, `ab `, 0",
                "code, abcdefgh, 0",
                "amount, 7, 1",
                "amount, 07, 0",
                "amount, 7.0, 0",
                "amount, 7.4, 0",
                "amount, north, 0",
                "free, 7, 1",
                "free, 7.0, 1",
                "small, 7, 1",
                "small, 07, 0",
                "small, 9000000000000000000, 0",
                "id, " + ID + ", 1",
                "id, north, 0"
            })
    void asTheTenantAndAsAFilter(String name, String text, int rows) {
        Column column = Column.of("Tested", name, ColumnType.TEXT);

        assertThat(List.of(
                        PLANS.count(
                                new Scope(typed(column).tenantColumn(name).build(), text, List.of(), ZoneOffset.UTC)),
                        filtered(column, Operator.EQ, text),
                        filtered(column, Operator.IN, text, "-1", "no \\ such, {value}")))
                .allSatisfy(counted -> {
                    assertThat(counted.rows()).isEqualTo(rows);
                    assertThat(counted.plan())
                            .doesNotContain("Seq Scan")
                            .containsAnyOf("Index Cond", "One-Time Filter: false");
                });
    }

    @Test
    void severalLabelsAreFoundTogetherAndAnUnknownOneExcludesNothing() {
        Column mood = Column.of("Mood", "mood", ColumnType.TEXT);

        assertThat(filtered(mood, Operator.IN, "rare", "it's \"odd\"", "none")).satisfies(counted -> {
            assertThat(counted.rows()).isEqualTo(2);
            assertThat(counted.plan()).contains("Index Cond");
        });
        assertThat(filtered(mood, Operator.NE, "none").rows()).isEqualTo(9903);
    }

    @Test
    void aNumericThatIsReadAsANumberMatchesByValue() {
        var counted = filtered(
                Column.of("Free", "free", ColumnType.NUMBER), Operator.IN, new BigDecimal("7"), new BigDecimal("8"));

        assertThat(counted.rows()).isEqualTo(2);
        assertThat(counted.plan()).contains("Index Cond");
    }
}
