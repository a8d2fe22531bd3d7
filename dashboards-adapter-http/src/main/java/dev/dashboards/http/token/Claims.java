package dev.dashboards.http.token;

import static java.util.Objects.requireNonNullElse;

import com.nimbusds.jose.util.JSONObjectUtils;
import com.nimbusds.jwt.JWTClaimsSet;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.api.Beta;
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
            return Optional.of(parse(json));
        } catch (TokenRefusedException e) {
            return Optional.empty();
        }
    }

    /**
     * Reads claims that the host has verified itself.
     *
     * @throws TokenRefusedException which names the claim that is missing or malformed
     */
    @Beta
    public static Caller parse(String json) {
        try {
            return toCaller(JWTClaimsSet.parse(json));
        } catch (ParseException e) {
            throw malformed(e);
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

    /** Refuses any malformed claim: skipping a lock that cannot be read would open what it should close. */
    static Caller toCaller(JWTClaimsSet claims) {
        try {
            Caller.Builder caller = Caller.builder(required(claims, "sub"), required(claims, "tenant"))
                    .permissions(strings(claims, "permissions"))
                    .groups(strings(claims, "groups"))
                    .external(Boolean.TRUE.equals(claims.getBooleanClaim("external")));
            Optional.ofNullable(claims.getStringClaim("app")).ifPresent(caller::app);
            Optional.ofNullable(claims.getExpirationTime()).ifPresent(expiry -> caller.expiresAt(expiry.toInstant()));
            for (Filter attribute : values(claims, "attributes")) {
                if (attribute.isList()) {
                    throw new ParseException("attributes." + attribute.key() + " must be a single value", 0);
                }
                caller.attribute(attribute.key(), attribute.values().get(0));
            }
            values(claims, "lockedFilters").forEach(caller::lockedFilter);
            return caller.build();
        } catch (ParseException | InvalidInputException e) {
            throw malformed(e);
        }
    }

    private static TokenRefusedException malformed(Exception cause) {
        return new TokenRefusedException(
                TokenRefusedException.Reason.CLAIM, "A claim is malformed: " + cause.getMessage() + ".");
    }

    private static String required(JWTClaimsSet claims, String name) throws ParseException {
        String value = claims.getStringClaim(name);
        if (value == null) {
            throw new TokenRefusedException(TokenRefusedException.Reason.CLAIM, "The claim '" + name + "' is missing.");
        }
        return value;
    }

    private static List<String> strings(JWTClaimsSet claims, String name) throws ParseException {
        List<String> strings = requireNonNullElse(claims.getStringListClaim(name), List.of());
        return strings.stream().filter(Objects::nonNull).toList();
    }

    private static List<Filter> values(JWTClaimsSet claims, String name) throws ParseException {
        List<Filter> values = new ArrayList<>();
        for (var member : requireNonNullElse(claims.getJSONObjectClaim(name), Map.<String, Object>of())
                .entrySet()) {
            values.add(Filter.fromJson(member.getKey(), member.getValue())
                    .orElseThrow(() -> new ParseException(name + "." + member.getKey() + " has no usable value", 0)));
        }
        return values;
    }
}
