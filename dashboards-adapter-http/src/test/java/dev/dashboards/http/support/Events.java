package dev.dashboards.http.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An open stream of server-sent events. */
public final class Events implements AutoCloseable {
    private final Stream<String> lines;
    private final Iterator<String> unread;

    public Events(Client client, String path) {
        HttpResponse<Stream<String>> response =
                client.exchange("GET", path, HttpRequest.BodyPublishers.noBody(), HttpResponse.BodyHandlers.ofLines());
        assertThat(response.statusCode()).isEqualTo(200);
        assertThat(response.headers().firstValue("Content-Type").orElseThrow()).startsWith("text/event-stream");
        lines = response.body();
        unread = lines.iterator();
    }

    /** The data of the next event, which must have that name. */
    public Reply next(String name) {
        assertThat(nextLine("event: ")).isEqualTo(name);
        return new Reply(200, null, nextLine("data: "));
    }

    /** Reads the events that every stream starts with, and gives the widgets by title. */
    public Map<String, Reply> start(int widgets) {
        next("ready");
        return Stream.generate(() -> next("widget"))
                .limit(widgets)
                .collect(Collectors.toMap(widget -> widget.text("/title"), widget -> widget));
    }

    public void expectEnd(String reason) {
        next("end").has("/reason", "'" + reason + "'");
        unread.forEachRemaining(line -> assertThat(line).isEmpty());
    }

    @Override
    public void close() {
        lines.close();
    }

    /** A stream has a heartbeat every five seconds, so this cannot wait for ever. */
    private String nextLine(String prefix) {
        for (int heartbeats = 0; heartbeats < 5; ) {
            String line = unread.next();
            if (line.startsWith(prefix)) {
                return line.substring(prefix.length());
            }
            heartbeats += line.equals(":") ? 1 : 0;
        }
        throw new AssertionError("No event came.");
    }
}
