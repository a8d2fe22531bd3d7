package dev.dashboards.app.init;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.query.ColumnType;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Guesses what a table's columns are good for, from their names, types and samples. It offers none that has a risk. */
final class ColumnRoles {
    static final Pattern STATUS = Pattern.compile(
            "(.* )?(status|state|stage|type|kind|category|channel|method|priority|level|tier|plan|source|role)");
    private static final Pattern PLACE_OR_DEVICE =
            Pattern.compile("(.* )?(country|region|city|segment|browser|os|device|language|rating)");
    private static final Pattern NO_EVENT = Pattern.compile(
            ".*\\b(updated?|modified|changed|edited|last|latest|next|deleted|archived|synced|expir\\w*|due|valid|until|required|reset|locked)\\b.*");
    private static final Pattern EVENT = Pattern.compile(
            "(.* )?(occurred|happened|issued|issuing|placed|recorded|measured|event)( .*)?|date|day|time|timestamp|at|ts");
    private static final Pattern CREATION = Pattern.compile(".*\\b(created?|creation|inserted|added)\\b.*");
    private static final Pattern NO_MEASURE = Pattern.compile(
            "(.* )?\\w*(?<!pa|val|b|flu|liqu|ac)id|.*\\b(key|code|no|nr|number|year|month|day|hour|week|zip|version|lat|latitude|lon|lng|longitude|by|to|position|index|order|sequence|rank|flag|active|port|via)|(is|has) .*");
    private static final Pattern MONEY =
            Pattern.compile(".*\\b(amount|total|subtotal|revenue|sales|cents|pence|cost|spend|paid|fare|charge)\\b.*");
    private static final Pattern SIDE_AMOUNT = Pattern.compile(
            ".*\\b(tax|taxes|vat|discounts?|fees?|refund\\w*|shipping|freight|tip|coupons?|credits?|balance|unit|min|max|limit|replacement|prepaid|due|count|rate)\\b.*");
    private static final Pattern PRICE = Pattern.compile(".*price( in)?( cents)?|unit (amount|cost)( cents)?");
    private static final Pattern QUANTITY = Pattern.compile("(.* )?(quantity|qty)|units|seats|nights");
    private static final Pattern COUNTED =
            Pattern.compile(".*\\b(quantity|qty|count|units|clicks|views|tokens|minutes|hours)");
    private static final Pattern CENTS = Pattern.compile(".*\\b(cents?|pence)");

    private final Table table;
    private final List<Table.Column> plain;

    ColumnRoles(Table table, Schema schema) {
        this.table = table;
        this.plain = table.columns().stream()
                .filter(column -> column.type() != null
                        && schema.riskOf(table, column).isEmpty()
                        && schema.keyThrough(table, column).isEmpty())
                .toList();
    }

    /** When the row's event happened. A column with gaps would hide rows from every period. */
    Optional<Table.Column> time() {
        String stem = table.noun().replaceFirst(".* ", "").replaceFirst("^(.{4}).*", "$1");
        return plain.stream()
                .filter(column -> requireNonNull(column.type()).isTemporal()
                        && !column.is(NO_EVENT)
                        && column.sample().filled() >= 0.9)
                .min(Comparator.comparing((Table.Column column) -> table.rows() == 0
                                ? !column.isNotNull()
                                : column.sample().filled() < 1)
                        .thenComparingInt(column -> column.words().contains(stem)
                                ? 0
                                : column.is(EVENT) ? 1 : column.is(CREATION) ? 2 : 3));
    }

    boolean hasOwnEventTime() {
        return time().filter(time -> !time.is(CREATION)).isPresent();
    }

    /** The columns whose product is the row's main amount: one, or a price and a quantity. Empty if it has none. */
    List<Table.Column> amount() {
        Optional<Table.Column> price =
                measures().filter(column -> column.is(PRICE)).findFirst();
        Optional<Table.Column> quantity =
                measures().filter(column -> column.is(QUANTITY)).findFirst();
        return measures()
                .filter(column -> column.is(MONEY)
                        && !column.is(SIDE_AMOUNT)
                        && !(column.is(PRICE) && !column.words().contains("total"))
                        && !column.is(COUNTED))
                .min(Comparator.comparingInt(
                                (Table.Column column) -> column.words().matches("(grand )?total.*")
                                        ? 0
                                        : column.words().matches(".*(amount|revenue|total).*") ? 1 : 2)
                        .thenComparingInt(column -> column.words().length()))
                .map(List::of)
                .or(() -> price.flatMap(each -> quantity.map(count -> List.of(each, count))))
                .orElse(List.of());
    }

    /** A price without a quantity is an amount only where rows are events, which the table alone does not tell. */
    Optional<Table.Column> price() {
        return measures().filter(column -> column.is(PRICE)).findFirst();
    }

    /** Numbers that are neither keys nor codes. */
    Stream<Table.Column> measures() {
        return plain.stream()
                .filter(column -> column.type() == ColumnType.NUMBER
                        && !column.is(NO_MEASURE)
                        && !column.is(STATUS)
                        && !table.id().equals(Optional.of(column)));
    }

    static boolean isCounted(Table.Column column) {
        return column.is(COUNTED);
    }

    static boolean isInCents(Table.Column column) {
        return column.is(CENTS) && column.type() == ColumnType.NUMBER;
    }

    /** The columns that a person knows a row by: its name or title, or a first and a last name. */
    List<Table.Column> label() {
        String noun = Pattern.quote(table.noun());
        return text("(" + noun + " )?(display |full )?name")
                .map(List::of)
                .or(() -> text("(first|given) ?name")
                        .flatMap(first -> text("(last|family|sur) ?name").map(last -> List.of(first, last))))
                .or(() -> text("(" + noun + " )?(title|label)|" + noun)
                        .or(() -> text("subject|company name|username|domain|sku"))
                        .map(List::of))
                .orElse(List.of());
    }

    /** Text and booleans whose values repeat. In a table with few rows, the name must tell. */
    List<Table.Column> categories() {
        return plain.stream()
                .filter(column -> (column.type() == ColumnType.TEXT || column.type() == ColumnType.BOOLEAN)
                        && !label().contains(column))
                .filter(column -> !column.words()
                        .matches(".*(\\bid|description|comment|notes?|postal code|zip( ?code)?|postcode)"))
                .filter(column -> {
                    Sample sample = column.sample();
                    boolean repeats =
                            sample.distinct() > 1 && sample.distinct() * 2 <= sample.count() && sample.filled() >= 0.6;
                    return repeats || (table.rows() < 20 && isTypicalCategory(column) && sample.distinct() != 1);
                })
                .sorted(Comparator.comparing((Table.Column column) -> !isTypicalCategory(column))
                        .thenComparingInt(column -> column.sample().distinct()))
                .toList();
    }

    static boolean isTypicalCategory(Table.Column column) {
        return column.is(STATUS) || column.is(PLACE_OR_DEVICE);
    }

    Optional<Table.Column> text(String words) {
        return first(ColumnType.TEXT, words);
    }

    Optional<Table.Column> first(ColumnType type, String words) {
        return plain.stream()
                .filter(column -> column.type() == type && column.words().matches(words))
                .findFirst();
    }
}
