package dev.dashboards.app.init;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.jdbi.dialect.DuckDbDialect;
import dev.dashboards.jdbi.dialect.MySqlDialect;
import dev.dashboards.jdbi.dialect.PostgresDialect;
import dev.dashboards.jdbi.dialect.SqlDialect;
import java.net.URLDecoder;

/** What an inspection, and the SQL that it proposes, must do differently on each kind of database. */
enum Vendor {
    POSTGRES,
    MYSQL,
    DUCKDB,
    OTHER;

    static Vendor of(SqlDialect dialect) {
        if (dialect instanceof PostgresDialect) {
            return POSTGRES;
        }
        return dialect instanceof MySqlDialect ? MYSQL : dialect instanceof DuckDbDialect ? DUCKDB : OTHER;
    }

    String asText(String value) {
        return "cast(" + value + (this == MYSQL ? " as char)" : " as varchar)");
    }

    /** A parameter that is given a UUID's text. */
    String uuidParameter() {
        return this == MYSQL ? "unhex(replace(?, '-', ''))" : "cast(? as uuid)";
    }

    /** Whether two tenants are the same. MySQL's usual collations would take "a" for "A". */
    String isSameTenant(String one, String other, Table.Column column) {
        return this == MYSQL && column.type() == ColumnType.TEXT
                ? "hex(convert(" + one + " using utf8mb4)) = hex(convert(" + other + " using utf8mb4))"
                : one + " = " + other;
    }

    /** Whether what SQL calls a schema is a catalog to the driver. */
    boolean hasSchemasAsCatalogs() {
        return this == MYSQL;
    }

    /** A value of a URL's parameter, as the driver reads it. */
    String decoded(String value) {
        return this == MYSQL ? value : URLDecoder.decode(value, UTF_8);
    }
}
