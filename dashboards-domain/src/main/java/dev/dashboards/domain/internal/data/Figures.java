package dev.dashboards.domain.internal.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers in the one form in which answers hold them, so that equal figures are equal objects. */
public final class Figures {

    private Figures() {}

    /** Without trailing zeros and without an exponent. */
    public static BigDecimal plain(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    /** To 20 significant digits. */
    public static BigDecimal average(BigDecimal sum, BigDecimal count) {
        return plain(sum.divide(count, new MathContext(20, RoundingMode.HALF_UP)));
    }
}
