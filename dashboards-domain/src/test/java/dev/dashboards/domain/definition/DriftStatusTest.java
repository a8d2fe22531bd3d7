package dev.dashboards.domain.definition;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriftStatusTest {
    @ParameterizedTest
    @CsvSource({
        "1.9.0, 1.10.0, BEHIND",
        "2.0.0, 1.10.0, AHEAD",
        "1.10, 1.10.0, ALIGNED",
        "1.1, 1.10, BEHIND",
        "0.0, 0, ALIGNED",
        "v1.02, 1.2+build.7, ALIGNED",
        "1.0.0-rc.2, 1.0.0-rc.10, BEHIND",
        "1.0.0, 1.0.0-rc.1, AHEAD",
        "1.0-1, 1.0-alpha, BEHIND",
        "1, 99999999999999999999, BEHIND",
        "spring, spring, ALIGNED",
        "spring, 1.0.0, UNKNOWN",
        "1..2, 1.2, UNKNOWN"
    })
    void versionsCompareByNumber(String taken, String registered, DriftStatus expected) {
        assertThat(DriftStatus.between(taken, registered)).isEqualTo(expected);
    }
}
