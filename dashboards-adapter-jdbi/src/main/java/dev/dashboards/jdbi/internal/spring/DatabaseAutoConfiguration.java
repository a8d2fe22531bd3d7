package dev.dashboards.jdbi.internal.spring;

import dev.dashboards.domain.copy.CopyProvider;
import dev.dashboards.domain.store.Store;
import dev.dashboards.jdbi.copy.DuckDbCopies;
import dev.dashboards.jdbi.store.PostgresStore;
import dev.dashboards.jdbi.store.StorageQuota;
import java.nio.file.Path;
import java.util.Optional;
import javax.sql.DataSource;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.env.Environment;

/**
 * Offers a store, sources and copies on the application's data sources. All are lazy, so nothing connects or migrates in an
 * application that builds the library itself. Their names are qualified, so that none can clash with the application's.
 */
@Lazy
@AutoConfiguration
public final class DatabaseAutoConfiguration {

    @Bean("dev.dashboards.store")
    @ConditionalOnMissingBean
    @DependsOnDatabaseInitialization
    Store store(Environment environment, BeanFactory beans, ObjectProvider<StorageQuota> quota) {
        var properties = DatabaseProperties.store(environment);
        DataSource dataSource = HostSources.dataSource(beans, properties.dataSource());
        PostgresStore store = properties.migrate() ? PostgresStore.migrate(dataSource) : PostgresStore.open(dataSource);
        return store.withQuota(quota.getIfAvailable(StorageQuota::defaults));
    }

    @Bean("dev.dashboards.sources")
    @DependsOnDatabaseInitialization
    HostSources sources(Environment environment, BeanFactory beans) {
        return new HostSources(DatabaseProperties.sources(environment), beans);
    }

    @Bean("dev.dashboards.copies")
    @ConditionalOnMissingBean(CopyProvider.class)
    @ConditionalOnProperty("dashboards.copies.folder")
    DuckDbCopies copies(Environment environment, HostSources sources) {
        var properties = DatabaseProperties.copies(environment);
        DuckDbCopies.Builder copies = DuckDbCopies.builder(Path.of(properties.folder()));
        Optional.ofNullable(properties.memory()).ifPresent(size -> copies.memoryBytes(size.toBytes()));
        Optional.ofNullable(properties.disk()).ifPresent(size -> copies.diskBytes(size.toBytes()));
        sources.identities().forEach(copies::sourceIdentity);
        return copies.build();
    }
}
