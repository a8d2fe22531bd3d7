package dev.dashboards.app.sources;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.config.Configuration;
import dev.dashboards.app.database.DatabaseAddress;
import dev.dashboards.app.init.Proposal;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.data.Row;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NewcomerTest {

    @Test
    void whatInitProposesPassesTheCheckAndRenders() {
        Engine.CURRENT.create(
                "visits",
                List.of("tenant_id varchar(9)", "\"order\" date", "kind varchar(9)", "amount decimal(9, 2)"),
                IntStream.range(0, 8)
                        .mapToObj(n -> new Row(List.of("t" + n % 2, "2026-03-0" + (n + 1), "k" + n / 4, n)))
                        .toList());
        Proposal proposal = Proposal.of(new DatabaseAddress(Engine.CURRENT.url(), null, null), List.of("visits"));
        var environment =
                Map.of(Proposal.PASSWORD_VARIABLE, Engine.CURRENT.url().replaceFirst(".*password=", ""));

        Configuration.load(Scratch.file("init.yaml", proposal.yaml()), null, environment, Scratch.UNTIL_EXIT)
                .checkOnSources();
        Client admin = TestServer.start(TestDatabase.create(), proposal.yaml(), environment)
                .admin("t1");
        Reply render = admin.post(admin.imported("Visits") + "/render");

        assertThat(render.each("/widgets", "status")).hasSizeGreaterThan(3).containsOnly("Snapshot");
        render.has("/widgets/2/snapshot/value", "16").has("/widgets/3/snapshot/value", "4");
    }
}
