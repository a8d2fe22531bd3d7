package dev.dashboards.app.init;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whose each table's rows are. Once a database has tenants, a table that reaches none belongs to nobody. */
final class Tenancy {
    private static final int MAX_STEPS = 5;

    /** Such a key says where a user has been, or who sent whom, and not who owns the row. */
    private static final Pattern NOT_BELONGING = Pattern.compile(
            "(last|current|default|active|favou?rite|preferred|previous|referr\\w+|partner|invited|related)\\b.*");

    private static final Pattern PEOPLE = Pattern.compile(
            "(.* )?(user|person|member|customer|client|contact|profile|identity|account|guest|patient|employee|staff|admin)");

    /** The foreign keys that lead from a table to one with the tenant's column. There are none if it has that itself. */
    record Path(List<ForeignKey> keys, Table.Column column) {}

    private final Schema schema;
    private final TenantFinder.@Nullable Tenants tenants;
    private final Set<Table> shared;
    private final Set<Table> reachingTenants;
    private final Map<Table, Path> paths = new HashMap<>();

    Tenancy(Schema schema, TenantFinder.@Nullable Tenants tenants, Set<Table> shared) {
        this.schema = schema;
        this.tenants = tenants;
        this.shared = shared;
        this.reachingTenants =
                tenants == null ? Set.of() : schema.reaching(tenants.columns().keySet());
        if (tenants != null) {
            tenants.columns().forEach((table, column) -> paths.put(table, new Path(List.of(), column)));
            paths.keySet().removeAll(shared);
            // A key that every row has leads to the tenant more surely than a shorter one with gaps.
            extendPaths(key -> key.column().isNotNull(), tenants);
            extendPaths(key -> key.column().sample().filled() == 1, tenants);
            extendPaths(key -> true, tenants);
        }
    }

    static boolean meansBelonging(ForeignKey key) {
        return !key.column().is(NOT_BELONGING) || key.role().equals(key.target().noun());
    }

    Optional<Path> pathOf(Table table) {
        return Optional.ofNullable(paths.get(table));
    }

    boolean isShared(Table table) {
        return tenants == null || shared.contains(table);
    }

    boolean listsTenants(Table table) {
        return tenants != null && table.equals(tenants.table());
    }

    /**
     * Whether a row may show what it refers to in a table without a tenant, such as its country's name. People, and
     * whatever a link table gives to tenants, may belong to another one.
     */
    boolean isReferenceData(Table table) {
        return isShared(table)
                || (!paths.containsKey(table)
                        && !PEOPLE.matcher(table.noun()).matches()
                        && !reachingTenants.contains(table)
                        && schema.keysTo(table).stream()
                                .noneMatch(key -> TableKind.isLink(key.from(), schema)
                                        && requireNonNull(tenants).columns().containsKey(key.from())));
    }

    /** Empty if the table is shared or has a tenant. */
    Optional<String> whyLeftOut(Table table) {
        if (isShared(table) || paths.containsKey(table)) {
            return Optional.empty();
        }
        return Optional.of(
                requireNonNull(tenants).ambiguous().contains(table)
                        ? "several of its columns name a tenant; choose one with --tenant-column"
                        : "it reaches no tenant; if every tenant may see all of it, use --shared");
    }

    /** One sentence for the operator. */
    String describe() {
        if (tenants == null) {
            return "No tenants were found, so everyone sees every row. If that is wrong, use --tenant-table or --tenant-column.";
        }
        Table table = tenants.table();
        return table == null
                ? "The tenants are the values of the column "
                        + tenants.columns().values().iterator().next().sql() + "."
                : "The tenant table is " + table.sql() + ", and a tenant's name is its "
                        + requireNonNull(tenants.columns().get(table)).sql() + ".";
    }

    private void extendPaths(Predicate<ForeignKey> isUsable, TenantFinder.Tenants found) {
        for (int step = 0; step < MAX_STEPS; step++) {
            Map<Table, Path> added = new HashMap<>();
            for (Table table : schema.tables) {
                if (!paths.containsKey(table)
                        && !shared.contains(table)
                        && !found.ambiguous().contains(table)) {
                    schema.keysOf(table).stream()
                            .filter(key -> paths.containsKey(key.target()) && meansBelonging(key) && isUsable.test(key))
                            .min(Comparator.comparing((ForeignKey key) ->
                                            PEOPLE.matcher(key.target().noun()).matches())
                                    .thenComparingInt(key -> requireNonNull(paths.get(key.target()))
                                            .keys()
                                            .size()))
                            .ifPresent(key -> added.put(table, through(key)));
                }
            }
            paths.putAll(added);
        }
    }

    private Path through(ForeignKey key) {
        Path rest = requireNonNull(paths.get(key.target()));
        return new Path(Stream.concat(Stream.of(key), rest.keys().stream()).toList(), rest.column());
    }
}
