package dev.dashboards.http.internal.exchange;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashboards.application.internal.json.WireValues;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.query.Filter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The members of a JSON object in a request. Names ignore case, and null counts as absent. A member of the wrong type
 * is recorded as a fault and read as a placeholder, so that one reply can name every fault.
 */
public final class JsonMembers {

    private final ObjectNode json;
    private final String path;
    private final Faults faults;

    public JsonMembers(ObjectNode json) {
        this(json, "", new Faults());
    }

    private JsonMembers(ObjectNode json, String path, Faults faults) {
        this.json = json;
        this.path = path;
        this.faults = faults;
    }

    /** The same object as if it lacked some members. */
    public JsonMembers without(String... names) {
        ObjectNode rest = json.objectNode();
        json.propertyStream()
                .filter(member -> Arrays.stream(names).noneMatch(member.getKey()::equalsIgnoreCase))
                .forEach(member -> rest.set(member.getKey(), member.getValue()));
        return new JsonMembers(rest, path, faults);
    }

    /** The same object with only some of the filters in a member. What is no filter is left out, and is no fault. */
    public JsonMembers withFiltersWhere(String name, Predicate<Filter> isKept) {
        JsonMembers rest = without(name);
        ObjectNode kept = rest.json.putObject(name);
        raw(name)
                .forEachEntry((key, value) ->
                        Filter.fromJson(key, plain(value)).filter(isKept).ifPresent(filter -> kept.set(key, value)));
        return rest;
    }

    /** Whether the member was sent, if only as null. */
    public boolean has(String name) {
        return !raw(name).isMissingNode();
    }

    public String text(String name) {
        return required(name, optionalText(name), "");
    }

    public Optional<String> optionalText(String name) {
        return typed(name, JsonNode::isTextual, "must be a string").map(JsonNode::asText);
    }

    public int integer(String name) {
        return required(name, optionalInteger(name), 1);
    }

    public Optional<Integer> optionalInteger(String name) {
        return typed(name, JsonMembers::isInt, "must be a whole number of at most " + Integer.MAX_VALUE)
                .map(JsonNode::intValue);
    }

    public Optional<Long> optionalLong(String name) {
        return typed(
                        name,
                        node -> node.canConvertToLong() && node.canConvertToExactIntegral(),
                        "must be a whole number")
                .map(JsonNode::longValue);
    }

    public Optional<Boolean> flag(String name) {
        return typed(name, JsonNode::isBoolean, "must be true or false").map(JsonNode::booleanValue);
    }

    /** The dashboard that {@code dashboardUID} or {@code dashboardId} names; one of them is required. */
    public Optional<DashboardRef> dashboard() {
        require(
                present("dashboardUID").or(() -> present("dashboardId")).isPresent(),
                "dashboardUID",
                "or dashboardId is required");
        Optional<String> uid = optionalText("dashboardUID");
        Optional<DashboardRef> byNumber = optionalLong("dashboardId").map(DashboardRef::number);
        return uid.filter(text -> !text.isEmpty() || byNumber.isEmpty())
                .map(DashboardRef::uid)
                .or(() -> byNumber);
    }

    /** A string that a parser must understand. */
    public <T> Optional<T> parsed(String name, Function<String, Optional<T>> parser, String otherwise) {
        return optionalText(name).flatMap(text -> {
            Optional<T> value = parser.apply(text);
            require(value.isPresent(), name, otherwise);
            return value;
        });
    }

    /** A list of strings; a single string is a list of one. */
    public List<String> texts(String name) {
        return typed(
                        name,
                        node -> node.isTextual()
                                || (node.isArray() && node.valueStream().allMatch(JsonNode::isTextual)),
                        "must be a string or a list of strings")
                .map(node -> node.isTextual()
                        ? List.of(node.asText())
                        : node.valueStream().map(JsonNode::asText).toList())
                .orElse(List.of());
    }

    /** A list of strings, numbers, booleans and nulls, each as its text; empty if it is absent. */
    public List<@Nullable String> scalars(String name) {
        List<@Nullable String> texts = new ArrayList<>();
        typed(
                        name,
                        node -> node.isArray() && node.valueStream().allMatch(JsonNode::isValueNode),
                        "must be a list of strings, numbers, booleans or nulls")
                .ifPresent(list -> list.forEach(item -> texts.add((String) plain(item))));
        return texts;
    }

    public Optional<JsonMembers> object(String name) {
        return typed(name, JsonNode::isObject, "must be an object")
                .map(node -> new JsonMembers((ObjectNode) node, path + name + ".", faults));
    }

    /** A required list of objects. */
    public List<JsonMembers> objects(String name) {
        Optional<JsonNode> array = typed(
                name,
                node -> node.isArray() && node.valueStream().allMatch(JsonNode::isObject),
                "must be a list of objects");
        JsonNode items = required(name, array, json.arrayNode());
        return IntStream.range(0, items.size())
                .mapToObj(i -> new JsonMembers((ObjectNode) items.get(i), path + name + "[" + i + "].", faults))
                .toList();
    }

    /** An object from filter keys to their values. */
    public List<Filter> filters(String name) {
        List<Filter> filters = new ArrayList<>();
        object(name)
                .ifPresent(members -> members.json.forEachEntry((key, value) -> Filter.fromJson(key, plain(value))
                        .ifPresentOrElse(
                                filters::add,
                                () -> members.require(
                                        false, key, "must be a string, number or boolean, or a list of those"))));
        return filters;
    }

    public void require(boolean holds, String name, String message) {
        faults.require(holds, path + name, message);
    }

    /** Runs a step that validates itself, and notes its faults beside the others. */
    public <T> Optional<T> attempt(Supplier<T> step) {
        return Optional.ofNullable(faults.attempt(path, step));
    }

    /** Runs the last step, then throws if anything in the whole body was wrong. */
    public <T> T finish(Supplier<T> step) {
        return finish(attempt(step));
    }

    /** Throws if anything in the whole body was wrong; otherwise every attempt has a value. */
    public <T> T finish(Optional<T> attempted) {
        faults.throwIfAny();
        return attempted.orElseThrow();
    }

    /** The object as JSON. */
    @Override
    public String toString() {
        return json.toString();
    }

    private <T> T required(String name, Optional<T> value, T standIn) {
        require(present(name).isPresent(), name, "is required");
        return value.orElse(standIn);
    }

    private Optional<JsonNode> typed(String name, Predicate<JsonNode> isRightType, String otherwise) {
        Optional<JsonNode> value = present(name);
        require(value.map(isRightType::test).orElse(true), name, otherwise);
        return value.filter(isRightType);
    }

    /** The member as it was sent, of any type. */
    public Optional<JsonNode> present(String name) {
        return Optional.of(raw(name)).filter(node -> !node.isMissingNode() && !node.isNull());
    }

    private JsonNode raw(String name) {
        return json.isEmpty() || json.has(name)
                ? json.path(name)
                : json.propertyStream()
                        .filter(member -> member.getKey().equalsIgnoreCase(name))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(MissingNode.getInstance());
    }

    private static boolean isInt(JsonNode node) {
        return node.isNumber() && node.canConvertToInt() && node.canConvertToExactIntegral();
    }

    private static @Nullable Object plain(JsonNode node) {
        if (node.isArray()) {
            return node.valueStream().map(JsonMembers::plain).toList();
        }
        if (node.isNumber()) {
            return WireValues.decimal(node.decimalValue());
        }
        return node.isTextual() || node.isBoolean() ? node.asText() : null;
    }
}
