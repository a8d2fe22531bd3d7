package dev.dashboards.app.init;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.query.ColumnType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The query for one table: its own columns, the readable ones of what it refers to, and its main amount. */
final class QueryProposal {
    private static final Pattern CUSTOMER = Pattern.compile(
            "(.* )?(customer|client|buyer|user|person|member|patient|student|guest|visitor|session|subscriber)");
    private static final Pattern CURRENCY = Pattern.compile("(.* )?currency( code| id)?");
    private static final String DECLARATION = "%s: { sql: %s, type: %s }";
    private static final int CATEGORIES_OF_A_JOIN = 2;
    private static final int DETAIL_COLUMNS = 8;

    /**
     * A declared column.
     *
     * @param depth how many joins away it is
     * @param source the column of a table that it is made from, or the first of them
     */
    record Field(String name, String title, String sql, ColumnType type, int depth, Table.Column source) {}

    final String name;
    final Table table;
    final List<Field> fields = new ArrayList<>();

    /** What rows can be grouped by, the most telling first. */
    final List<Field> dimensions = new ArrayList<>();

    final ColumnRoles roles;
    final Optional<Field> time;
    final Optional<Field> amount;
    final Optional<Field> customer;

    /** The currency of the amount, if the rows have several. Such amounts do not add up. */
    final Optional<Field> currency;

    /** The table that {@link #time} is in. */
    Table timeTable;

    private final Schema schema;
    private final Optional<Tenancy.Path> tenantPath;
    private final JoinTree joins;
    private final Names names = new Names();
    private final SelectStatement statement;
    private final List<String> comments = new ArrayList<>();
    private final Optional<String> tenantColumn;

    QueryProposal(String name, Table table, Schema schema, Tenancy tenancy) {
        this.name = name;
        this.table = table;
        this.timeTable = table;
        this.schema = schema;
        this.roles = new ColumnRoles(table, schema);
        this.tenantPath = tenancy.pathOf(table);
        this.joins = new JoinTree(table, schema, tenancy);
        this.statement = new SelectStatement(joins);
        tenantColumn = tenantPath.map(path -> path.keys().isEmpty()
                ? path.column().sql()
                : statement.select(joins.tenant().orElseThrow(), "tenant"));
        table.columns().forEach(column -> declareOwn(column, tenancy));
        roles.categories().forEach(column -> own(column).ifPresent(dimensions::add));
        amount = declareAmount();
        List<JoinTree.Node> reachable = joins.reachable();
        // An order's line happens when the order does, and is for the order's customer.
        Optional<JoinTree.Node> parent = reachable.stream()
                .filter(node -> node.path().size() == 1 && TableKind.of(node.table(), schema) == TableKind.FACT)
                .findFirst();
        time = roles.time().flatMap(this::own).or(() -> parent.flatMap(this::declareTimeOf));
        customer = customerOf(table)
                .flatMap(this::own)
                .or(() -> parent.flatMap(node ->
                        customerOf(node.table()).map(column -> declareJoined(node, List.of(column), column.words()))));
        currency = amount.flatMap(any -> mixedCurrencyOf(table)
                .flatMap(this::own)
                .or(() -> parent.flatMap(node -> mixedCurrencyOf(node.table())
                        .map(column -> declareJoined(node, List.of(column), "currency")))));
        // What a row refers to is known by its name first, and by its other columns only after that.
        reachable.forEach(this::declareLabel);
        reachable.forEach(this::declareCategories);
    }

    Optional<Field> own(Table.Column column) {
        return fields.stream()
                .filter(field -> field.depth() == 0 && field.source().equals(column))
                .findFirst();
    }

    /** The id, the time, the dimensions that are nearest, and the amount. */
    List<String> detailColumns() {
        List<Field> first = Stream.of(
                        table.id().flatMap(this::own).stream(),
                        time.stream(),
                        roles.label().stream().flatMap(column -> own(column).stream()),
                        dimensions.stream().sorted(Comparator.comparingInt(Field::depth)),
                        fields.stream()
                                .filter(field -> field.depth() == 0
                                        && schema.keyThrough(table, field.source())
                                                .isEmpty()))
                .flatMap(some -> some)
                .filter(field -> field.type() != ColumnType.GEOGRAPHY && !amount.equals(Optional.of(field)))
                .distinct()
                .limit(amount.isPresent() ? DETAIL_COLUMNS - 1 : DETAIL_COLUMNS)
                .toList();
        return Stream.concat(first.stream(), amount.stream()).map(Field::name).toList();
    }

    /** A statement for the tenant of some row; empty if the query is shared. */
    Optional<String> selectTenant() {
        return joins.tenant()
                .map(tenant -> "select " + tenant + " " + String.join(" ", joins.lines()) + " where " + tenant
                        + " is not null");
    }

    /** Who sees which rows. */
    String describeTenancy() {
        return tenantPath
                .map(path ->
                        "each tenant sees its own rows, by " + path.column().sql()
                                + (path.keys().isEmpty()
                                        ? ""
                                        : path.keys().stream()
                                                .map(key -> key.target().sql())
                                                .collect(Collectors.joining(" and ", " through ", ""))))
                .orElse("shared across tenants: every tenant sees every row");
    }

