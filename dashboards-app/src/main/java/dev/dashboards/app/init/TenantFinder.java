package dev.dashboards.app.init;

import dev.dashboards.app.startup.StartupException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what a database's tenants are: the rows of a table, or else the values of a column that many tables have. */
record TenantFinder(Schema schema) {
    private static final String USUAL = "tenant|org|organi[sz]ation|workspace|account|company|team";
    private static final Pattern USUAL_TABLE = Pattern.compile(USUAL);
    private static final Pattern USUAL_COLUMN =
            Pattern.compile("tenant( ?(id|key|uuid|code|name))?|(org|organi[sz]ation|workspace|account|company) ?id");
    private static final Pattern BUSINESS = Pattern.compile(
            "(\\w+ )?(" + USUAL
                    + "|agency|business|client|clinic|club|firm|gym|hospital|hotel|merchant|practice|project|restaurant|school|shop|site|store|studio)");

    /** Much refers to these in databases without tenants, too. */
    private static final Pattern NO_TENANT = Pattern.compile(
            "(.* )?(user|person|employee|staff|author|artist|member|patient|student|product|item|order|invoice|post|article|film|movie|book|track|album"
                    + "|country|nation|region|state|city|address|location|language|currency|category|type|status|plan|role|tag|date|calendar)");

    /** A table that has such things is a customer of the product, and not one of its users' customers. */
    private static final Pattern OF_A_TENANT =
            Pattern.compile("(.* )?(user|member|membership|api key|invitation|invite|integration|webhook|setting)");

    /**
     * One way to tell tenants apart.
     *
     * @param table null if no table lists them
     * @param columns the column that holds the tenant, in each table that has one
     * @param ambiguous the tables that have several such columns
     */
    record Tenants(@Nullable Table table, String columnName, Map<Table, Table.Column> columns, Set<Table> ambiguous) {
        /** The other's columns win, except in the table that lists the tenants. */
        Tenants withColumnsOf(Tenants other) {
            Map<Table, Table.Column> all = new HashMap<>(columns);
            other.columns.forEach(
                    (of, column) -> all.merge(of, column, (own, theirs) -> of.equals(table) ? own : theirs));
            return new Tenants(table, other.columnName, all, ambiguous);
        }
    }

    private record Candidate(Tenants tenants, int reach, int rank) {}

    /** Empty for a database without tenants. Of equally likely ones, those that the named tables reach win. */
    Optional<Tenants> find(List<Table> named) {
        Stream<Candidate> tables = schema.tables.stream()
                .filter(table -> !schema.keysTo(table).isEmpty())
                .flatMap(table -> asCandidate(table).stream());
        Stream<Candidate> columns = schema.tables.stream()
                .flatMap(table -> table.columns().stream()
                        .filter(column -> column.canBeKey()
                                && column.is(USUAL_COLUMN)
                                && schema.keyThrough(table, column)
                                        .filter(key -> key.column().equals(column))
                                        .isEmpty()))
                .map(Table.Column::words)
                .distinct()
                .map(this::ofColumn)
                .map(tenants -> candidate(tenants, tenants.columnName()));
        return Stream.concat(tables, columns)
                .sorted(Comparator.comparingInt(Candidate::rank)
                        .thenComparing(
                                each -> schema.reaching(each.tenants().columns().keySet())
                                        .containsAll(named))
                        .thenComparingInt(Candidate::reach)
                        .reversed())
                .map(Candidate::tenants)
                .findFirst();
    }

