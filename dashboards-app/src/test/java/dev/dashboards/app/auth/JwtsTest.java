package dev.dashboards.app.auth;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import dev.dashboards.app.support.LogLines;
import dev.dashboards.app.support.LoopbackProvider;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.http.support.Client;
import java.net.URI;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class JwtsTest {
    private static final LoopbackProvider PROVIDER = new LoopbackProvider();
    private static final Map<String, Object> OF_ACME = Map.of("custom:tenant", "acme");
    private static final ClaimMapping MAPPING = new ClaimMapping(
            Map.of("tenant", "custom:tenant", "groups", "cognito:groups"), Map.of(), Optional.of("public"), Map.of());

    private final Jwts jwts = new Jwts(
            Map.of("DASHBOARDS_JWT_SECRET", Client.SECRET),
            new AuthSettings(
                    Optional.empty(),
                    Optional.of(new AuthSettings.Jwks(
                            URI.create(PROVIDER.url() + "/keys"),
                            PROVIDER.url(),
                            LoopbackProvider.CLIENT,
                            List.of("RS256"))),
                    MAPPING));

    private static String whyRefused(Jwts by, String token) {
        List<String> lines =
                LogLines.ofAuthentication(() -> assertThat(by.verify(token)).isEmpty());
        assertThat(lines).hasSize(1);
        Arrays.stream(token.split("\\.", -1))
                .filter(part -> !part.isEmpty())
                .forEach(part -> assertThat(lines.get(0)).doesNotContain(part));
        return lines.get(0);
    }

    private String whyRefused(String token) {
        return whyRefused(jwts, token);
    }

    /** Cognito's access tokens have no aud. */
    private static String cognitoToken(Map<String, Object> claims) {
        Map<String, Object> all = new HashMap<>(Map.of("token_use", "access", "client_id", LoopbackProvider.CLIENT));
        all.put("aud", null);
        all.putAll(claims);
        return PROVIDER.sign(all);
    }

    @Test
    void eachFaultOfAnIssuersTokenIsNamed() throws JOSEException {
        Map<String, String> forgeries = PROVIDER.forgeries(OF_ACME);

        Map.of(
                        "unsigned", "(malformed)",
                        "expired", "(expired). It expired at 20",
                        "without an expiry", "(claim). The claim 'exp' is missing.",
                        "for another audience", "(audience). Its aud is [billing], which lacks 'dashboards'.",
                        "without an audience", "(audience). It has no aud, and no client_id.",
                        "of another issuer", "(issuer). Its iss is 'https://other.example.com'",
                        "with another algorithm", "(key). No key is known for the algorithm 'RS512'",
                        "with the public key as a secret", "(signature)",
                        "with another key", "(signature)")
                .forEach((fault, line) ->
                        assertThat(whyRefused(forgeries.get(fault))).as(fault).startsWith("Refused a JWT " + line));
    }

    @Test
    void eachFaultOfATokenSignedWithTheSecretIsNamed() {
        Client ada = new Client("").admin("acme");

        assertThat(jwts.verify(ada.jwt())).isPresent();
        assertThat(whyRefused(ada.claim("exp", 1).jwt())).contains("(expired)", "1970-01-01T00:00:01Z");
        assertThat(whyRefused(ada.claim("nbf", 4_102_444_800L).jwt())).contains("not valid before 2100-01-01");
        assertThat(whyRefused(ada.claim("aud", "billing").jwt())).contains("(audience)", "[billing]");
        assertThat(whyRefused(ada.claim("tenant", null).jwt())).contains("The claim 'tenant' is missing.");
        assertThat(whyRefused(ada.claim("permissions", "all").jwt())).contains("(claim)", "permissions");
        assertThat(whyRefused(
                        ada.claim("lockedFilters", Map.of("Re\ngion", Map.of())).jwt()))
                .contains("lockedFilters.Re?gion");
    }

    @Test
    void aServerThatTakesNoJwtsSaysSo() {
        var none = new Jwts(Map.of(), new AuthSettings(Optional.empty(), Optional.empty(), MAPPING));

        assertThat(whyRefused(none, PROVIDER.sign(OF_ACME))).contains("Neither DASHBOARDS_JWT_SECRET nor auth.jwt");
    }

    @Test
    void accessTokensMayStateTheirType() {
        assertThat(List.of("JWT", "application/jwt", "at+jwt", "at+JWT", "application/at+jwt"))
                .allSatisfy(type ->
                        assertThat(jwts.verify(PROVIDER.sign(OF_ACME, type))).isPresent());
        assertThat(whyRefused(PROVIDER.sign(OF_ACME, "logout+jwt"))).contains("(type). Its typ is 'logout+jwt'");
    }

    @Test
    void theClientIdCountsOnlyWhereThereIsNoAudience() {
        Caller caller = jwts.verify(cognitoToken(Map.of("custom:tenant", "acme", "cognito:groups", List.of("editors"))))
                .orElseThrow();

        assertThat(caller.tenant()).isEqualTo("acme");
        assertThat(caller.groups()).containsExactly("editors");
        assertThat(whyRefused(cognitoToken(Map.of("custom:tenant", "acme", "client_id", "billing"))))
                .contains("(audience)", "its client_id is 'billing'");
        assertThat(whyRefused(cognitoToken(Map.of("custom:tenant", "acme", "aud", "billing"))))
                .contains("(audience)", "[billing]");
    }

    @Test
    void anAccessTokenThatLacksTheUsersAttributesGetsNoDefaultTenant() {
        assertThat(whyRefused(cognitoToken(Map.of()))).contains("The claim 'custom:tenant' is missing");
        assertThat(jwts.verify(PROVIDER.sign(Map.of())).map(Caller::tenant)).contains("public");
    }
}
