package dev.dashboards.app.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.conditions.ArchConditions;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import dev.dashboards.domain.data.QuerySource;
import java.util.List;
import java.util.Timer;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.stream.Stream;

/** What each module may use. Each rule takes its root package, so that it can be tried on offenders too. */
enum Rules {
    DOMAIN(root -> mayUse(root, "domain", List.of())),
    RENDERERS(root -> mayUse(root, "renderers", List.of(root + ".domain.."))),
    APPLICATION(root -> mayUse(
            root,
            "application",
            List.of(
                    root + ".domain..",
                    "org.slf4j..",
                    "com.github.benmanes.caffeine..",
                    "com.fasterxml.jackson..",
                    "org.yaml.snakeyaml.."))),
    JDBI(root -> mayUse(
            root,
            "jdbi",
            List.of(
                    root + ".domain..",
                    "java.sql",
                    "javax.sql",
                    "org.jdbi..",
                    "org.flywaydb..",
                    "io.trino.jdbc",
                    "org.duckdb",
                    "org.mariadb.jdbc",
                    "org.postgresql",
                    "org.postgresql.core",
                    "org.postgresql.copy",
                    "org.postgresql.jdbc",
                    "org.postgresql.util",
                    "org.springframework..",
                    "org.slf4j..",
                    "com.fasterxml.jackson.."))),
    HTTP(root -> mayUse(
            root,
            "http",
            List.of(
                    root + ".domain..",
                    root + ".application..",
                    "io.javalin..",
                    "jakarta.servlet..",
                    "org.eclipse.jetty..",
                    "com.fasterxml.jackson..",
                    "org.slf4j..",
                    "io.github.bucket4j..",
                    "com.github.benmanes.caffeine..",
                    "org.apache.commons.csv",
                    "org.dhatim.fastexcel..",
                    "com.nimbusds..",
                    "org.springframework..",
                    "javax.crypto.."))),
    SPRING_IN_ONE_PACKAGE(
            root -> onlyIn("org.springframework..", root + ".http.internal.spring", root + ".jdbi.internal.spring")),
    YAML_IN_ONE_PACKAGE(root -> onlyIn("org.yaml..", root + ".application.config")),
    PUBLIC_API_ONLY(root -> noClasses()
            .that()
            .resideInAnyPackage(root + ".app..", root + ".renderers..")
            .should()
            .dependOnClassesThat()
            .resideInAPackage(root + "..internal..")),
    NO_CYCLES(root -> slices().matching(root + ".(**)").should().beFreeOfCycles()),
    ENGINE_STEPS(Rules::engineStepsFlowOneWay),
    NO_LIBRARY_IN_SIGNATURES(Rules::noLibraryInSignatures),
    NO_STATIC_STATE(root -> fields().that()
            .areStatic()
            .and()
            .areDeclaredInClassesThat()
            .resideOutsideOfPackage(root + ".app..")
            .should()
            .beFinal()),
    NO_THREADS(root -> noClasses()
            .that()
            .resideOutsideOfPackage(root + ".app..")

            // A host that leaves its setup to Spring Boot asks for these.
            .and()
            .doNotHaveFullyQualifiedName(root + ".http.internal.spring.LibraryThreads")
            .should()
            .callConstructorWhere(DescribedPredicate.describe(
                    "starts threads",
                    call -> call.getTargetOwner().isAssignableTo(Thread.class)
                            || call.getTargetOwner().isAssignableTo(ExecutorService.class)))
            .orShould()
            .dependOnClassesThat()
            .belongToAnyOf(Executors.class, ForkJoinPool.class, Timer.class));

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    private final Function<String, ArchRule> rule;

    Rules(Function<String, ArchRule> rule) {
        this.rule = rule;
    }

    ArchRule under(String root) {
        return rule.apply(root);
    }

    /** An optional dependency must be needed only by the packages that are about it. */
    private static ArchRule onlyIn(String dependency, String... packages) {
        return noClasses()
                .that()
                .resideOutsideOfPackages(packages)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(dependency);
    }

    private static ArchRule mayUse(String root, String module, List<String> others) {
        String own = root + "." + module + "..";
        var jdk = JavaClass.Predicates.resideInAPackage("java..")
                .and(JavaClass.Predicates.resideOutsideOfPackage("java.sql"));
        String[] allowed = Stream.concat(Stream.of(own, "org.jspecify..", ""), others.stream())
                .toArray(String[]::new);
        return classes()
                .that()
                .resideInAPackage(own)
                .should()
                .onlyDependOnClassesThat(jdk.or(JavaClass.Predicates.resideInAnyPackage(allowed)));
    }

    /**
     * A step may take the values of an earlier one, which are records, but uses nothing else of it, and knows no
     * source.
     */
    private static ArchRule engineStepsFlowOneWay(String root) {
        List<String> steps = Stream.of("scope", "cache", "plan", "execute", "aggregate")
                .map(step -> root + ".application.internal.query." + step)
                .toList();
        DescribedPredicate<Dependency> isForbidden =
                DescribedPredicate.describe("lead to a source, or into an earlier step", dependency -> {
                    JavaClass target = dependency.getTargetClass();
                    int step = steps.indexOf(target.getPackageName());
                    boolean isValue = target.isRecord()
                            || (target.isInterface()
                                    && !target.getAllSubclasses().isEmpty()
                                    && target.getAllSubclasses().stream().allMatch(JavaClass::isRecord));
                    return target.isAssignableTo(QuerySource.class)
                            || (step >= 0
                                    && step
                                            < steps.indexOf(
                                                    dependency.getOriginClass().getPackageName())
                                    && !isValue);
                });
        return classes()
                .that()
                .resideInAnyPackage(steps.toArray(String[]::new))
                .should(ArchConditions.onlyHaveDependenciesWhere(DescribedPredicate.not(isForbidden)));
    }

    private static ArchRule noLibraryInSignatures(String root) {
        var hidden =
                JavaClass.Predicates.resideInAnyPackage("com.github.benmanes..", "com.fasterxml..", "..internal..");
        return ArchRuleDefinition.members()
                .that()
                .arePublic()
                .and()
                .areDeclaredInClassesThat()
                .arePublic()
                .and()
                .areDeclaredInClassesThat(JavaClass.Predicates.resideInAPackage(root + ".application..")
                        .and(DescribedPredicate.not(hidden)))
                .should(ArchConditions.be(DescribedPredicate.describe(
                        "free of Caffeine, Jackson and internal types",
                        member -> member.getAllInvolvedRawTypes().stream().noneMatch(hidden))));
    }
}
