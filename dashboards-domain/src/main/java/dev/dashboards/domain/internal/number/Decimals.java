package dev.dashboards.domain.internal.number;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers in the one form in which results hold them, so that equal figures are equal objects. */
public final class Decimals {
    private static final int QUOTIENT_DIGITS = 16;
    private static final int GROUP_DIGITS = 4;
    private static final int MAX_SCALE = 1_000;

    private Decimals() {}

    /** Without trailing zeros and without an exponent. */
    public static BigDecimal plain(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    /**
     * Digit for digit what PostgreSQL's division and {@code avg} give: at least 16 significant digits, counted in groups
     * of four, and no fewer decimals than either operand has.
     */
    public static BigDecimal quotient(BigDecimal dividend, BigDecimal divisor) {
        int groups = leadingGroup(dividend)
                - leadingGroup(divisor)
                - (leadingDigits(dividend) <= leadingDigits(divisor) ? 1 : 0);
        int scale = Math.max(
                Math.max(QUOTIENT_DIGITS - groups * GROUP_DIGITS, Math.max(dividend.scale(), divisor.scale())), 0);
        return plain(dividend.divide(divisor, Math.min(scale, MAX_SCALE), RoundingMode.HALF_UP));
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
