package dev.dashboards.jdbi.internal.copyfile;

import dev.dashboards.domain.query.ColumnType;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.UUID;

/**
 * The type of one of a copy's columns. That of a number is as wide as the values so far need.
 *
 * @param wholeDigits how many a number can have before its point
 * @param scale how many it has after it
 */
public record StoredType(ColumnType type, int wholeDigits, int scale) {
    /** Up to so many digits fit a long, with which DuckDB computes much faster. */
    public static final int NARROW_DIGITS = 18;

    private static final int MAX_DIGITS = 38;

    public static StoredType of(ColumnType type) {
        return new StoredType(type, 0, 0);
    }

    public boolean holds(BigDecimal number) {
        return number.scale() <= scale && number.precision() - number.scale() <= wholeDigits;
    }

    /** Empty if no type of DuckDB's holds the number beside those so far. */
    public Optional<StoredType> widenedFor(BigDecimal number) {
        var wider = new StoredType(
                type, Math.max(wholeDigits, number.precision() - number.scale()), Math.max(scale, number.scale()));
        return wider.digits() <= MAX_DIGITS ? Optional.of(wider) : Optional.empty();
    }

    public int digits() {
        return wholeDigits + scale;
    }

    /** A point is its latitude and longitude. */
    public String sql() {
        return switch (type) {
            case TEXT -> "varchar";
            case NUMBER -> "decimal(" + (digits() <= NARROW_DIGITS ? NARROW_DIGITS : MAX_DIGITS) + ", " + scale + ")";
            case BOOLEAN -> "boolean";
            case DATE -> "date";
            case TIMESTAMP -> "timestamp";
            case UUID -> "uuid";
            case GEOGRAPHY -> "double[]";
        };
    }
}
