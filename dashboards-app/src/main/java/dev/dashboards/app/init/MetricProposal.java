package dev.dashboards.app.init;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A declared metric.
 *
 * @param members its keys, apart from the query
 */
record MetricProposal(String name, String title, Map<String, Object> members) {
    private static final int MAX_COUNT = 4;

    /** A query's metrics, with its headline first. */
    static List<MetricProposal> of(QueryProposal query) {
        String noun = query.table.noun();
        Optional<QueryProposal.Field> amount = query.amount.filter(any -> query.currency.isEmpty());
        List<MetricProposal> metrics = new ArrayList<>();
        amount.ifPresent(field -> metrics.add(total(query, field, true)));
        metrics.add(new MetricProposal(
                query.name + ".Count", Names.title(query.table.pluralNoun()), Map.of("aggregation", "Count")));
        amount.ifPresent(field -> metrics.add(over(query, "Average", "Avg", field, "Average per " + noun, true)));
        query.customer.ifPresent(field -> metrics.add(over(
                query,
                "Distinct",
                "CountDistinct",
                field,
                Names.title(Names.plural(ForeignKey.stemOf(field.source()))),
                false)));
        query.roles
                .measures()
                .filter(column -> ColumnRoles.isCounted(column) || query.amount.isEmpty())
                .sorted(Comparator.comparing(column -> !ColumnRoles.isCounted(column)))
                .flatMap(column -> query.own(column).stream())
                .forEach(field -> metrics.add(
                        ColumnRoles.isCounted(field.source())
                                ? total(query, field, false)
                                : over(
                                        query,
                                        "Average",
                                        "Avg",
                                        field,
                                        "Average " + Names.lowerWords(field.title()),
                                        true)));
        return metrics.stream().limit(MAX_COUNT).toList();
    }

    static MetricProposal total(QueryProposal query, QueryProposal.Field field, boolean isMoney) {
        String words = Names.lowerWords(field.title());
        return over(
                query,
                "Total",
                "Sum",
                field,
                words.matches(".*(total|revenue|sales).*") ? field.title() : "Total " + words,
                isMoney);
    }

    private static MetricProposal over(
            QueryProposal query,
            String prefix,
            String aggregation,
            QueryProposal.Field field,
            String title,
            boolean hasTwoDecimals) {
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("aggregation", aggregation);
        members.put("field", field.name());
        if (hasTwoDecimals) {
            members.put("format", Map.of("decimals", 2));
        }
        return new MetricProposal(query.name + "." + prefix + field.name(), title, members);
    }
}
