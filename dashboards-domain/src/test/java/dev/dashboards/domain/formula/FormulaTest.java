package dev.dashboards.domain.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.domain.data.Arithmetic;
import java.math.BigDecimal;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    private static BigDecimal valueOf(Formula formula) {
        if (formula instanceof Formula.Binary binary) {
            return binary.operation().apply(valueOf(binary.left()), valueOf(binary.right()));
        }
        return formula instanceof Formula.Literal literal
                ? literal.value()
                : BigDecimal.valueOf(((Formula.Reference) formula).name().length());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1 + 2 * 3            | 7
        (1 + 2) * 3          | 9
        8 - 4 - 2            | 2
        8 / 4 / 2            | 1
        2 * -[abc]           | -6
        --.5 + 1.            | 1.5
        [ a b ] × 4 ÷ 2 − 1  | 5
        1 / 3                | 0.33333333333333333333
        1 / (2 - 2) + 1      |
        """)
    void itFollowsTheUsualRules(String text, BigDecimal expected) {
        assertThat(valueOf(Formula.parse(text))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        ""          | ends where it needs a number, a [name] or '(' (at character 1)
        [A] / B     | needs a number, a [name] or '(' in place of 'B' (at character 7)
        [A] [B]     | needs an operator in place of '[' (at character 5)
        (1 + 2      | ends where it needs an operator or ')' (at character 7)
        1 + [A      | has a '[' that is never closed (at character 5)
        []          | needs a name between '[' and ']' (at character 1)
        1; drop     | needs an operator in place of ';' (at character 2)
        1e9         | needs an operator in place of 'e' (at character 2)
        """)
    void aFaultIsReportedAtItsPlace(String text, String message) {
        assertThatThrownBy(() -> Formula.parse(text))
                .isInstanceOf(FormulaException.class)
                .hasMessage(message);
    }

    @Test
    void itMayHave500Characters() {
        assertThat(valueOf(Formula.parse("(".repeat(249) + "12" + ")".repeat(249))))
                .isEqualTo("12");
        assertThatThrownBy(() -> Formula.parse("1".repeat(501)))
                .hasMessage("is longer than 500 characters (at character 501)");
    }

    @Test
    void aResultCannotGrowWithoutBound() {
        String huge = "9".repeat(160);
        BigDecimal cube = valueOf(Formula.parse(huge + "*" + huge + "*" + huge));
        assertThat(Arithmetic.Operation.MULTIPLY.apply(cube.multiply(cube), cube))
                .isNull();
    }

    @Provide
    Arbitrary<String> noise() {
        return Arbitraries.of(
                        "1", "0", ".", "5", "+", "-", "*", "/", "(", ")", "[", "]", "[A]", " ", "\u00a0", "\n", "'",
                        "😀", "\ud83d", "e", "٣")
                .list()
                .ofMaxSize(12)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "20261224", tries = 5_000)
    void anyTextIsReadOrRefusedAtAPlaceWithinIt(@ForAll("noise") String text) {
        try {
            assertThat(Formula.parse(text).references()).allMatch(reference -> text.charAt(reference.index()) == '[');
        } catch (FormulaException e) {
            assertThat(Integer.parseInt(e.getMessage().replaceFirst("(?s).*\\(at character (\\d+)\\)", "$1")))
                    .isBetween(1, text.length() + 1);
        }
    }

    @Provide
    Arbitrary<Formula> trees() {
        Arbitrary<Formula> leaves = Arbitraries.integers()
                .between(0, 999)
                .map(number -> new Formula.Literal(BigDecimal.valueOf(number, 1)));
        return Arbitraries.recursive(
                () -> leaves,
                smaller -> Arbitraries.oneOf(
                        leaves,
                        Combinators.combine(smaller, Arbitraries.of(Arithmetic.Operation.class), smaller)
                                .as(Formula.Binary::new)),
                4);
    }

    @Property(seed = "20261224", tries = 1_000)
    void aTreeThatIsWrittenWithTheFewestBracketsIsReadBack(@ForAll("trees") Formula tree) {
        assertThat(Formula.parse(write(tree, 0))).isEqualTo(tree);
    }

    private static String write(Formula formula, int bindingAround) {
        if (!(formula instanceof Formula.Binary binary)) {
            return ((Formula.Literal) formula).value().toPlainString();
        }
        String sign = switch (binary.operation()) {
            case ADD -> "+";
            case SUBTRACT -> "-";
            case MULTIPLY -> "*";
            case DIVIDE -> "/";
        };
        int binding = "+-".contains(sign) ? 1 : 2;
        String text = write(binary.left(), binding) + sign + write(binary.right(), binding + 1);
        return binding < bindingAround ? "(" + text + ")" : text;
    }
}
