package dev.dashboards.app.sources;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.config.Configuration;
import dev.dashboards.app.database.DatabaseAddress;
import dev.dashboards.app.init.Proposal;
import dev.dashboards.app.startup.Closer;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A server on what {@code init} has proposed, which has passed {@code check}. */
record ServedProposal(Proposal proposal, TestServer server) {
    static ServedProposal of(String url) {
        Proposal proposal = Proposal.of(new DatabaseAddress(url, null, null), List.of());
        check(proposal.yaml(), proposal.secrets());
        return new ServedProposal(
                proposal, TestServer.start(TestDatabase.create(), proposal.yaml(), proposal.secrets()));
    }

    static void check(String yaml, Map<String, String> environment) {
        try (var closer = new Closer()) {
            Configuration.load(Scratch.file("checked.yaml", yaml), null, environment, closer)
                    .checkOnSources();
        }
    }

    /** The figures of a dashboard's KPIs by their titles, over all time. Each of its widgets must render. */
    Map<String, String> kpis(String tenant, String dashboard) {
        Client admin = server.admin(tenant);
        Reply render = admin.post(admin.imported(dashboard) + "/render");
        assertThat(render.each("/widgets", "status")).containsOnly("Snapshot");
        return render.at("/widgets")
                .valueStream()
                .filter(widget -> widget.path("widgetType").asText().equals("Kpi"))
                .collect(Collectors.toMap(
                        widget -> widget.path("title").asText(),
                        widget -> widget.at("/snapshot/value")
                                .decimalValue()
                                .stripTrailingZeros()
                                .toPlainString()));
    }

    /** The rows of every query, as JSON. */
    String everythingFor(String tenant) {
        Client admin = server.admin(tenant);
        return admin.get("/dashboards/queries").each("", "name").stream()
                .map(query -> admin.preview("Table", query, "{'pageSize': 1000}", "")
                        .has("/status", "'Snapshot'")
                        .at("/snapshot/rows")
                        .toString())
                .collect(Collectors.joining());
    }
}
