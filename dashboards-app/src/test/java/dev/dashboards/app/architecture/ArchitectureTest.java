package dev.dashboards.app.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ArchitectureTest {

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("dev.dashboards");
    private static final JavaClasses OFFENDERS = new ClassFileImporter().importPackages("offending");

    private static final Map<Rules, List<String>> CAUGHT = Map.ofEntries(
            Map.entry(Rules.DOMAIN, List.of("SpeaksSql")),
            Map.entry(Rules.RENDERERS, List.of("UsesTheApplication")),
            Map.entry(Rules.APPLICATION, List.of("UsesAnAdapter")),
            Map.entry(Rules.JDBI, List.of("UsesTheHttpAdapter")),
            Map.entry(Rules.HTTP, List.of("UsesTheJdbiAdapter")),
            Map.entry(Rules.SPRING_IN_ONE_PACKAGE, List.of("UsesSpring")),
            Map.entry(Rules.YAML_IN_ONE_PACKAGE, List.of("ReadsYaml")),
            Map.entry(Rules.PUBLIC_API_ONLY, List.of("ReachesInside")),
            Map.entry(Rules.NO_CYCLES, List.of("UsesTheHttpAdapter", "UsesTheJdbiAdapter")),
            Map.entry(Rules.ENGINE_STEPS, List.of("CallsAnEarlierStep")),
            Map.entry(Rules.NO_LIBRARY_IN_SIGNATURES, List.of("ShowsJackson")),
            Map.entry(Rules.NO_STATIC_STATE, List.of("KeepsState")),
            Map.entry(Rules.NO_THREADS, List.of("StartsAThread")));

    @ParameterizedTest
    @EnumSource
    void theProductKeepsTheRule(Rules rule) {
        rule.under("dev.dashboards").check(PRODUCT);
    }

    @ParameterizedTest
    @EnumSource
    void theRuleCatchesItsOffender(Rules rule) {
        assertThat(rule.under("offending")
                        .evaluate(OFFENDERS)
                        .getFailureReport()
                        .toString())
                .contains(CAUGHT.get(rule));
    }
}
