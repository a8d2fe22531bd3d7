package dev.dashboards.app.auth;

import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.http.token.AuthenticationLog;
import dev.dashboards.http.token.Claims;
import dev.dashboards.http.token.TokenRefusedException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How another issuer's claims become a caller. Each is named by a path, as {@link Claim#at} reads it.
 *
 * @param names from each of our claims to theirs, where they differ
 * @param attributes from an attribute to its claim; if there are none, the claim {@code attributes} holds them
 * @param tenant of everyone who has no tenant claim at all
 * @param groupPermissions what the members of each group get; those of {@code *} go to everyone
 */
public record ClaimMapping(
        Map<String, String> names,
        Map<String, String> attributes,
        Optional<String> tenant,
        Map<String, List<String>> groupPermissions) {
    private static final JsonMapper MAPPER = new JsonMapper();

    /**
     * The mapping for claims that may lack some of the user's. If the operator has named a tenant claim, its absence
     * from those does not show that the user has none, so the default tenant does not apply.
     */
    ClaimMapping forIncompleteClaims() {
        return names.containsKey("tenant")
                ? new ClaimMapping(names, attributes, Optional.empty(), groupPermissions)
                : this;
    }

    /** Throws {@link TokenRefusedException} if a claim is missing or malformed. */
    Caller callerOf(Map<String, Object> claims, AuthenticationLog log) {
        Map<String, @Nullable Object> ours = new HashMap<>();
        Stream.of("exp", "app", "external", "lockedFilters", "attributes")
                .forEach(name -> ours.put(name, claims.get(name)));
        String subject = requiredText(names.getOrDefault("subject", "sub"), claims);
        ours.put("sub", subject);
        ours.put("tenant", tenantOf(subject, claims, log));
        List<?> memberOf =
                Claim.at(names.getOrDefault("groups", "groups"), claims).list();
        Claim permissions = Claim.at(names.getOrDefault("permissions", "permissions"), claims);
        List<Object> granted = new ArrayList<>(
                permissions.value() instanceof String scope ? List.of(scope.split(" ", -1)) : permissions.list());
        groupPermissions.forEach(
                (group, more) -> granted.addAll(group.equals("*") || memberOf.contains(group) ? more : List.of()));
        ours.put("groups", memberOf);
        ours.put("permissions", granted);
        if (!attributes.isEmpty()) {
            Map<String, Object> values = new HashMap<>();
            attributes.forEach((attribute, path) -> Optional.ofNullable(
                            Claim.at(path, claims).value())
                    .ifPresent(value -> values.put(attribute, value)));
            ours.put("attributes", values);
        }
        return Claims.parse(MAPPER.valueToTree(ours).toString());
    }

    private String tenantOf(String subject, Map<String, Object> claims, AuthenticationLog log) {
        String path = names.getOrDefault("tenant", "tenant");
        if (tenant.isEmpty() || Claim.at(path, claims).isPresent()) {
            return requiredText(path, claims);
        }
        if (names.containsKey("tenant")) {
            // A misspelt path looks the same as a user without a tenant.
            log.warn("A user gets the default tenant.", "The subject is '" + subject + "'. " + missing(path, claims));
        }
        return tenant.get();
    }

    private static String requiredText(String path, Map<String, Object> claims) {
        Claim claim = Claim.at(path, claims);
        return claim.text()
                .filter(text -> !text.isBlank())
                .orElseThrow(() -> new TokenRefusedException(
                        TokenRefusedException.Reason.CLAIM,
                        claim.isPresent()
                                ? "The claim '" + path + "' must hold exactly one text or whole number."
                                : missing(path, claims)));
    }

    private static String missing(String path, Map<String, Object> claims) {
        return "The claim '" + path + "' is missing from " + new TreeSet<>(claims.keySet()) + ".";
    }
}
