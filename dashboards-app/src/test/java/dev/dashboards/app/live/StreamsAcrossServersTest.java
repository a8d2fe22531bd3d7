package dev.dashboards.app.live;

import dev.dashboards.app.startup.Closer;
import dev.dashboards.app.support.Releases;
import dev.dashboards.domain.testkit.Concurrency;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Events;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Two servers that tell each other of changes through PostgreSQL. */
class StreamsAcrossServersTest {

    private final Client ada = Releases.NEW.newTenant();
    private final Client elsewhere = ada.at(Releases.OLD);
    private final String dashboard = ada.imported("Report");
    private final String stream = dashboard + "/stream";

    private void visit(String place) {
        Releases.visit(ada, place);
        elsewhere.post("/dashboards/queries/Visits/invalidate").expect(204);
    }

    @Test
    void anotherServersInvalidationEditAndDeletionArrive() {
        try (var events = new Events(ada, stream)) {
            events.start(4);

            visit("Graz");
            events.next("widget").has("/snapshot/value", "1");
            elsewhere.post(dashboard + "/archive").expect(200);
            events.next("dashboard").has("/status", "'Archived'");
            elsewhere.delete(dashboard).expect(204);
            events.expectEnd("Gone");
        }
    }

    @Test
    void theConfiguredLimitOfStreamsHolds() {
        try (var open = new Closer()) {
            IntStream.range(0, 3).forEach(i -> open.add(new Events(ada, stream)));

            ada.get(stream).expect(429);
        }
    }

    @Test
    void whatHappensWhileTheServerDoesNotListenStillArrives() {
        String listeners =
                "select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = current_database() and query = 'listen dashboards'";
        try (var events = new Events(ada, stream)) {
            events.start(4);
            Concurrency.await(
                    "its connection is cut",
                    () -> !Releases.DATABASE.select(listeners).isEmpty());

            visit("Graz");

            events.next("widget").has("/snapshot/value", "1");
        }
    }
}
