package dev.dashboards.app.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.LibraryFixture;
import dev.dashboards.application.Dashboards;
import dev.dashboards.application.DefinitionCopy;
import dev.dashboards.domain.dashboard.Search;
import dev.dashboards.domain.definition.DashboardDefinition;
import dev.dashboards.domain.testkit.Concurrency;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FindOrImportRaceTest {
    @Test
    void callsAtOnceOnTwoServersImportOnce() {
        var fixture = new LibraryFixture();
        fixture.builder
                .definition(DashboardDefinition.builder("Home").build())
                .definition(DashboardDefinition.builder("Other").build());
        List<Dashboards> servers = List.of(fixture.builder.build(), fixture.builder.build());
        servers.get(0).findOrImport(fixture.caller, "Other");

        List<DefinitionCopy> copies =
                Concurrency.atOnce(16, i -> servers.get(i % 2).findOrImport(fixture.caller, "Home"));

        assertThat(copies).filteredOn(DefinitionCopy::isNew).hasSize(1);
        assertThat(copies.stream().map(copy -> copy.dashboard().identity()).distinct())
                .hasSize(1);
        assertThat(servers.get(0)
                        .find(fixture.caller)
                        .search(new Search(null, "", Set.of(), null, 0, 10))
                        .totalCount())
                .isEqualTo(2);
    }
}