    void writeTo(Yaml yaml, String source) {
        yaml.line("  %s:", name).line("    source: %s", source);
        statement.writeTo(yaml);
        tenantColumn.ifPresentOrElse(
                column -> yaml.line("    tenantColumn: %s", column),
                () -> yaml.comment(
                                "    ",
                                "SHARED: every tenant sees every row. If that is wrong, replace the next line with tenantColumn: <column>.")
                        .line("    sharedAcrossTenants: true"));
        time.ifPresent(field -> yaml.line("    timeColumn: %s", field.name()));
        table.id().flatMap(this::own).ifPresent(id -> yaml.line("    idColumn: %s", id.name()));
        if (!detailColumns().isEmpty()) {
            yaml.line("    detailColumns: [%s]", detailColumns());
        }
        yaml.line("    columns:");
        fields.forEach(field -> yaml.line(
                "      " + DECLARATION, field.name(), field.sql(), field.type().wireName()));
        comments.forEach(comment -> yaml.comment("      ", comment));
    }

    private void declareOwn(Table.Column column, Tenancy tenancy) {
        ColumnType type = column.type();
        Optional<Risk> risk = schema.riskOf(table, column);
        Optional<Table> target = schema.keyThrough(table, column).map(ForeignKey::target);
        boolean isTenant = tenantPath
                .filter(path -> path.keys().isEmpty() && path.column().equals(column))
                .isPresent();
        if (type == null) {
            comments.add(column.name() + " is left out: no widget can use its type, " + column.databaseType() + ".");
        } else if (risk.isPresent() && risk.get().isSecret()) {
            comments.add(column.name() + " is left out: " + risk.get().reason + ".");
        } else if (risk.isPresent()) {
            comments.add(Yaml.format(DECLARATION, names.claim(column.name()), column.sql(), type.wireName())
                    + "  # Switched off: " + risk.get().reason + ".");
        } else if (!isTenant
                && target.filter(other ->
                                tenancy.listsTenants(other) || (type == ColumnType.TEXT && Risk.holdsSecrets(other)))
                        .isPresent()) {
            comments.add(column.name() + " is left out: it names a row of "
                    + target.get().sql() + ".");
        } else if (!isTenant || tenancy.listsTenants(table)) {
            boolean isInCents = ColumnRoles.isInCents(column);
            String words = isInCents ? Amounts.wordsWithoutCents(column) : Names.words(column.name());
            fields.add(new Field(
                    names.claim(words),
                    Names.title(words),
                    isInCents ? column.sql() + " * 0.01" : column.sql(),
                    type,
                    0,
                    column));
        }
    }

    private Optional<Field> declareAmount() {
        List<Table.Column> factors = roles.amount();
        if (factors.size() < 2) {
            return factors.stream()
                    .findFirst()
                    .or(() -> roles.price().filter(any -> roles.label().isEmpty()))
                    .flatMap(this::own);
        }
        String product = factors.stream()
                .map(factor -> Amounts.exactly(factor, schema.vendor))
                .collect(Collectors.joining(" * "));
        var field = new Field(names.claim("amount"), "Amount", product, ColumnType.NUMBER, 0, factors.get(0));
        fields.add(field);
        return Optional.of(field);
    }

    private Optional<Field> declareTimeOf(JoinTree.Node node) {
        return new ColumnRoles(node.table(), schema).time().map(column -> {
            timeTable = node.table();
            return declareJoined(node, List.of(column), withRole(node, column));
        });
    }

    private Optional<Table.Column> customerOf(Table of) {
        return of.columns().stream()
                .filter(column -> column.canBeKey()
                        && schema.riskOf(of, column).isEmpty()
                        && !of.id().equals(Optional.of(column)))
                .filter(column -> CUSTOMER.matcher(ForeignKey.stemOf(column)).matches())
                .min(Comparator.comparing(column -> column.words().contains("session")));
    }

    private Optional<Table.Column> mixedCurrencyOf(Table of) {
        return of.first(CURRENCY)
                .filter(column -> column.canBeKey()
                        && column.sample().distinct() != 1
                        && column.sample().filled() > 0);
    }

    private void declareLabel(JoinTree.Node node) {
        List<Table.Column> label = new ColumnRoles(node.table(), schema).label();
        if (!label.isEmpty()) {
            dimensions.add(declareJoined(node, label, node.role()));
        }
    }

    private void declareCategories(JoinTree.Node node) {
        new ColumnRoles(node.table(), schema)
                .categories().stream()
                        .filter(column -> !column.is(CURRENCY))
                        .limit(CATEGORIES_OF_A_JOIN)
                        .forEach(
                                column -> dimensions.add(declareJoined(node, List.of(column), withRole(node, column))));
    }

    private Field declareJoined(JoinTree.Node node, List<Table.Column> columns, String words) {
        String values = columns.stream().map(node::sqlOf).collect(Collectors.joining(", "));
        String sql = statement.select(
                joins.guarded(node, columns.size() == 1 ? values : "nullif(concat_ws(' ', " + values + "), '')"),
                words + (words.contains(" ") ? "" : " " + columns.get(0).words().replaceFirst(".* ", "")));
        var field = new Field(
                names.claim(words),
                Names.title(words),
                sql,
                requireNonNull(columns.get(0).type()),
                node.path().size(),
                columns.get(0));
        fields.add(field);
        return field;
    }

    /** "Billing country" needs no more words, but "level" does. */
    private String withRole(JoinTree.Node node, Table.Column column) {
        boolean isClear = column.words().contains(" ")
                && fields.stream().noneMatch(field -> field.title().equalsIgnoreCase(column.words()));
        return isClear || column.words().startsWith(node.role()) ? column.words() : node.role() + " " + column.words();
    }
}
