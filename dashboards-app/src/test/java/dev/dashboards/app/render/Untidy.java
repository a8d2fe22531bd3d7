package dev.dashboards.app.render;

import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;

/** A server on data as it is found in real databases. */
final class Untidy {
    static final TestServer SERVER = TestServer.start(
            TestDatabase.create().execute(Scratch.resource("untidy.sql")), Scratch.resource("untidy.yaml"));
    static final Client ACME = SERVER.admin("acme").header("Cache-Control", "no-cache");

    private Untidy() {}

    static Reply sum(String query, String field, String request) {
        return ACME.preview(
                "Kpi", query, "{'kind': 'query-aggregate', 'compare': true, 'field': '" + field + "'}", request);
    }

    static Reply chart(String query, String config, String request) {
        return ACME.preview("Chart", query, "{" + config + "}", request);
    }
}
