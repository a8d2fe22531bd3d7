package dev.dashboards.domain.formula;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.data.Arithmetic;
import java.math.BigDecimal;
import java.util.stream.Stream;

/** Arithmetic on named figures, such as {@code ([Revenue] - [Cost]) / [Revenue]}. */
@Beta
public sealed interface Formula {
    /** The most characters that a formula may have. */
    int MAX_LENGTH = 500;

    /**
     * Reads {@code + - * /}, brackets, decimal numbers, and names in square brackets.
     *
     * @throws FormulaException at the first character that does not fit
     */
    static Formula parse(String text) {
        return new FormulaParser(text).parse();
    }

    /** The names in it, from left to right. */
    Stream<Reference> references();

    /** A number. */
    record Literal(BigDecimal value) implements Formula {
        @Override
        public Stream<Reference> references() {
            return Stream.empty();
        }
    }

    /**
     * A measure or a metric.
     *
     * @param index where its opening bracket stands, from 0
     */
    record Reference(String name, int index) implements Formula {
        @Override
        public Stream<Reference> references() {
            return Stream.of(this);
        }
    }

    /** Two operands. A negation is a subtraction from zero. */
    record Binary(Formula left, Arithmetic.Operation operation, Formula right) implements Formula {
        @Override
        public Stream<Reference> references() {
            return Stream.concat(left.references(), right.references());
        }
    }
}
