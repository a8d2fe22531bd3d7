package dev.dashboards.domain.access;

import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.query.Filter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Someone whom the host has authenticated. Everything that they see is narrowed to their tenant. */
public final class Caller {

    /** How the subject of an embedding token starts. See {@link #isEmbedded}. */
    public static final String EMBEDDED_SUBJECT_PREFIX = "embedded:";

    private final String subject;
    private final String tenant;
    private final Set<String> permissions;
    private final Set<String> groups;
    private final Map<String, String> attributes;
    private final List<Filter> lockedFilters;
    private final @Nullable String app;
    private final boolean external;
    private final @Nullable Instant expiresAt;

    private Caller(Builder builder) {
        subject = builder.subject;
        tenant = builder.tenant;
        permissions = Set.copyOf(builder.permissions);
        groups = Set.copyOf(builder.groups);
        attributes = Map.copyOf(builder.attributes);
        lockedFilters = List.copyOf(builder.lockedFilters);
        app = builder.app;
        external = builder.external;
        expiresAt = builder.expiresAt;
    }

    /**
     * Starts a caller who has no permission.
     *
     * @param subject identifies the user within the tenant; it is recorded as the author of versions and owns personal
     *     pages
     */
    public static Builder builder(String subject, String tenant) {
        return new Builder(subject, tenant);
    }

    /** Identifies the caller within the tenant. Never blank; two tenants can have the same subject. */
    public String subject() {
        return subject;
    }

    /** The tenant whose dashboards and rows the caller gets. Never blank, and compared exactly, including case. */
    public String tenant() {
        return tenant;
    }

    /**
     * The permissions as they were given, scopes included. Use {@link #has} to test one: it knows which permissions
     * imply others.
     */
    public Set<String> permissions() {
        return permissions;
    }

    /** The groups, which decide who sees an app's widgets. They grant no permission. Unmodifiable. */
    public Set<String> groups() {
        return groups;
    }

    /** The values for queries' row filters, by name. A query that needs a missing one makes its widgets unavailable. */
    public Map<String, String> attributes() {
        return attributes;
    }

    /** Filters that narrow everything the caller renders, and that no request can remove. Unmodifiable. */
    public List<Filter> lockedFilters() {
        return lockedFilters;
    }

    /** The name of the app, which is its namespace for registrations; empty for a person. */
    public Optional<String> app() {
        return Optional.ofNullable(app);
    }

    /**
     * Whether the user is from outside the organisation. Such a user sees an app's widget only as a member of a group
     * that it names.
     */
    public boolean isExternal() {
        return external;
    }

    /** When the credentials expire; empty for never. Subscriptions end then, but other calls do not check it. */
    public Optional<Instant> expiresAt() {
        return Optional.ofNullable(expiresAt);
    }

    /** Whether the permission holds throughout the tenant. */
    public boolean has(String permission) {
        return !Collections.disjoint(permissions, Permissions.granting(permission));
    }

    /** Whether the permission holds for the dashboard, throughout the tenant or by a scope. */
    public boolean has(String permission, String dashboardUid) {
        return has(permission) || scopesOf(permission).contains(dashboardUid);
    }

    /** Whether the permission holds for at least one dashboard, which need not exist. */
    public boolean hasSomewhere(String permission) {
        return has(permission) || !scopesOf(permission).isEmpty();
    }

    /** Whether the caller reads certain dashboards only and has no permission throughout the tenant that reads more. */
    public boolean isConfined() {
        return !has(Permissions.READ) && hasSomewhere(Permissions.READ);
    }

    /**
     * Whether this is the holder of an embedding token: an external caller whose subject starts with
     * {@link #EMBEDDED_SUBJECT_PREFIX}, and who may read certain dashboards but neither manage nor share any. They get
     * no share's token, and no page's rule lets them edit.
     */
    public boolean isEmbedded() {
        return external
                && subject.startsWith(EMBEDDED_SUBJECT_PREFIX)
                && isConfined()
                && !hasSomewhere(Permissions.MANAGE)
                && !hasSomewhere(Permissions.SHARE);
    }

    /** Whether {@link Permissions#METRICS_READ} is the caller's only permission. */
    public boolean isMetricsOnly() {
        return permissions.size() == 1 && permissions.contains(Permissions.METRICS_READ);
    }

    /**
     * Whether the caller gets data from widgets of their own design, which takes the permission to read, to manage or
     * to read the catalogue throughout the tenant.
     */
    public boolean canBuildOnData() {
        return has(Permissions.READ) || has(Permissions.CATALOG_READ);
    }

    /** The uids of the dashboards to which the permission is scoped. */
    public Set<String> scopesOf(String permission) {
        Set<String> uids = new HashSet<>();
        for (String granting : Permissions.granting(permission)) {
            String prefix = granting + Permissions.UID_SCOPE;
            permissions.stream()
                    .filter(held -> held.startsWith(prefix) && Faults.isStorable(held))
                    .forEach(held -> uids.add(held.substring(prefix.length())));
        }
        return uids;
    }

    /** Builds a {@link Caller}, who starts with no permission. */
    public static final class Builder {

        private final String subject;
        private final String tenant;
        private final Set<String> permissions = new HashSet<>();
        private final Set<String> groups = new HashSet<>();
        private final Map<String, String> attributes = new HashMap<>();
        private final List<Filter> lockedFilters = new ArrayList<>();
        private @Nullable String app;
        private boolean external;
        private @Nullable Instant expiresAt;

        private Builder(String subject, String tenant) {
            this.subject = subject;
            this.tenant = tenant;
        }

        /** Adds permissions to those given before. See {@link Permissions} for the built-in ones and for scopes. */
        public Builder permissions(String... names) {
            return permissions(List.of(names));
        }

        /** Adds permissions to those given before. Unknown names are kept, since hosts define their own. */
        public Builder permissions(Collection<String> names) {
            permissions.addAll(names);
            return this;
        }

        /** Adds groups to those given before. */
        public Builder groups(Collection<String> names) {
            groups.addAll(names);
            return this;
        }

        /** A value for the row filters of queries. */
        public Builder attribute(String name, String value) {
            attributes.put(name, value);
            return this;
        }

        /** A filter that narrows everything the caller renders. A widget that cannot apply it shows nothing. */
        public Builder lockedFilter(Filter filter) {
            lockedFilters.add(filter);
            return this;
        }

        /** Marks the caller as an app rather than a person. */
        public Builder app(String name) {
            app = name;
            return this;
        }

        /** Marks a user from outside the organisation. */
        public Builder external(boolean isExternal) {
            external = isExternal;
            return this;
        }

        /**
         * When the caller's credentials expire, which ends their streams. Refusing them afterwards is up to the host.
         */
        public Builder expiresAt(Instant expiry) {
            expiresAt = expiry;
            return this;
        }

        /**
         * Builds an immutable caller.
         *
         * @throws InvalidInputException if the subject or tenant is blank or longer than 255 characters, or two locked
         *     filters have one key
         */
        public Caller build() {
            var faults = new Faults();
            faults.requireText("subject", subject, 255);
            faults.requireText("tenant", tenant, 255);
            // A token holds its locks by key, and would lose one of two.
            Set<String> keys = new HashSet<>();
            lockedFilters.forEach(
                    filter -> faults.require(keys.add(filter.key()), "lockedFilters." + filter.key(), "appears twice"));
            faults.throwIfAny();
            return new Caller(this);
        }
    }
}
