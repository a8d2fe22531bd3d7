package dev.dashboards.http.support;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashboards.application.support.ExactJson;
import java.net.http.HttpHeaders;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A reply, with JSON pointers to look into it. */
public record Reply(int status, HttpHeaders headers, String body) {

    /** Reads JSON in which single quotes stand for double ones. */
    public static JsonNode parse(String json) {
        return parseExactly(json.replace('\'', '"'));
    }

    public static JsonNode parseExactly(String json) {
        return ExactJson.parse(json);
    }

    public Reply expect(int expected) {
        assertThat(status).as(body).isEqualTo(expected);
        return this;
    }

    /** Asserts the value at a pointer, digit for digit. */
    public Reply has(String pointer, String json) {
        assertThat(at(pointer).toString())
                .as("%s of %.2000s", pointer, body)
                .isEqualTo(parse(json).toString());
        return this;
    }

    public JsonNode at(String pointer) {
        return parseExactly(body).at(pointer);
    }

    public String text(String pointer) {
        assertThat(at(pointer).isMissingNode())
                .as("%s is missing from %.2000s", pointer, body)
                .isFalse();
        return at(pointer).asText();
    }

    /** For each item of an array, the text of some of its members, joined by {@code =}. */
    public List<String> each(String pointer, String... members) {
        assertThat(at(pointer).isArray())
                .as("%s is an array in %.2000s", pointer, body)
                .isTrue();
        return at(pointer)
                .valueStream()
                .map(item -> Arrays.stream(members)
                        .map(member -> item.at("/" + member).asText())
                        .collect(joining("=")))
                .toList();
    }

    /** The members that a 400 blames. */
    public List<String> faults() {
        return expect(400).at("/errors").propertyStream().map(Map.Entry::getKey).toList();
    }

    public String header(String name) {
        return headers.firstValue(name).orElse(null);
    }
}
