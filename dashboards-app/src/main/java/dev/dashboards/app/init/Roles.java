package dev.dashboards.app.init;

import dev.dashboards.domain.query.ColumnType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Guesses what each of a table's columns is good for, from its name, its type and a sample. */
final class Roles {
    private static final List<String> TENANT_NAMES = List.of(
            "tenant( (id|key|uuid|code|name))?", "(org|organi[sz]ation|workspace|account|company) ?id", "tenantid");
    private static final Pattern SECRET =
            Pattern.compile(".*\\b(pass(word|wd|phrase)?|pwd|secret|token|salt|api key|private key)\\b.*");
    private static final Pattern NO_AMOUNT =
            Pattern.compile(".*(\\b(id|key|code|no|number|year|month|day|zip|version|lat|latitude|lon|lng|longitude))");
    private static final Pattern ADDS_UP =
            Pattern.compile(".*\\b(amount|total|revenue|sales|cost|quantity|qty|count|cents)\\b.*");
    private static final Pattern MAIN_TIME = Pattern.compile(".*\\b(created|order|ordered|issued|occurred|event)\\b.*");
    private static final int MAX_MEASURES = 3;
    private static final int MAX_CATEGORIES = 4;

    /** A declared column. */
    record Declared(String name, Table.Column column, ColumnType type) {
        String title() {
            return Names.title(column.name());
        }

        boolean addsUp() {
            return ADDS_UP.matcher(column.words()).matches();
        }
    }

    final Optional<Table.Column> tenant;
    final List<Declared> declared = new ArrayList<>();

    /** From each column that is not declared to the reason. */
    final Map<Table.Column, String> leftOut = new LinkedHashMap<>();

    Roles(Table table) {
        tenant = TENANT_NAMES.stream()
                .flatMap(name ->
                        table.columns().stream().filter(column -> column.words().matches(name)))
                .filter(column -> column.type() == ColumnType.TEXT
                        || column.type() == ColumnType.NUMBER
                        || column.type() == ColumnType.UUID)
                .findFirst();
        var names = new Names();
        for (Table.Column column : table.columns()) {
            ColumnType type = column.type();
            if (type == null) {
                leftOut.put(column, "no widget can use its type, " + column.databaseType());
            } else if (type == ColumnType.TEXT && SECRET.matcher(column.words()).matches()) {
                leftOut.put(column, "its name suggests a secret");
            } else if (!tenant.equals(Optional.of(column))) {
                declared.add(new Declared(names.claim(column.name()), column, type));
            }
        }
    }

    Optional<Declared> id() {
        return declared.stream().filter(each -> each.column().isKey()).findFirst();
    }

    /** A column with gaps would hide rows from every period. */
    Optional<Declared> time() {
        return declared.stream()
                .filter(each -> each.type().isTemporal())
                .min(Comparator.comparing(
                                (Declared each) -> -each.column().sample().count())
                        .thenComparing(each ->
                                !MAIN_TIME.matcher(each.column().words()).matches()));
    }

    List<Declared> measures() {
        return declared.stream()
                .filter(each -> each.type() == ColumnType.NUMBER
                        && !each.column().isKey()
                        && !NO_AMOUNT.matcher(each.column().words()).matches())
                .sorted(Comparator.comparing(each -> !each.addsUp()))
                .limit(MAX_MEASURES)
                .toList();
    }

    /** Those whose values repeat, the one with fewest first. */
    List<Declared> categories() {
        return declared.stream()
                .filter(each -> each.type() == ColumnType.TEXT || each.type() == ColumnType.BOOLEAN)
                .filter(each -> each.column().sample().distinct() > 1
                        && each.column().sample().distinct() * 2
                                <= each.column().sample().count())
                .sorted(Comparator.comparingLong(each -> each.column().sample().distinct()))
                .limit(MAX_CATEGORIES)
                .toList();
    }

    Optional<Declared> first(ColumnType type, String words) {
        return declared.stream()
                .filter(each -> each.type() == type && each.column().words().matches(words))
                .findFirst();
    }
}
