package dev.dashboards.app.auth;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a provider's claims hold at a path.
 *
 * @param isPresent true also if there is no value to read: the claim is null, the path runs into something that is not
 *     an object, or the provider only says where to fetch it
 */
record Claim(boolean isPresent, @Nullable Object value) {

    /**
     * A name may itself contain dots, as {@code https://example.com/app} does, so every dot is tried as the step into
     * an object. A claim with exactly the name comes first.
     */
    static Claim at(String path, Map<?, ?> claims) {
        if (claims.get(path) != null) {
            return new Claim(true, claims.get(path));
        }
        boolean isPresent = claims.containsKey(path)
                || (claims.get("_claim_names") instanceof Map<?, ?> distributed && distributed.containsKey(path));
        for (int dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
            String name = path.substring(0, dot);
            Claim member = claims.get(name) instanceof Map<?, ?> nested
                    ? at(path.substring(dot + 1), nested)
                    : new Claim(claims.containsKey(name), null);
            if (member.value != null) {
                return member;
            }
            isPresent |= member.isPresent;
        }
        return new Claim(isPresent, null);
    }

    /** Some providers send a list of one where there is one value, and others a number. Several values name nothing. */
    Optional<String> text() {
        Object single = value instanceof List<?> list && list.size() == 1 ? list.get(0) : value;
        return single instanceof String || single instanceof Long ? Optional.of(single.toString()) : Optional.empty();
    }

    List<?> list() {
        return value instanceof List<?> list ? list : Stream.ofNullable(value).toList();
    }
}
