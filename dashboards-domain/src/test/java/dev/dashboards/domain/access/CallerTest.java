package dev.dashboards.domain.access;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CallerTest {

    private static Caller holding(String... permissions) {
        return Caller.builder("ada", "north").permissions(permissions).build();
    }

    @Test
    void managingIncludesReadingButNotTheCatalogue() {
        assertThat(holding(Permissions.MANAGE).has(Permissions.READ)).isTrue();
        assertThat(holding(Permissions.MANAGE).has(Permissions.CATALOG_READ)).isFalse();
        assertThat(holding(Permissions.READ).has(Permissions.MANAGE)).isFalse();
    }

    @Test
    void aScopedPermissionHoldsForItsDashboardAlone() {
        Caller caller = holding(Permissions.scoped("dashboards:read", "abc"));
        assertThat(caller.has(Permissions.READ, "abc")).isTrue();
        assertThat(caller.has(Permissions.READ, "abcd")).isFalse();
        assertThat(caller.has(Permissions.READ)).isFalse();
        assertThat(caller.has(Permissions.MANAGE, "abc")).isFalse();
    }
}
