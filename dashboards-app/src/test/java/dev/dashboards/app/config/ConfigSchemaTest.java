package dev.dashboards.app.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.dashboards.app.startup.Build;
import dev.dashboards.app.startup.StartupException;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.http.support.Reply;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.yaml.snakeyaml.Yaml;

class ConfigSchemaTest {
    private static final JsonNode SCHEMA = Reply.parseExactly(ConfigSchema.text());

    /** Each map with fixed keys, as a file that has an unknown key there, and with the keys that the schema gives it. */
    static Stream<Arguments> sections() {
        return sectionsIn(SCHEMA, "@");
    }

    @ParameterizedTest
    @MethodSource("sections")
    void theSchemaHasExactlyTheKeysThatAreRead(String yaml, List<String> keys) {
        String advice = faultsOf(yaml)
                .lines()
                .filter(line -> line.contains("zzzzzzzz: is not a known key"))
                .findFirst()
                .orElseThrow();

        assertThat(advice.replaceFirst(".*the keys here are ", "").split(", ", -1))
                .containsExactlyInAnyOrderElementsOf(keys);
    }

    @Test
    void theDemoIsValidAndAMisspeltKeyIsNot() {
        assertThat(violations(Build.resource("demo/demo.yaml"))).isEmpty();
        assertThat(violations(Build.resource("demo/analysis.yaml"))).isEmpty();
        assertThat(violations("queries: { A: { source: s, tenantColum: t } }")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "`queries:~  A:~    source:_s~    table: t`| 3| column 12 holds a no-break",
                "`queries:~  A:~    source: s~  __table: t`| 4| column 3 holds a no-break",
                "`limits: { widgetSeconds:_5 }`| 1| (U+00A0), as text from a web page does; replace it with an ordinary space",
                "`queries:~  A:~    columns:~      B: { sql: coalesce(a,'none'), type: text }`| 4| as in sql: \"coalesce(a,'none')\"",
                "`queries:~  A:~    columns:~      B: { type: text, sql: coalesce(a, b) + c }`| 4| as in sql: \"coalesce(a, b) + c\"",
                "`metrics:~  M: { query: A, formula: [X] / [Y] }`| 2| as in formula: \"[X] / [Y]\""
            })
    void aTypingMistakeIsNamedWithItsLineAndItsCure(String yaml, int line, String advice) {
        assertThat(faultsOf(yaml.replace('~', '\n').replace('_', '\u00a0')).lines())
                .anyMatch(fault -> fault.contains(".yaml:" + line + ": ") && fault.contains(advice));
    }

    private static List<?> violations(String yaml) {
        JsonNode json = new JsonMapper().valueToTree(new Yaml().load(yaml));
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(SCHEMA)
                .validate(json);
    }

    private static String faultsOf(String yaml) {
        return assertThrows(
                        StartupException.class,
                        () -> Configuration.load(Scratch.file("typed.yaml", yaml), null, Map.of(), Scratch.UNTIL_EXIT))
                .getMessage();
    }

    private static Stream<Arguments> sectionsIn(JsonNode given, String file) {
        JsonNode schema =
                given.has("$ref") ? SCHEMA.at(given.path("$ref").asText().substring(1)) : given;
        if (schema.has("properties")) {
            return Stream.concat(
                    Stream.of(Arguments.of(
                            file.replace("@", "{ zzzzzzzz: 1 }"),
                            schema.path("properties")
                                    .propertyStream()
                                    .map(Map.Entry::getKey)
                                    .toList())),
                    schema.path("properties")
                            .propertyStream()
                            .flatMap(key ->
                                    sectionsIn(key.getValue(), file.replace("@", "{ " + key.getKey() + ": @ }"))));
        }
        if (schema.path("additionalProperties").isObject()) {
            return sectionsIn(schema.path("additionalProperties"), file.replace("@", "{ a: @ }"));
        }
        return schema.has("items") ? sectionsIn(schema.path("items"), file.replace("@", "[@]")) : Stream.empty();
    }
}
