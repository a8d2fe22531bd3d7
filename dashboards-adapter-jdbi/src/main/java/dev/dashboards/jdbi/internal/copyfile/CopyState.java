package dev.dashboards.jdbi.internal.copyfile;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.dashboards.jdbi.internal.rollup.Rollup;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * What a copy's file says of itself. It is written in the transaction that changes the rows.
 *
 * @param types of the table's columns
 * @param years at least those that any of its times lies in, in UTC
 */
public record CopyState(
        List<StoredType> types, long rows, NavigableSet<Integer> years, Freshness freshness, List<Rollup> rollups) {
    private static final JsonMapper JSON =
            JsonMapper.builder().disable(MapperFeature.AUTO_DETECT_IS_GETTERS).build();

    static CopyState read(CopyConnection connection, String catalog) throws SQLException, IOException {
        List<String> found = new ArrayList<>();
        connection.query("select json from " + catalog + ".state", row -> found.add(row.getString(1)));
        if (found.size() != 1) {
            throw new IOException("The file has " + found.size() + " descriptions of itself.");
        }
        return JSON.readValue(found.get(0), CopyState.class);
    }

    public void write(CopyConnection connection, String catalog) throws SQLException, JsonProcessingException {
        connection.execute("create table if not exists " + catalog + ".state (json varchar)");
        connection.execute("delete from " + catalog + ".state");
        connection.execute("insert into " + catalog + ".state values (?)", JSON.writeValueAsString(this));
    }

    public CopyState withFreshness(Freshness other) {
        return new CopyState(types, rows, years, other, rollups);
    }

    public CopyState withRollups(List<Rollup> others) {
        return new CopyState(types, rows, years, freshness, List.copyOf(others));
    }

    public CopyState withYears(Collection<Integer> more) {
        NavigableSet<Integer> all = new TreeSet<>(years);
        all.addAll(more);
        return new CopyState(types, rows, all, freshness, rollups);
    }
}
