package dev.dashboards.domain.dashboard;

import static java.util.Objects.requireNonNullElse;

import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The three names of one dashboard and its page, none of which ever changes.
 *
 * @param number positive, and never used again
 * @param uid unique within the tenant
 * @param page null unless the dashboard is a grid
 */
public record Identity(
        String tenant,
        UUID id,
        long number,
        String uid,
        @Nullable PageBinding page) {

    /** The message for text that {@link #isUid} refuses. */
    public static final String NOT_A_UID = "must be at most 40 letters, digits, - and _";

    private static final Pattern UID = Pattern.compile("[A-Za-z0-9_-]{1,40}");

    /**
     * Names a new dashboard.
     *
     * @param uid null for the text of its id
     */
    public static Identity create(String tenant, long number, @Nullable String uid) {
        UUID id = UUID.randomUUID();
        return new Identity(tenant, id, number, requireNonNullElse(uid, id.toString()), null);
    }

    /** The same identity, bound to a page. It is for a grid that has not been stored yet. */
    public Identity on(PageBinding binding) {
        return new Identity(tenant, id, number, uid, binding);
    }

    /** Whether the text is 1 to 40 ASCII letters, digits, hyphens and underscores. */
    public static boolean isUid(String text) {
        return UID.matcher(text).matches();
    }
}
