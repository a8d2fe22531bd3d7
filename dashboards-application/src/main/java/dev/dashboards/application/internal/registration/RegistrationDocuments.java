package dev.dashboards.application.internal.registration;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashboards.application.internal.json.Trees;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;

/** Applies merge patches to registrations. */
public final class RegistrationDocuments {

    private static final int MAX_LENGTH = 64_000;

    private RegistrationDocuments() {}

    /**
     * The patched document.
     *
     * @throws InvalidInputException with every fault of the result
     */
    public static String patch(String document, String patch) {
        JsonNode merged = merge(Trees.parse(document, "body"), Trees.parse(patch, "body"));
        String json = Trees.write(merged);
        var faults = new Faults();
        new RegistrationRules(merged, faults).check();
        faults.require(
                json.length() <= MAX_LENGTH,
                "body",
                "makes the registration longer than " + MAX_LENGTH + " characters");
        faults.throwIfAny();
        return json;
    }

    /** RFC 7396. */
    private static JsonNode merge(JsonNode target, JsonNode patch) {
        if (!patch.isObject()) {
            return patch;
        }
        ObjectNode merged = target instanceof ObjectNode object ? object : Trees.object();
        patch.forEachEntry((name, value) -> {
            if (value.isNull()) {
                merged.remove(name);
            } else {
                merged.set(name, merge(merged.path(name), value));
            }
        });
        return merged;
    }
}
