package dev.dashboards.application.internal.catalog;

import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.Arithmetic;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.Constant;
import dev.dashboards.domain.data.MeasureExpression;
import dev.dashboards.domain.query.RefreshHint;
import dev.dashboards.domain.query.ValueKind;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A resolved figure, with what kind of value it is.
 *
 * @param terms how many operands it has, with all references written out
 * @param refreshHint that of its most changeable part
 */
public record TypedFigure(
        MeasureExpression expression,
        ValueKind valueKind,
        @Nullable String currency,
        int terms,
        RefreshHint refreshHint) {
    static TypedFigure of(AggregateCall call, RefreshHint hint) {
        return new TypedFigure(call, call.valueKind(), call.currency(), 1, hint);
    }

    static TypedFigure of(BigDecimal number) {
        return new TypedFigure(new Constant(number), ValueKind.NUMBER, null, 1, RefreshHint.STATIC);
    }

    /** Money or a duration keeps its unit when it is added to its like, or scaled by something that has no unit. */
    TypedFigure combine(Arithmetic.Operation operation, TypedFigure right) {
        TypedFigure like = switch (operation) {
            case ADD, SUBTRACT ->
                expression instanceof Constant
                        ? right
                        : right.expression instanceof Constant || isLike(right) ? this : null;
            case MULTIPLY -> hasUnit() == right.hasUnit() ? null : hasUnit() ? this : right;
            case DIVIDE -> hasUnit() && !right.hasUnit() ? this : null;
        };

        return new TypedFigure(
                new Arithmetic(expression, operation, right.expression),
                like == null || like.valueKind == ValueKind.DATE ? ValueKind.NUMBER : like.valueKind,
                like == null ? null : like.currency,
                terms + right.terms,
                Collections.max(List.of(refreshHint, right.refreshHint)));
    }

    TypedFigure where(List<Condition> conditions) {
        return new TypedFigure(expression.where(conditions), valueKind, currency, terms, refreshHint);
    }

    /** Of another kind, if one is given. Money takes the currency of the first column in it that has one. */
    TypedFigure as(@Nullable ValueKind kind) {
        if (kind == null || kind == valueKind) {
            return this;
        }
        String code = kind == ValueKind.CURRENCY
                ? expression
                        .calls()
                        .map(AggregateCall::currency)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null)
                : null;
        return new TypedFigure(expression, kind, code, terms, refreshHint);
    }

    TypedFigure refreshed(RefreshHint hint) {
        return new TypedFigure(expression, valueKind, currency, terms, hint);
    }

    private boolean hasUnit() {
        return valueKind == ValueKind.CURRENCY || valueKind == ValueKind.DURATION || valueKind == ValueKind.DATE;
    }

    private boolean isLike(TypedFigure other) {
        return valueKind == other.valueKind && Objects.equals(currency, other.currency);
    }
}
