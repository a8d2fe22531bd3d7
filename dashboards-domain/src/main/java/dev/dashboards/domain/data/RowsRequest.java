package dev.dashboards.domain.data;

import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Query;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/**
 * Asks for a stretch of rows. Ties in the order are broken by the query's id column, or else by the fields, so that
 * pages neither repeat nor skip a row.
 */
public record RowsRequest(@Override Slice slice, List<Field> fields, List<Sort> order, long offset, int limit)
        implements QueryRequest<Rows> {

    public static final int MAX_ROWS = 20_000;

    public RowsRequest {
        fields = List.copyOf(fields);
        order = List.copyOf(order);
        if (fields.isEmpty() || offset < 0 || limit < 1 || limit > MAX_ROWS) {
            throw new IllegalArgumentException("Rows need a field, an offset from 0 and a limit from 1 to " + MAX_ROWS);
        }
    }

    public RowsRequest orderedBy(List<Sort> keys) {
        return new RowsRequest(slice, fields, keys, offset, limit);
    }

    /** Only one page, counted from 0. */
    public RowsRequest page(int page, int pageSize) {
        return new RowsRequest(slice, fields, order, (long) page * pageSize, pageSize);
    }

    /** Its order, followed by what breaks ties. */
    public List<Sort> totalOrderOn(Query query) {
        List<Field> tieBreakers =
                query.idColumn().map(id -> List.of(id.field())).orElse(fields);
        return Stream.concat(order.stream(), tieBreakers.stream().map(field -> new Sort(field, false)))
                .toList();
    }

    @Override
    public Rows runOn(QuerySource source, Scope scope, Duration timeout) {
        return source.rows(scope, this, timeout);
    }
}
