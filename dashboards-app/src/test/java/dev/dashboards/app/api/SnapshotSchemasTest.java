package dev.dashboards.app.api;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.ApiDescription;
import dev.dashboards.http.support.Reply;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The front end's types come from these schemas, so the client of the tests must hold every snapshot against them. */
class SnapshotSchemasTest {

    private static final TestServer SERVER = TestServer.shop();

    @ParameterizedTest
    @CsvSource(quoteCharacter = '"', delimiter = '|', textBlock = """
            Kpi        | {}                              | valueKind
            Chart      | {}                              | buckets
            Table      | {}                              | rows
            Pivot      | {}                              | cells
            Map        | {}                              | points
            Markdown   | {}                              | content
            Text       | {}                              | style
            Image      | {}                              | fit
            Control    | {}                              | values
            tasks.open | {'app': {}, 'type': 'shortcut'} | target
            tasks.open | {'app': {}, 'type': 'list'}     | query
            tasks.open | {'app': {}, 'type': 'iframe'}   | source
            """)
    void aSnapshotThatLacksAMemberIsRefused(String kind, String snapshot, String member) {
        Reply real = SERVER.newTenant().preview("Markdown", "", "{'content': 'a'}", "");
        var widget = (ObjectNode) real.at("");
        widget.put("widgetType", kind).put("status", "Snapshot").set("snapshot", Reply.parse(snapshot));
        var altered = new Reply(200, real.headers(), widget.toString());

        assertThatThrownBy(() -> ApiDescription.of(SERVER.url()).check("POST", "/dashboards/preview", altered))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("/snapshot")
                .hasMessageContaining("'" + member + "'");
    }
}
