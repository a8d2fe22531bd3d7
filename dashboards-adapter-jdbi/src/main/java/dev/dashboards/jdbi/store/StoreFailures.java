package dev.dashboards.jdbi.store;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.fault.DashboardsException;
import java.sql.SQLException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jdbi.v3.core.ConnectionException;
import org.jdbi.v3.core.JdbiException;

/** Says what a failed statement on the store's database means to a caller. */
@Beta
public final class StoreFailures {
    /** SQLSTATE classes: connection exception, insufficient resources, operator intervention. */
    private static final Pattern OUTAGE = Pattern.compile("(08|53|57)...");

    private static final String READ_ONLY = "25006";
    private static final String UNTRANSLATABLE_CHARACTER = "22P05";

    private StoreFailures() {}

    /** The refusal for an outage, a read-only database, or a text that the database's encoding cannot hold; otherwise empty. */
    public static Optional<DashboardsException> explain(JdbiException failure) {
        String state = failure.getCause() instanceof SQLException cause ? String.valueOf(cause.getSQLState()) : "";
        if (failure instanceof ConnectionException || OUTAGE.matcher(state).matches()) {
            return Optional.of(Database.unavailable(failure));
        }
        return switch (state) {
            case READ_ONLY ->
                Optional.of(new DashboardsException(
                        DashboardsException.Reason.STORE_UNAVAILABLE,
                        "The database is read-only, so nothing can be changed now.",
                        failure));
            case UNTRANSLATABLE_CHARACTER ->
                Optional.of(new DashboardsException(
                        DashboardsException.Reason.RULE_VIOLATED,
                        "The text has a character that cannot be stored, because the database's encoding is not UTF-8.",
                        failure));
            default -> Optional.empty();
        };
    }
}
