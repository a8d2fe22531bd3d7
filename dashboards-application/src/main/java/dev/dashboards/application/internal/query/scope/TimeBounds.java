package dev.dashboards.application.internal.query.scope;

import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Operator;
import dev.dashboards.domain.time.Period;
import dev.dashboards.domain.time.Times;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads the conditions on a time field as bounds of a period. A date stands for its whole day in the zone. */
public record TimeBounds(Field field, ZoneId zone) {
    private static final Set<Operator> EXCLUSIONS = Set.of(Operator.NE, Operator.IS_NOT_NULL);

    /** Whether the condition says where in time the rows are, and not just where they are not. */
    public boolean isBound(Condition condition) {
        return condition.field().equals(field) && !EXCLUSIONS.contains(condition.operator());
    }

    /** What the conditions leave of a period. Empty if that is nothing, a single instant, or several stretches. */
    public Optional<Period> narrow(Period period, List<Condition> conditions) {
        Instant from = period.from();
        Instant to = period.to();
        for (Condition condition : conditions.stream().filter(this::isBound).toList()) {
            if (condition.values().size() != 1) {
                return Optional.empty();
            }
            Object value = condition.values().get(0);
            Instant start = value instanceof LocalDate day ? Times.midnight(day, zone) : (Instant) value;
            Instant end = value instanceof LocalDate day ? Times.midnight(day.plusDays(1), zone) : start;
            Operator operator = condition.operator();
            if (operator != Operator.LT && operator != Operator.LTE) {
                from = Collections.max(List.of(from, operator == Operator.GT ? end : start));
            }
            if (operator != Operator.GT && operator != Operator.GTE) {
                to = Collections.min(List.of(to, operator == Operator.LT ? start : end));
            }
        }
        return from.isBefore(to) ? Optional.of(new Period(from, to)) : Optional.empty();
    }
}
