package dev.dashboards.jdbi.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Other tests prove that nothing depends on a database's defaults only while those are awkward. */
class TestPostgresTest {

    @Test
    void aDatabaseHasAnAwkwardZoneAndCollation() {
        TestPostgres database = TestPostgres.create();

        assertThat(database.select("select lower('I') union all select min(x) from unnest(array['a', 'B']) x"))
                .containsExactly("ı", "a");
        assertThat(
                        database.select(
                                "select unnest(setconfig) from pg_db_role_setting join pg_database d on d.oid = setdatabase where datname = current_database()"))
                .containsExactly("TimeZone=Asia/Kathmandu");
    }
}
