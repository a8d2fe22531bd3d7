package dev.dashboards.app.init;

import dev.dashboards.domain.query.ColumnType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the foreign keys that a schema does not declare. A name proposes each, and the values must bear it out. */
final class KeyInference {
    /** Without a constraint, some rows outlive what they refer to. */
    private static final double MIN_FOUND = 0.8;

    private final Database database;
    private final List<ForeignKey> declared;
    private final Map<String, List<Table>> byNoun = new HashMap<>();
    private final Map<String, List<Table>> byLastWords = new HashMap<>();
    private final Map<String, Set<Table>> byDeclaredColumn = new HashMap<>();
    private final Map<Table, Optional<List<Table.Column>>> keys = new HashMap<>();

    KeyInference(Database database, List<Table> tables, List<ForeignKey> declared) {
        this.database = database;
        this.declared = declared;
        for (Table table : tables) {
            endingsOf(table.noun())
                    .forEach(ending -> (ending.equals(table.noun()) ? byNoun : byLastWords)
                            .computeIfAbsent(ending, none -> new ArrayList<>())
                            .add(table));
        }
        declared.forEach(key -> byDeclaredColumn
                .computeIfAbsent(key.column().words(), none -> new HashSet<>())
                .add(key.target()));
    }

    List<ForeignKey> keysOf(Table table) {
        Set<Table.Column> known = declared.stream()
                .filter(key -> key.from().equals(table))
                .map(ForeignKey::column)
                .collect(Collectors.toSet());
        return table.columns().stream()
                .filter(column -> column.canBeKey() && !known.contains(column))
                .flatMap(column -> targetOf(table, column).flatMap(target -> keyTo(table, column, target)).stream())
                .filter(this::valuesAreFound)
                .toList();
    }

    private Optional<Table> targetOf(Table table, Table.Column column) {
        String stem = ForeignKey.stemOf(column);
        // With a type beside it, an id refers to a different table from row to row.
        if (stem.isEmpty()
                || stem.equals(column.words())
                || table.columns().stream().anyMatch(other -> other.words().equals(stem + " type"))) {
            return Optional.empty();
        }
        return Stream.of(
                        Stream.<Collection<Table>>of(byDeclaredColumn.getOrDefault(column.words(), Set.of())),
                        endingsOf(stem)
                                .flatMap(ending -> ending.equals("org")
                                        ? Stream.of(ending, "organization", "organisation")
                                        : Stream.of(ending))
                                .<Collection<Table>>map(ending -> byNoun.getOrDefault(ending, List.of())),
                        Stream.<Collection<Table>>of(byLastWords.getOrDefault(stem, List.of())))
                .flatMap(candidates -> candidates)
                .filter(candidates -> !candidates.isEmpty())
                .findFirst()
                .map(candidates -> candidates.size() == 1
                        ? candidates
                        : candidates.stream()
                                .filter(other -> other.schema().equals(table.schema()))
                                .toList())
                .filter(candidates -> candidates.size() == 1)
                .map(candidates -> candidates.iterator().next())
                .filter(target -> !target.equals(table));
    }

    /** The table must also have the other columns of a composite key, under the same names. */
    private Optional<ForeignKey> keyTo(Table table, Table.Column column, Table target) {
        return keys.computeIfAbsent(target, this::uniqueKeyOf).flatMap(key -> {
            List<Table.Column> columns = new ArrayList<>();
            for (Table.Column part : key) {
                (key.size() == 1 || isOwnId(target, part) ? Optional.of(column) : table.column(part.name()))
                        .filter(own -> own.type() == part.type())
                        .ifPresent(columns::add);
            }
            return Optional.of(new ForeignKey(table, columns, target, key, true))
                    .filter(any -> columns.size() == key.size() && columns.contains(column));
        });
    }

    /** Where no key is declared, the rows must show that the id is unique, or a join would repeat rows. */
    private Optional<List<Table.Column>> uniqueKeyOf(Table table) {
        return table.uniqueKeys().stream()
                .findFirst()
                .or(() -> table.columns().stream()
                        .filter(column -> column.canBeKey()
                                && isOwnId(table, column)
                                && column.sample().count() == column.sample().distinct())
                        .findFirst()
                        .filter(id -> database.tryRow(
                                        "select count(" + id.sql() + ") - count(distinct " + id.sql() + ") from "
                                                + table.sql(),
                                        List.of())
                                .equals(List.of("0")))
                        .map(List::of));
    }

    private static boolean isOwnId(Table table, Table.Column column) {
        String stem = ForeignKey.stemOf(column);
        return column.words().matches("id|uuid|code")
                || (!stem.equals(column.words())
                        && !stem.isEmpty()
                        && table.noun().endsWith(stem));
    }

    /** A column without values has only its name to go by. */
    private boolean valuesAreFound(ForeignKey key) {
        Table.Column column = key.column();
        List<String> values = column.sample().values();
        if (values.isEmpty()) {
            return true;
        }
        boolean isNumber = column.type() == ColumnType.NUMBER;
        if (isNumber && !values.stream().allMatch(value -> value.matches("-?\\d{1,18}"))) {
            return false;
        }
        String target = key.targetColumns().get(key.columns().indexOf(column)).sql();
        String slots = String.join(
                ", ",
                Collections.nCopies(
                        values.size(),
                        column.type() == ColumnType.UUID ? database.vendor().uuidParameter() : "?"));
        return database
                .tryRow(
                        "select count(distinct " + target + ") from "
                                + key.target().sql() + " where " + target + " in (" + slots + ")",
                        isNumber ? values.stream().map(Long::valueOf).toList() : values)
                .stream()
                .anyMatch(found -> found != null && Long.parseLong(found) >= MIN_FOUND * values.size());
    }

    /** "billing address", and then "address". */
    private static Stream<String> endingsOf(String words) {
        return Stream.iterate(words, rest -> !rest.isEmpty(), rest -> rest.replaceFirst("^\\S* ?", ""));
    }
}
