package dev.dashboards.app.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.app.config.Configuration;
import dev.dashboards.app.docs.ManualPage.CodeBlock;
import dev.dashboards.app.startup.Closer;
import dev.dashboards.app.support.Scratch;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each YAML block of the manual is a configuration that the server reads without a fault or a warning. */
class YamlExamplesTest {

    private static final Map<String, String> ENVIRONMENT = Map.of(
            "BILLING_URL", "jdbc:postgresql://127.0.0.1/billing",
            "OIDC_SECRET", "a secret",
            "SHOP_PASSWORD", "a password",
            "TRINO_PASSWORD", "a password");

    static Stream<CodeBlock> examples() {
        return ManualPage.all().flatMap(page -> page.blocksTagged("yaml").stream());
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleLoads(CodeBlock example) {
        assertThat(warningsOf(example.text())).as("warnings for %s", example).isEmpty();
    }

    @Test
    void anUnknownKeyOrAnUndeclaredNameIsFound() {
        assertThatThrownBy(() -> warningsOf("limits: { widgetSecs: 5 }")).hasMessageContaining("widgetSecs");
        assertThatThrownBy(() -> warningsOf("metrics: { Count: { query: Gone, aggregation: Count } }"))
                .hasMessageContaining("Gone");
    }

    @Test
    void aMisspeltWidgetSettingIsFound() {
        assertThat(
                        warningsOf(
                                "dashboards: { D: { widgets: [{ slug: A, type: Text, config: { content: a, stile: Body } }] } }"))
                .singleElement()
                .asString()
                .contains("stile");
    }

    private static List<String> warningsOf(String yaml) {
        try (var closer = new Closer()) {
            return Configuration.load(Scratch.file("dashboards.yaml", yaml), null, ENVIRONMENT, closer)
                    .warnings();
        }
    }
}
