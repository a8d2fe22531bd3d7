package dev.dashboards.app.auth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.nimbusds.jose.util.JSONObjectUtils;
import dev.dashboards.app.support.LogLines;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.http.token.AuthenticationLog;
import dev.dashboards.http.token.TokenRefusedException;
import java.text.ParseException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClaimMappingTest {
    private static final ClaimMapping NAMESPACED = new ClaimMapping(
            Map.of(
                    "subject", "https://example.com/app.user",
                    "tenant", "https://example.com/app.tenant",
                    "groups", "https://example.com/app.roles",
                    "permissions", "https://example.com/app.rights"),
            Map.of("region", "https://example.com/app.sales.region"),
            Optional.of("public"),
            Map.of("editors", List.of("edit")));
    private static final String USER = "'https://example.com/app.user': 'ada'";

    private static Caller callerOf(ClaimMapping mapping, String members) {
        try {
            return mapping.callerOf(
                    JSONObjectUtils.parse("{" + members.replace('\'', '"') + "}"), new AuthenticationLog());
        } catch (ParseException e) {
            throw new AssertionError(e);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
        'https://example.com/app':
          {'user': 'ada', 'tenant': 'acme', 'roles': ['editors'], 'rights': 'read', 'sales': {'region': 'EU'}}
        """, """
        'https://example.com/app.user': 'ada', 'https://example.com/app.tenant': 'acme',
        'https://example.com/app.roles': 'editors', 'https://example.com/app.rights': ['read'],
        'https://example.com/app.sales.region': 'EU', 'https://example.com/app': {'tenant': 'other'}
        """, """
        'https://example': {'com/app':
          {'user': 'ada', 'tenant': ['acme'], 'roles': ['editors'], 'rights': 'read', 'sales.region': 'EU'}}
        """})
    void everyPathLeadsIntoANamespace(String claims) {
        Caller caller = callerOf(NAMESPACED, claims);

        assertThat(caller.subject()).isEqualTo("ada");
        assertThat(caller.tenant()).isEqualTo("acme");
        assertThat(caller.groups()).containsExactly("editors");
        assertThat(caller.permissions()).containsExactlyInAnyOrder("read", "edit");
        assertThat(caller.attributes()).isEqualTo(Map.of("region", "EU"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'https://example.com/app.tenant': null",
                "'https://example.com/app': {'tenant': null}",
                "'https://example.com/app': {'tenant': ' '}",
                "'https://example.com/app': {'tenant': []}",
                "'https://example.com/app': {'tenant': [null]}",
                "'https://example.com/app': {'tenant': ['acme', 'other']}",
                "'https://example.com/app': {'tenant': {'id': 'acme'}}",
                "'https://example.com/app': {'tenant': true}",
                "'https://example.com/app': [{'tenant': 'acme'}]",
                "'https://example.com/app': 'tenant=acme'",
                "'_claim_names': {'https://example.com/app.tenant': 'src1'}"
            })
    void anUnusableTenantIsNeverTheDefault(String claim) {
        assertThatThrownBy(() -> callerOf(NAMESPACED, USER + ", " + claim))
                .isInstanceOf(TokenRefusedException.class)
                .hasMessageStartingWith("The claim 'https://example.com/app.tenant' must hold exactly one");
    }

    @Test
    void theDefaultIsLoggedWhereATenantClaimWasExpected() {
        assertThat(LogLines.ofAuthentication(
                        () -> assertThat(callerOf(NAMESPACED, USER).tenant()).isEqualTo("public")))
                .containsExactly("A user gets the default tenant. The subject is 'ada'. The claim"
                        + " 'https://example.com/app.tenant' is missing from [https://example.com/app.user].");
    }

    @Test
    void aServerWithOneTenantNeedsNoTenantClaim() {
        var single = new ClaimMapping(Map.of(), Map.of(), Optional.of("shop"), Map.of());

        assertThat(LogLines.ofAuthentication(() -> assertThat(callerOf(single.forIncompleteClaims(), "'sub': 'ada'")
                                .tenant())
                        .isEqualTo("shop")))
                .isEmpty();
        assertThat(callerOf(single, "'sub': 'ada', 'tenant': 42").tenant()).isEqualTo("42");
    }
}
