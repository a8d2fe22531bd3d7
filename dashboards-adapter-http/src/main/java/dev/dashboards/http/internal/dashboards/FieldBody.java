package dev.dashboards.http.internal.dashboards;

import dev.dashboards.application.FieldEntry;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.query.Operator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

record FieldBody(
        String name, String label, String type, @Nullable String currencyCode, List<String> operators) {

    static List<FieldBody> of(List<FieldEntry> entries) {
        return entries.stream()
                .map(entry -> new FieldBody(
                        entry.field().name(),
                        entry.label(),
                        entry.field().type().wireName(),
                        entry.field().currency(),
                        entry.operators().stream().flatMap(FieldBody::namesOf).toList()))
                .toList();
    }

    private static Stream<String> namesOf(Operator operator) {
        return operator == Operator.IN ? Stream.of(operator.wireName(), Filter.NOT_IN) : Stream.of(operator.wireName());
    }
}
