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

    private static final Map<Rules, List<String>> CAUGHT = Map.of(
            Rules.DOMAIN, List.of("SpeaksSql"),
            Rules.RENDERERS, List.of("UsesTheApplication"),
            Rules.APPLICATION, List.of("UsesAnAdapter"),
            Rules.JDBI, List.of("UsesTheHttpAdapter"),
            Rules.HTTP, List.of("UsesTheJdbiAdapter"),
            Rules.PUBLIC_API_ONLY, List.of("ReachesInside"),
            Rules.NO_CYCLES, List.of("UsesTheHttpAdapter", "UsesTheJdbiAdapter"),
            Rules.NO_LIBRARY_IN_SIGNATURES, List.of("ShowsJackson"),
            Rules.NO_STATIC_STATE, List.of("KeepsState"),
            Rules.NO_THREADS, List.of("StartsAThread"));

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