    Tenants ofTable(Table table) {
        List<ForeignKey> keys = schema.keysTo(table).stream()
                .filter(key -> key.columns().size() == 1)
                .toList();
        Table.Column id = mostFrequent(
                        keys.stream().map(key -> key.targetColumns().get(0)))
                .or(table::id)
                .or(() -> table.first(Pattern.compile("id")))
                .orElseThrow(() -> new StartupException("The table " + table.sql()
                        + " has no key of one column. Name the tenants' column with --tenant-column."));
        List<ForeignKey> direct = keys.stream()
                .filter(key -> key.targetColumns().contains(id) && Tenancy.meansBelonging(key))
                .toList();
        String usualName =
                mostFrequent(direct.stream().map(key -> key.column().words())).orElse(id.words());
        Map<Table, Table.Column> columns = new HashMap<>(Map.of(table, id));
        Set<Table> ambiguous = new HashSet<>();
        direct.stream()
                .collect(Collectors.groupingBy(ForeignKey::from))
                .forEach((from, own) -> own.stream()
                        .filter(key -> own.size() == 1
                                || key.role().equals(table.noun())
                                || (key.column().words().equals(usualName)
                                        && !key.role().contains(" ")))
                        .findFirst()
                        .ifPresentOrElse(key -> columns.put(from, key.column()), () -> ambiguous.add(from)));
        return new Tenants(table, usualName, columns, ambiguous);
    }

    /** If the column refers to a table, that lists the tenants. */
    Tenants ofColumn(String name) {
        String words = Names.lowerWords(name);
        Map<Table, Table.Column> columns = new LinkedHashMap<>();
        schema.tables.forEach(table -> table.columns().stream()
                .filter(column -> column.canBeKey() && column.words().equals(words))
                .findFirst()
                .ifPresent(column -> columns.put(table, column)));
        if (columns.isEmpty()) {
            throw new StartupException("No table has a column '" + name + "' that can hold a tenant.");
        }
        Optional<ForeignKey> key = columns.entrySet().stream()
                .flatMap(column -> schema.keyThrough(column.getKey(), column.getValue()).stream())
                .filter(found -> found.columns().size() == 1)
                .findFirst();
        key.ifPresent(found -> columns.put(found.target(), found.targetColumns().get(0)));
        return new Tenants(key.map(ForeignKey::target).orElse(null), words, columns, Set.of());
    }

    private Optional<Candidate> asCandidate(Table table) {
        List<ForeignKey> keys = schema.keysTo(table);
        Optional<String> usualName = Stream.concat(
                        keys.stream()
                                .map(ForeignKey::column)
                                .filter(column -> column.is(USUAL_COLUMN))
                                .map(Table.Column::words),
                        Stream.of(table.noun()).filter(USUAL_TABLE.asMatchPredicate()))
                .findFirst();
        if (keys.stream().noneMatch(key -> key.columns().size() == 1)
                || (usualName.isEmpty() && NO_TENANT.matcher(table.noun()).matches())) {
            return Optional.empty();
        }
        int reach = schema.reaching(List.of(table)).size();
        boolean isReachedByMost = 2 * reach > schema.tables.size();
        boolean hasUsers = keys.stream()
                .anyMatch(key -> OF_A_TENANT.matcher(key.from().noun()).matches());
        boolean isHub = keys.stream().map(ForeignKey::from).distinct().count() >= 2
                && reach >= 4
                && !table.noun().endsWith("customer");
        boolean isLikely = (hasUsers && 3 * reach > schema.tables.size())
                || (isReachedByMost && (isHub || BUSINESS.matcher(table.noun()).matches()));
        return usualName
                .map(name -> candidate(ofTable(table), name))
                .or(() -> isLikely ? Optional.of(new Candidate(ofTable(table), reach, 1)) : Optional.empty());
    }

    /** A usual name wins if most tables reach it, and the word "tenant" does in any case. */
    private Candidate candidate(Tenants tenants, String usualName) {
        int reach = schema.reaching(tenants.columns().keySet()).size();
        return new Candidate(
                tenants, reach, usualName.contains("tenant") ? 3 : 2 * reach > schema.tables.size() ? 2 : 1);
    }

    private static <T> Optional<T> mostFrequent(Stream<T> values) {
        return values
                .collect(Collectors.groupingBy(value -> value, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }
}
