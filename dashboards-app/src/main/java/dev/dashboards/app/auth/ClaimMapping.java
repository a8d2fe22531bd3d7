package dev.dashboards.app.auth;

import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.http.token.Claims;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How another issuer's claims become a caller. A claim is named exactly, or by a path with dots into nested objects.
 *
 * @param names from each of our claims to theirs, where they differ
 * @param attributes from an attribute to its claim; if there are none, the claim {@code attributes} holds them
 * @param tenant of everyone whose claims name none
 * @param groupPermissions what the members of each group get; those of {@code *} go to everyone
 */
public record ClaimMapping(
        Map<String, String> names,
        Map<String, String> attributes,
        Optional<String> tenant,
        Map<String, List<String>> groupPermissions) {
    private static final JsonMapper MAPPER = new JsonMapper();

    /** Empty if a claim is missing or malformed. */
    Optional<Caller> callerOf(Map<String, Object> claims) {
        Map<String, @Nullable Object> ours = new HashMap<>();
        Stream.of("exp", "app", "external", "lockedFilters", "attributes")
                .forEach(name -> ours.put(name, claims.get(name)));
        ours.put("sub", textOf(find(claims, names.getOrDefault("subject", "sub"))));
        ours.put(
                "tenant",
                Optional.ofNullable(textOf(find(claims, names.getOrDefault("tenant", "tenant"))))
                        .or(() -> tenant)
                        .orElse(null));
        Object groups = find(claims, names.getOrDefault("groups", "groups"));
        Object permissions = find(claims, names.getOrDefault("permissions", "permissions"));
        List<?> memberOf = listOf(groups);
        List<Object> granted = new ArrayList<>(
                permissions instanceof String scope ? List.of(scope.split(" ", -1)) : listOf(permissions));
        groupPermissions.forEach(
                (group, more) -> granted.addAll(group.equals("*") || memberOf.contains(group) ? more : List.of()));
        ours.put("groups", memberOf);
        ours.put("permissions", granted);
        if (!attributes.isEmpty()) {
            Map<String, Object> values = new HashMap<>();
            attributes.forEach((attribute, claim) ->
                    Optional.ofNullable(find(claims, claim)).ifPresent(value -> values.put(attribute, value)));
            ours.put("attributes", values);
        }
        return Claims.fromJson(MAPPER.valueToTree(ours).toString());
    }

    /** Some providers send a list of one where there is one value, and others a number. Several values name nothing. */
    private static @Nullable Object textOf(@Nullable Object claim) {
        Object value = claim instanceof List<?> list && list.size() == 1 ? list.get(0) : claim;
        return value instanceof Long number ? number.toString() : value;
    }

    private static List<?> listOf(@Nullable Object claim) {
        return claim instanceof List<?> list ? list : Stream.ofNullable(claim).toList();
    }

    private static @Nullable Object find(Map<?, ?> claims, String name) {
        String[] path = name.split("\\.", 2);
        return !claims.containsKey(name) && path.length > 1 && claims.get(path[0]) instanceof Map<?, ?> nested
                ? find(nested, path[1])
                : claims.get(name);
    }
}
