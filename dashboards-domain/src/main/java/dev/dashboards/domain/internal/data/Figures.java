package dev.dashboards.domain.internal.data;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers in the one form in which answers hold them, so that equal figures are equal objects. */
public final class Figures {
    private static final int AVERAGE_DIGITS = 16;
    private static final int GROUP_DIGITS = 4;
    private static final int MAX_SCALE = 1_000;

    private Figures() {}

    /** Without trailing zeros and without an exponent. */
    public static BigDecimal plain(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    /**
     * Digit for digit what PostgreSQL's {@code avg} gives: at least 16 significant digits, counted in groups of four,
     * and no fewer decimals than the sum has.
     */
    public static BigDecimal average(BigDecimal sum, BigDecimal count) {
        int groups = leadingGroup(sum) - leadingGroup(count) - (leadingDigits(sum) <= leadingDigits(count) ? 1 : 0);
        int scale = Math.max(Math.max(AVERAGE_DIGITS - groups * GROUP_DIGITS, sum.scale()), 0);
        return plain(sum.divide(count, Math.min(scale, MAX_SCALE), RoundingMode.HALF_UP));
    }

    private static int leadingGroup(BigDecimal number) {
        return Math.floorDiv(number.precision() - number.scale() - 1, GROUP_DIGITS);
    }

    private static int leadingDigits(BigDecimal number) {
        return number.abs()
                .scaleByPowerOfTen(-leadingGroup(number) * GROUP_DIGITS)
                .intValue();
    }
}
