package dev.dashboards.jdbi.dialect;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashboards.domain.data.StatementContext;
import dev.dashboards.domain.query.ColumnType;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyOut;
import org.postgresql.util.ByteConverter;

/** Reads rows by {@code COPY} in its binary format, which neither side spends time formatting or waits for batches of. */
record PostgresBulkReader(BulkSelect select, Connection connection) {
    private static final int HEADER_BYTES = 19;
    private static final long DAYS_TO_2000 = LocalDate.of(2000, 1, 1).toEpochDay();
    private static final Instant START_OF_2000 = Instant.parse("2000-01-01T00:00:00Z");

    boolean canRead() throws SQLException {
        return connection.isWrapperFor(PGConnection.class)
                && select.values().stream().noneMatch(value -> value.type() == ColumnType.GEOGRAPHY);
    }

    void read(Consumer<@Nullable Object[]> action) throws SQLException {
        var postgres = connection.unwrap(PGConnection.class);
        String sql = connection.nativeSQL(
                select.select(value -> value.isInteger() ? Sql.of("{0}::int8", value.sql()) : value.sql())
                        .text());
        StatementContext context = StatementContext.current();
        context.onCancel(() -> cancel(postgres));
        try {
            CopyOut copy = postgres.getCopyAPI().copyOut("copy (" + sql + "\n) to stdout (format binary)");
            try {
                readRows(copy, action);
            } catch (RuntimeException e) {
                cancel(postgres);
                skipRest(copy);
                throw e;
            }
        } catch (SQLException e) {
            abortIfLost(e);
            throw e;
        } finally {
            context.onCancel(() -> {});
        }
    }

    /** Each message is one row, and the first has the header before it. */
    private void readRows(CopyOut copy, Consumer<@Nullable Object[]> action) throws SQLException {
        @Nullable Object[] row = new Object[select.values().size()];
        int start = HEADER_BYTES;
        for (byte[] message = copy.readFromCopy(); message != null; message = copy.readFromCopy(), start = 0) {
            ByteBuffer bytes = ByteBuffer.wrap(message).position(start);
            if (bytes.getShort() >= 0) {
                for (int i = 0; i < row.length; i++) {
                    int length = bytes.getInt();
                    row[i] = length < 0
                            ? null
                            : decode(message, bytes, length, select.values().get(i));
                }
                action.accept(row);
            }
        }
    }

    private static @Nullable Object decode(byte[] message, ByteBuffer bytes, int length, BulkSelect.Value value) {
        int at = bytes.position();
        bytes.position(at + length);
        return switch (value.type()) {
            case TEXT -> new String(message, at, length, UTF_8);
            case NUMBER ->
                value.isInteger()
                        ? BigDecimal.valueOf(bytes.getLong(at))
                        : ByteConverter.numeric(message, at, length) instanceof BigDecimal finite ? finite : null;
            case BOOLEAN -> bytes.get(at) != 0;
            case UUID -> new UUID(bytes.getLong(at), bytes.getLong(at + Long.BYTES));
            case DATE -> {
                int days = bytes.getInt(at);
                yield days == Integer.MIN_VALUE || days == Integer.MAX_VALUE
                        ? null
                        : LocalDate.ofEpochDay(DAYS_TO_2000 + days);
            }
            case TIMESTAMP -> {
                long micros = bytes.getLong(at);
                yield micros == Long.MIN_VALUE || micros == Long.MAX_VALUE
                        ? null
                        : START_OF_2000.plus(micros, ChronoUnit.MICROS);
            }
            case GEOGRAPHY -> throw new IllegalArgumentException("A geography is not read in bulk.");
        };
    }

    private static void cancel(PGConnection postgres) {
        try {
            postgres.cancelQuery();
        } catch (SQLException closedOrUnreachable) {
            // It has ended, or its timeout will end it.
        }
    }

    /** The connection cannot be used again until the server has stopped sending. */
    private void skipRest(CopyOut copy) throws SQLException {
        try {
            while (copy.isActive()) {
                copy.readFromCopy();
            }
        } catch (SQLException cancelled) {
            // That is how it ends.
            abortIfLost(cancelled);
        }
    }

    /** After a failure of the network during a copy the driver keeps the connection, on which a rollback would then wait. */
    private void abortIfLost(SQLException failure) throws SQLException {
        if (failure.getCause() instanceof IOException) {
            connection.abort(Runnable::run);
        }
    }
}
