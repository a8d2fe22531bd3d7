package dev.dashboards.domain.formula;

import dev.dashboards.domain.data.Arithmetic;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A recursive-descent parser. It also takes the signs and spaces that a word processor puts in. */
final class FormulaParser {
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d*)?|\\.\\d+");
    private static final String MINUS = "-−–";

    private final String text;
    private int index;

    FormulaParser(String text) {
        this.text = text;
    }

    Formula parse() {
        if (text.length() > Formula.MAX_LENGTH) {
            throw new FormulaException("is longer than " + Formula.MAX_LENGTH + " characters", Formula.MAX_LENGTH);
        }
        Formula formula = sum();
        if (index < text.length()) {
            throw expected("an operator");
        }
        return formula;
    }

    private Formula sum() {
        Formula left = product();
        while (true) {
            if (take("+")) {
                left = new Formula.Binary(left, Arithmetic.Operation.ADD, product());
            } else if (take(MINUS)) {
                left = new Formula.Binary(left, Arithmetic.Operation.SUBTRACT, product());
            } else {
                return left;
            }
        }
    }

    private Formula product() {
        Formula left = operand();
        while (true) {
            if (take("*×")) {
                left = new Formula.Binary(left, Arithmetic.Operation.MULTIPLY, operand());
            } else if (take("/÷")) {
                left = new Formula.Binary(left, Arithmetic.Operation.DIVIDE, operand());
            } else {
                return left;
            }
        }
    }

    private Formula operand() {
        if (take(MINUS)) {
            return new Formula.Binary(new Formula.Literal(BigDecimal.ZERO), Arithmetic.Operation.SUBTRACT, operand());
        }
        if (take("+")) {
            return operand();
        }
        if (take("(")) {
            Formula inner = sum();
            if (!take(")")) {
                throw expected("an operator or ')'");
            }
            return inner;
        }
        if (take("[")) {
            return reference(index - 1);
        }
        Matcher number = NUMBER.matcher(text).region(index, text.length());
        if (!number.lookingAt()) {
            throw expected("a number, a [name] or '('");
        }
        index = number.end();
        return new Formula.Literal(new BigDecimal(number.group()));
    }

    private Formula reference(int start) {
        int end = text.indexOf(']', index);
        if (end < 0) {
            throw new FormulaException("has a '[' that is never closed", start);
        }
        String name = text.substring(index, end).strip();
        if (name.isEmpty()) {
            throw new FormulaException("needs a name between '[' and ']'", start);
        }
        index = end + 1;
        return new Formula.Reference(name, start);
    }

    /** Skips spaces, and then the next character if it is one of these. */
    private boolean take(String anyOf) {
        while (index < text.length()
                && (Character.isWhitespace(text.charAt(index)) || Character.isSpaceChar(text.charAt(index)))) {
            index++;
        }
        boolean isNext = index < text.length() && anyOf.indexOf(text.charAt(index)) >= 0;
        index += isNext ? 1 : 0;
        return isNext;
    }

    private FormulaException expected(String what) {
        return new FormulaException(
                index < text.length()
                        ? "needs " + what + " in place of '" + Character.toString(text.codePointAt(index)) + "'"
                        : "ends where it needs " + what,
                index);
    }
}
