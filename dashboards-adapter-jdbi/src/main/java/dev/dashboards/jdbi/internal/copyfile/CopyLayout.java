package dev.dashboards.jdbi.internal.copyfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.CopySettings;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Query;
import dev.dashboards.jdbi.internal.rollup.DemandBuilder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.ZoneId;
import java.time.zone.ZoneRulesProvider;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns of a query's copy. They are numbered, so that no name of the host's becomes SQL here.
 *
 * @param fingerprint stands for all that the copy's contents depend on, beside the data
 */
public record CopyLayout(Query query, String fingerprint) {
    public static final String TENANT = "tenant";

    /** Raising it makes every server copy anew. */
    private static final int FORMAT = 1;

    /** Rollups are cut by this JVM's zone rules, so the version of those counts too. */
    public static CopyLayout of(Query query, String sourceIdentity) {
        Stream<Object> declaration = Stream.of(
                FORMAT,
                ZoneRulesProvider.getVersions("UTC").lastKey(),
                query.name(),
                query.source(),
                sourceIdentity,
                query.table(),
                query.sql(),
                query.tenantColumn(),
                query.timeColumn().map(Column::name),
                query.idColumn().map(Column::name),
                query.copy().map(CopySettings::updatedColumn));
        String text = Stream.concat(
                        declaration,
                        query.columns().stream()
                                .flatMap(column -> Stream.of(column.name(), column.sql(), column.type())))
                .map(part -> part.toString().length() + ":" + part)
                .collect(Collectors.joining());
        try {
            return new CopyLayout(
                    query,
                    HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)), 0, 16));
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("Every JVM has SHA-256.", e);
        }
    }

    public CopySettings settings() {
        return query.copy().orElseThrow();
    }

    public String columnOf(Field field) {
        return "f"
                + query.columns()
                        .indexOf(query.column(field.name())
                                .orElseThrow(
                                        () -> new IllegalArgumentException(query + " has no column " + field.name())));
    }

    /** The tenant's column, or none. */
    public List<String> tenantColumns() {
        return query.tenantColumn().isPresent() ? List.of(TENANT) : List.of();
    }

    /** In the order of the table. */
    public List<String> columns() {
        return Stream.concat(
                        tenantColumns().stream(),
                        IntStream.range(0, query.columns().size()).mapToObj(i -> "f" + i))
                .toList();
    }

    /** The declared name of the column at a place in the table. */
    public String nameAt(int index) {
        return index < tenantColumns().size()
                ? query.tenantColumn().orElseThrow()
                : query.columns().get(index - tenantColumns().size()).name();
    }

    /** The clause that puts a tenant's rows of one period together, so that DuckDB can skip all others. */
    public String orderBy() {
        List<String> order = Stream.concat(
                        tenantColumns().stream(), query.timeColumn().map(time -> columnOf(time.field())).stream())
                .toList();
        return order.isEmpty() ? "" : " order by " + String.join(", ", order);
    }

    /** What a statement in a zone needs of a rollup, so far. */
    public DemandBuilder demandIn(ZoneId zone) {
        return new DemandBuilder(tenantColumns(), this::columnOf, zone);
    }
}
