package dev.dashboards.domain.data;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.internal.text.CaseFolding;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a source tells its database about the caller, for the policies of row-level security to read. Each setting holds
 * for one transaction.
 *
 * @param origins from a setting's name, such as {@code app.tenant}, to where its value comes from: {@code tenant},
 *     {@code subject} or {@code attributes.NAME}
 */
@Beta
public record SessionSettings(Map<String, String> origins) {
    /** No settings. */
    public static final SessionSettings NONE = new SessionSettings(Map.of());

    private static final String TENANT = "tenant";
    private static final String SUBJECT = "subject";
    private static final String ATTRIBUTE = "attributes.";

    /**
     * A name must have a prefix, which keeps callers' values out of the database's own settings, such as {@code role}.
     *
     * @throws InvalidInputException for a name without a prefix, two that differ only in case, or an unknown origin
     */
    public SessionSettings {
        origins = Collections.unmodifiableMap(new TreeMap<>(origins));
        var faults = new Faults();
        Set<String> names = new HashSet<>();
        origins.forEach((name, origin) -> {
            String member = "sessionSettings." + name;
            faults.require(
                    name.matches("[A-Za-z_]\\w*(\\.[A-Za-z_]\\w*)+"),
                    member,
                    "must be a name with a prefix, such as app.tenant");
            faults.require(names.add(CaseFolding.asciiLowerCase(name)), member, "appears twice");
            faults.require(
                    origin.equals(TENANT)
                            || origin.equals(SUBJECT)
                            || (origin.startsWith(ATTRIBUTE) && !origin.equals(ATTRIBUTE)),
                    member,
                    "must be tenant, subject or attributes.NAME, not '" + origin + "'");
        });
        faults.throwIfAny();
    }

    /** Whether there are no settings. */
    public boolean isEmpty() {
        return origins.isEmpty();
    }

    /** Whether two callers can get different rows although only their subjects differ. */
    public boolean usesSubject() {
        return origins.containsValue(SUBJECT);
    }

    /** The names of the attributes that a caller needs. */
    public List<String> attributes() {
        return origins.values().stream()
                .filter(origin -> origin.startsWith(ATTRIBUTE))
                .map(origin -> origin.substring(ATTRIBUTE.length()))
                .toList();
    }

    /**
     * The value of each setting, by its name.
     *
     * @param subject null for a viewer who is nobody in particular
     * @return empty if a value is missing. An empty text counts as missing, since a policy cannot tell the two apart.
     */
    public Optional<Map<String, String>> valuesFor(
            String tenant, @Nullable String subject, Map<String, String> attributes) {
        if (isEmpty()) {
            return Optional.of(Map.of());
        }
        Map<String, String> values = new HashMap<>();
        for (var setting : origins.entrySet()) {
            String value = switch (setting.getValue()) {
                case TENANT -> tenant;
                case SUBJECT -> subject;
                default -> attributes.get(setting.getValue().substring(ATTRIBUTE.length()));
            };
            if (value == null || value.isEmpty() || !Faults.isStorable(value)) {
                return Optional.empty();
            }
            values.put(setting.getKey(), value);
        }
        return Optional.of(values);
    }
}
