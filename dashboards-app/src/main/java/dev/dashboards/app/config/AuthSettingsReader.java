package dev.dashboards.app.config;

import dev.dashboards.app.auth.AuthSettings;
import dev.dashboards.app.auth.ClaimMapping;
import dev.dashboards.application.config.Section;
import dev.dashboards.application.config.Setting;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the section {@code auth}. */
final class AuthSettingsReader {
    private static final int DEFAULT_SESSION_HOURS = 12;

    private AuthSettingsReader() {}

    static AuthSettings read(Setting setting) {
        Section keys = setting.section("oidc", "jwt", "claims", "defaultTenant", "groupPermissions");
        Section claims = keys.get("claims").section("subject", "tenant", "groups", "permissions", "attributes");
        Map<String, String> names = new HashMap<>();
        Stream.of("subject", "tenant", "groups", "permissions")
                .forEach(name -> claims.get(name).filled().ifPresent(claim -> names.put(name, claim)));
        Map<String, String> attributes = new HashMap<>();
        claims.get("attributes")
                .entries()
                .forEach((attribute, claim) ->
                        claim.required().filled().ifPresent(name -> attributes.put(attribute, name)));
        Map<String, List<String>> permissions = new HashMap<>();
        keys.get("groupPermissions").entries().forEach((group, granted) -> permissions.put(group, granted.texts()));
        return new AuthSettings(
                Optional.of(keys.get("oidc")).filter(Setting::isPresent).flatMap(AuthSettingsReader::oidc),
                Optional.of(keys.get("jwt")).filter(Setting::isPresent).flatMap(AuthSettingsReader::jwks),
                new ClaimMapping(names, attributes, keys.get("defaultTenant").filled(), permissions));
    }

    private static Optional<AuthSettings.Oidc> oidc(Setting setting) {
        Section keys = setting.section("issuer", "clientId", "clientSecret", "scopes", "sessionHours");
        String clientId = keys.get("clientId").required().filled().orElse("");
        Optional<String> secret = keys.get("clientSecret").filled();
        List<String> scopes =
                keys.get("scopes").isPresent() ? keys.get("scopes").texts() : List.of("profile", "email");
        keys.get("scopes").require(scopes.stream().allMatch(scope -> scope.matches("\\S+")), "must each be one word");
        Duration lifetime = Duration.ofHours(keys.get("sessionHours").integer(1).orElse(DEFAULT_SESSION_HOURS));
        return keys.get("issuer")
                .required()
                .webAddress()
                .map(issuer -> new AuthSettings.Oidc(issuer, clientId, secret, scopes, lifetime));
    }

    private static Optional<AuthSettings.Jwks> jwks(Setting setting) {
        Section keys = setting.section("jwksUrl", "issuer", "audience", "algorithms");
        String issuer = keys.get("issuer").required().filled().orElse("");
        String audience = keys.get("audience").required().filled().orElse("");
        List<String> algorithms =
                keys.get("algorithms").isPresent() ? keys.get("algorithms").texts() : List.of("RS256");
        keys.get("algorithms")
                .require(
                        !algorithms.isEmpty() && AuthSettings.ALGORITHMS.containsAll(algorithms),
                        "must list some of " + String.join(", ", AuthSettings.ALGORITHMS));
        return keys.get("jwksUrl")
                .required()
                .webAddress()
                .map(url -> new AuthSettings.Jwks(url, issuer, audience, algorithms));
    }
}
