package dev.dashboards.domain.render;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.data.Row;
import java.util.List;

/** Receives an export: first its headings, then its rows. */
public interface Sheet {

    /** Starts the sheet. */
    void headings(List<String> names);

    /** Starts the sheet in place of {@link #headings}, which it calls by default, and says what each column holds. */
    @Beta
    default void columns(List<SheetColumn> columns) {
        headings(columns.stream().map(SheetColumn::name).toList());
    }

    /** Adds a row, with one value for each heading. */
    void row(Row row);
}
