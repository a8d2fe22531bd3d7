package dev.dashboards.jdbi.dialect;

import dev.dashboards.domain.api.Beta;
import java.sql.ResultSet;
import java.sql.SQLException;

/** Reads the current row of a result. */
@Beta
@FunctionalInterface
public interface RowAction {
    /** It must not move the cursor. */
    void accept(ResultSet row) throws SQLException;
}
