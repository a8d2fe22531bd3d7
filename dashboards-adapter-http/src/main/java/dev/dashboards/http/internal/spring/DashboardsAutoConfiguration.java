package dev.dashboards.http.internal.spring;

import dev.dashboards.application.Dashboards;
import dev.dashboards.domain.copy.CopyProvider;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.internal.wiring.NamedSources;
import dev.dashboards.domain.store.Store;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;

/** Builds the library from the application's beans and YAML file. It backs off if the application builds its own. */
@AutoConfiguration
@ConditionalOnProperty(name = "dashboards.enabled", matchIfMissing = true)
@ConditionalOnMissingBean(Dashboards.class)
@Conditional(DeclarationsCondition.class)
public final class DashboardsAutoConfiguration {

    private static final String THREADS = "dev.dashboards.threads";

    @Bean(THREADS)
    LibraryThreads threads() {
        return new LibraryThreads();
    }

    @Bean("dev.dashboards.setup")
    Setup setup(ConfigurableApplicationContext context, Store store, LibraryThreads threads) {
        // Beans close before those that they depend on: the copies, then the threads, then the pools.
        var beans = context.getBeanFactory();
        Stream.of(Store.class, NamedSources.class, QuerySource.class)
                .flatMap(type -> Stream.of(beans.getBeanNamesForType(type)))
                .forEach(name -> beans.registerDependentBean(name, THREADS));
        Stream.of(beans.getBeanNamesForType(CopyProvider.class))
                .forEach(name -> beans.registerDependentBean(THREADS, name));
        return Setup.of(
                context,
                Dashboards.builder().store(store).executor(threads.executor()).scheduler(threads.scheduler()));
    }

    @Bean("dev.dashboards.dashboards")
    Dashboards dashboards(Setup setup) {
        return setup.builder().build();
    }
}
