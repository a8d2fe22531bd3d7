package dev.dashboards.domain.render;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.query.Operator;
import java.util.Set;

/**
 * What viewers set with a control. A public link takes from a request only what the controls on its dashboard offer.
 */
@Beta
public sealed interface ControlInput {
    /**
     * Filters on one field of the widget's query. They do not narrow the control's own data. {@link Operator#IS_NULL}
     * stands for the choice of null, and not for its opposite.
     */
    record Filters(String field, Set<Operator> operators) implements ControlInput {
        /** Copies the set. */
        public Filters {
            operators = Set.copyOf(operators);
        }

        /** Whether a filter is on the field, ignoring case, and has one of the operators. */
        public boolean offers(Filter filter) {
            return field.equalsIgnoreCase(filter.fieldName())
                    && filter.operator()
                            .filter(operators::contains)
                            .filter(operator -> operator != Operator.IS_NULL
                                    || filter.values().stream()
                                            .allMatch(value -> value.isEmpty() || value.equalsIgnoreCase("true")))
                            .isPresent();
        }

        /**
         * Whether a filter is the control's own choice. A click on a chart chooses by {@code eq} what a list chooses by
         * {@code in}, so those two stand for each other.
         */
        public boolean isChoice(Filter filter) {
            boolean choosesValues = operators.contains(Operator.EQ) || operators.contains(Operator.IN);
            return offers(filter)
                    || (choosesValues && new Filters(field, Set.of(Operator.EQ, Operator.IN)).offers(filter));
        }
    }

    /** The bucket of every time key. */
    record Grain() implements ControlInput {}
}
