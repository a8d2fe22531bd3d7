package dev.dashboards.app.auth;

import java.util.HashMap;
import java.util.Map;

/**
 * What an OpenID provider says about a user.
 *
 * @param isComplete false if it refused to give the user info
 */
record UserClaims(Map<String, Object> values, boolean isComplete) {

    /** Where both have a value the ID token wins. Objects are merged, since each may hold part of a namespace. */
    static UserClaims of(Map<String, Object> idToken, Map<String, Object> userInfo) {
        return new UserClaims(merge(idToken, userInfo), true);
    }

    private static Map<String, Object> merge(Map<?, ?> preferred, Map<?, ?> other) {
        Map<String, Object> merged = new HashMap<>();
        other.forEach((name, value) -> merged.put(name.toString(), value));
        preferred.forEach((name, value) -> {
            if (value instanceof Map<?, ?> first && other.get(name) instanceof Map<?, ?> second) {
                merged.put(name.toString(), merge(first, second));
            } else if (value != null || !other.containsKey(name)) {
                merged.put(name.toString(), value);
            }
        });
        return merged;
    }
}
