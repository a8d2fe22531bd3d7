package dev.dashboards.app.init;

import dev.dashboards.app.startup.StartupException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a database holds, and whose it is.
 *
 * @param wanted the tables to declare
 * @param unreadable by a table's name, why it could not be read
 */
record Inspection(
        Schema schema, Tenancy tenancy, List<Table> wanted, List<ForeignKey> inferred, Map<String, String> unreadable) {
    /** It reads all tables even if some are named, since the way to a tenant may lead through any. */
    static Inspection of(Database database, InitOptions options, Consumer<String> progress) throws SQLException {
        TableList list = TableList.of(database);
        List<TableList.Listed> named = Stream.of(
                        options.tables().stream(), options.shared().stream(), Stream.ofNullable(options.tenantTable()))
                .flatMap(names -> names)
                .map(list::find)
                .toList();
        List<TableList.Listed> toRead = list.all().stream()
                .filter(listed -> listed.isWantedByDefault() || named.contains(listed))
                .toList();
        var reader = new TableReader(database);
        Map<TableList.Listed, Table> tables = new LinkedHashMap<>();
        Map<String, String> unreadable = new LinkedHashMap<>();
        for (TableList.Listed listed : toRead) {
            progress.accept("Reading table " + (tables.size() + unreadable.size() + 1) + " of " + toRead.size() + ": "
                    + listed.sql());
            try {
                tables.put(listed, reader.read(listed));
            } catch (SQLException e) {
                database.endTransaction();
                unreadable.put(listed.sql(), new StartupException("it cannot be read", e).getMessage());
            }
        }
        List<Table> all = List.copyOf(tables.values());
        List<ForeignKey> declared = declaredKeys(reader, all);
        var inference = new KeyInference(database, all, declared);
        List<ForeignKey> inferred = new ArrayList<>();
        for (Table table : all) {
            progress.accept("Looking for keys that " + table.sql() + " does not declare");
            inferred.addAll(inference.keysOf(table));
        }
        var schema = new Schema(
                database.vendor(),
                all,
                Stream.concat(declared.stream(), inferred.stream()).toList());
        Function<List<String>, List<Table>> find = names -> names.stream()
                .flatMap(name -> Stream.ofNullable(tables.get(list.find(name))))
                .distinct()
                .toList();
        var tenancy = new Tenancy(
                schema, tenantsOf(schema, options, find).orElse(null), Set.copyOf(find.apply(options.shared())));
        if (!options.tables().isEmpty()) {
            unreadable
                    .keySet()
                    .retainAll(named.stream().map(TableList.Listed::sql).toList());
        }
        return new Inspection(
                schema, tenancy, options.tables().isEmpty() ? all : find.apply(options.tables()), inferred, unreadable);
    }

    private static Optional<TenantFinder.Tenants> tenantsOf(
            Schema schema, InitOptions options, Function<List<String>, List<Table>> find) {
        var finder = new TenantFinder(schema);
        Optional<TenantFinder.Tenants> byTable = Optional.ofNullable(options.tenantTable())
                .map(name -> finder.ofTable(find.apply(List.of(name)).stream()
                        .findFirst()
                        .orElseThrow(() -> new StartupException("The tenant table '" + name + "' cannot be read."))));
        Optional<TenantFinder.Tenants> byColumn =
                Optional.ofNullable(options.tenantColumn()).map(finder::ofColumn);
        return byTable.map(tenants -> byColumn.map(tenants::withColumnsOf).orElse(tenants))
                .or(() -> byColumn)
                .or(() -> finder.find(find.apply(options.tables())));
    }

    private static List<ForeignKey> declaredKeys(TableReader reader, List<Table> tables) throws SQLException {
        Map<List<String>, Table> byName = tables.stream()
                .collect(Collectors.toMap(table -> List.of(table.schema(), table.name()), table -> table));
        List<ForeignKey> keys = new ArrayList<>();
        for (Table table : tables) {
            for (TableReader.DeclaredKey key : reader.foreignKeys(table)) {
                Table target = byName.get(List.of(key.targetSchema(), key.targetName()));
                if (target != null) {
                    keys.add(new ForeignKey(
                            table, columns(table, key.columns()), target, columns(target, key.targetColumns()), false));
                }
            }
        }
        return keys.stream().distinct().toList();
    }

    private static List<Table.Column> columns(Table table, List<String> names) {
        return names.stream().map(name -> table.column(name).orElseThrow()).toList();
    }
}
