package dev.dashboards.application.internal.registration;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashboards.domain.fault.Fault;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.internal.text.Addresses;
import dev.dashboards.domain.text.Locales;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;

/** What a registration must hold. Members that it does not know are kept, and never shown to users. */
record RegistrationRules(JsonNode document, Faults faults) {

    private static final Set<String> TYPES = Set.of("shortcut", "list", "iframe");
    private static final int MIN_SIZE = 2;
    private static final int MAX_MIN_WIDTH = 18;
    private static final int MAX_MIN_HEIGHT = 16;

    void check() {
        checkPermissions();
        if (find("widget", true, JsonNode::isObject, "must be an object").isEmpty()) {
            return;
        }
        String type = find(
                        "widget.type", true, node -> TYPES.contains(node.asText()), "must be shortcut, list or iframe")
                .map(JsonNode::asText)
                .orElse("");
        languages("widget.title", true);
        languages("widget.subtitle", false);
        languages("widget.footer.label", false);
        url("widget.icon.url", true);
        url("widget.target.url", true);
        url("widget.query.badge.url", false);
        url("widget.query.content.url", type.equals("list"));
        url("widget.footer.url", false);
        path("widget.source.url", type.equals("iframe"));
        path("widget.content_settings.url", false);
        path("widget.settings.url", false);
        size("widget.size.min_w", MAX_MIN_WIDTH);
        size("widget.size.min_h", MAX_MIN_HEIGHT);
        find("widget.query.content.navigation", false, JsonNode::isTextual, "must be a string");
        find("widget.override_home_app_feature_id", false, JsonNode::isTextual, "must be a string");
    }

    private void checkPermissions() {
        find("permissions.groups", false, JsonNode::isArray, "must be a list").ifPresent(groups -> {
            for (int i = 0; i < groups.size(); i++) {
                faults.require(
                        isText(groups.get(i).path("value")),
                        "permissions.groups[" + i + "].value",
                        "must be a group's id");
            }
        });
    }

    private void languages(String path, boolean required) {
        find(
                        path,
                        required,
                        node -> node.isObject() && !node.isEmpty(),
                        "must be an object with a text for at least one language")
                .ifPresent(texts -> texts.forEachEntry((tag, text) -> {
                    faults.require(Locales.parse(tag).isPresent(), path + "." + tag, Locales.NOT_A_TAG);
                    faults.require(isText(text), path + "." + tag, "must be text that is not empty");
                }));
    }

    private void url(String path, boolean required) {
        find(path, required, node -> node.isTextual() && Addresses.isWebOrPath(node.asText()), Addresses.NOT_A_URL);
    }

    private void path(String path, boolean required) {
        find(
                path,
                required,
                node -> node.isTextual() && Addresses.isPath(node.asText()),
                "must be a path that starts with one slash");
    }

    private void size(String path, int max) {
        find(
                path,
                false,
                node -> node.canConvertToInt()
                        && node.canConvertToExactIntegral()
                        && node.intValue() >= MIN_SIZE
                        && node.intValue() <= max,
                "must be a whole number from " + MIN_SIZE + " to " + max);
    }

    /** The member if it is there and right. A member on the way to it that is not an object is the fault instead. */
    private Optional<JsonNode> find(String path, boolean required, Predicate<JsonNode> isRight, String otherwise) {
        JsonNode node = document;
        var walked = new StringJoiner(".");
        for (String name : path.split("\\.", -1)) {
            if (!node.isObject() && !node.isMissingNode()) {
                faults.require(
                        faults.toList().contains(new Fault(walked.toString(), "must be an object")),
                        walked.toString(),
                        "must be an object");
                return Optional.empty();
            }
            node = node.path(name);
            walked.add(name);
        }
        if (node.isMissingNode()) {
            faults.require(!required, path, "is required");
            return Optional.empty();
        }
        faults.require(isRight.test(node), path, otherwise);
        return Optional.of(node).filter(isRight);
    }

    private static boolean isText(JsonNode node) {
        return node.isTextual() && !node.asText().isBlank() && Faults.isStorable(node.asText());
    }
}
