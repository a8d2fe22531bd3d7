package dev.dashboards.http.token;

import static java.util.Objects.requireNonNullElse;

import com.nimbusds.jose.util.JSONObjectUtils;
import com.nimbusds.jwt.JWTClaimsSet;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.query.Filter;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A caller as JWT claims. */
public final class Claims {

    private Claims() {}

    /** The caller as a JSON object, for keeping with a credential of the host's own. */
    public static String toJson(Caller caller) {
        return JSONObjectUtils.toJSONString(of(caller));
    }

    /** Reads claims that the host has verified itself. Empty if any is malformed. */
    public static Optional<Caller> fromJson(String json) {
        try {
            return toCaller(JWTClaimsSet.parse(json));
        } catch (ParseException e) {
            return Optional.empty();
        }
    }

    static Map<String, Object> of(Caller caller) {
        Map<String, Object> claims = new LinkedHashMap<>();
        claims.put("sub", caller.subject());
        claims.put("tenant", caller.tenant());
        claims.put("permissions", List.copyOf(caller.permissions()));
        claims.put("groups", List.copyOf(caller.groups()));
        claims.put("attributes", caller.attributes());
        claims.put("lockedFilters", Filter.toJson(caller.lockedFilters()));
        claims.put("external", caller.isExternal());
        caller.app().ifPresent(app -> claims.put("app", app));
        return claims;
    }

    /** Empty if any claim is malformed: skipping a lock that cannot be read would open what it should close. */
    static Optional<Caller> toCaller(JWTClaimsSet claims) {
        try {
            Caller.Builder caller = Caller.builder(
                            requireNonNullElse(claims.getSubject(), ""),
                            requireNonNullElse(claims.getStringClaim("tenant"), ""))
                    .permissions(strings(claims, "permissions"))
                    .groups(strings(claims, "groups"))
                    .external(Boolean.TRUE.equals(claims.getBooleanClaim("external")));
            Optional.ofNullable(claims.getStringClaim("app")).ifPresent(caller::app);
            Optional.ofNullable(claims.getExpirationTime()).ifPresent(expiry -> caller.expiresAt(expiry.toInstant()));
            for (Filter attribute : values(claims, "attributes")) {
                if (attribute.isList()) {
                    return Optional.empty();
                }
                caller.attribute(attribute.key(), attribute.values().get(0));
            }
            values(claims, "lockedFilters").forEach(caller::lockedFilter);
            return Optional.of(caller.build());
        } catch (ParseException | InvalidInputException e) {
            return Optional.empty();
        }
    }

    private static List<String> strings(JWTClaimsSet claims, String name) throws ParseException {
        List<String> strings = requireNonNullElse(claims.getStringListClaim(name), List.of());
        return strings.stream().filter(Objects::nonNull).toList();
    }

    private static List<Filter> values(JWTClaimsSet claims, String name) throws ParseException {
        List<Filter> values = new ArrayList<>();
        for (var member : requireNonNullElse(claims.getJSONObjectClaim(name), Map.<String, Object>of())
                .entrySet()) {
            values.add(
                    Filter.fromJson(member.getKey(), member.getValue()).orElseThrow(() -> new ParseException(name, 0)));
        }
        return values;
    }
}
