package dev.dashboards.app.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.testkit.Concurrency;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Events;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;

class SlowReaderTest {
    @Test
    void aReaderWhoTakesNothingIsDroppedAndHoldsNobodyUp() throws IOException {
        Client ada = TestServer.start(TestDatabase.create(), """
                sources: { shop: { url: "${SHOP_URL}" } }
                queries:
                  Noise:
                    source: shop
                    sql: select repeat(random()::text, 500) as text from generate_series(1, 500)
                    sharedAcrossTenants: true
                    columns: { Text: { type: text } }
                dashboards:
                  Noise: { widgets: [{ slug: Rows, type: Table, query: Noise, config: { pageSize: 500 } }] }
                limits: { streamsPerTenant: 2 }
                """).newTenant();
        String stream = ada.imported("Noise") + "/stream";
        try (var slow = new Socket();
                var quick = new Events(ada, stream)) {
            slow.setReceiveBufferSize(1_024);
            slow.connect(new InetSocketAddress(
                    InetAddress.getLoopbackAddress(), URI.create(ada.url()).getPort()));
            slow.getOutputStream()
                    .write(("GET " + stream + " HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer " + ada.jwt()
                                    + "\r\n\r\n")
                            .getBytes(UTF_8));
            assertThat(slow.getInputStream().readNBytes(12)).asString(UTF_8).isEqualTo("HTTP/1.1 200");
            quick.start(1);

            for (int i = 0; i < 3; i++) {
                ada.post("/dashboards/queries/Noise/invalidate").expect(204);
                quick.next("widget").has("/snapshot/totalRowCount", "500");
            }

            Concurrency.await("the slow reader's place is free", () -> {
                var response = ada.exchange(
                        "GET", stream, HttpRequest.BodyPublishers.noBody(), HttpResponse.BodyHandlers.ofLines());
                response.body().close();
                return response.statusCode() == 200;
            });
        }
    }
}
