package dev.dashboards.http.internal.spring;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.definition.DashboardDefinition;
import dev.dashboards.domain.query.Query;
import dev.dashboards.http.Authenticator;
import dev.dashboards.http.spring.DashboardsCustomizer;
import java.util.function.Predicate;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.ConfigurationCondition;
import org.springframework.core.type.AnnotatedTypeMetadata;

/**
 * Matches an application that declares something for the auto-configuration. An authenticator alone is not enough, because an
 * application that builds the library itself may have one as a bean.
 */
final class DeclarationsCondition extends SpringBootCondition implements ConfigurationCondition {

    @Override
    public ConfigurationPhase getConfigurationPhase() {
        return ConfigurationPhase.REGISTER_BEAN;
    }

    @Override
    public ConditionOutcome getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata metadata) {
        if (YamlFile.find(context.getEnvironment(), context.getResourceLoader()).isPresent()) {
            return ConditionOutcome.match("found a YAML file of declarations");
        }
        var beans = requireNonNull(context.getBeanFactory());
        Predicate<Class<?>> exists = type -> beans.getBeanNamesForType(type, true, false).length > 0;
        boolean declares = exists.test(DashboardsCustomizer.class)
                || (exists.test(Authenticator.class)
                        && (exists.test(Query.class) || exists.test(DashboardDefinition.class)));
        return declares
                ? ConditionOutcome.match("found declarations as beans")
                : ConditionOutcome.noMatch(
                        "found no dashboards.yaml, no DashboardsCustomizer, and no Authenticator with a Query or a DashboardDefinition");
    }
}
