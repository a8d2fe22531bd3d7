package dev.dashboards.app.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.packaged.Jar;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** The packaged server with a copy of the {@link Invoices}, and a viewer who skips the result cache. */
record CopyServer(Jar jar, Client viewer) implements AutoCloseable {
    private static final Duration IDLE = Duration.ofMillis(500);

    /** The invoices' configuration with another source, and with a copy. */
    static String configuration(String sourceUrl, String rows, String copy) {
        return Invoices.CONFIGURATION
                .replace("${DASHBOARDS_DATABASE_URL}", sourceUrl)
                .replace("table: invoices", rows + "\n    copy: " + copy);
    }

    /** Returns once the copy is whole. */
    static CopyServer start(String configuration) {
        Jar jar = Jar.run(
                Map.of(
                        "DASHBOARDS_DATABASE_URL",
                        TestDatabase.create().url(),
                        "DASHBOARDS_JWT_SECRET",
                        TestServer.SECRET),
                "serve",
                "--port",
                "0",
                "--data-dir",
                Scratch.folder().toString(),
                "--config",
                Scratch.file("invoices.yaml", configuration).toString());
        var server = new CopyServer(jar, jar.admin("north").signed().header("Cache-Control", "no-cache"));
        while (!Scratch.read(jar.err()).contains("Copied ")) {
            assertThat(Scratch.read(jar.err())).doesNotContain("Could not refresh");
            server.awaitIdle();
        }
        return server;
    }

    String dashboardOf(List<AnalysisWidgets.Widget> widgets) {
        String dashboard = viewer.blank("Measures");
        widgets.forEach(widget -> viewer.post(
                        dashboard + "/widgets",
                        Client.widget(widget.kind(), widget.config(), "'queryName': 'Invoices'"))
                .expect(201));
        return dashboard;
    }

    String render(String path, String request) {
        String reply = Stopwatch.send(viewer, "POST", path + "/render", request);
        assertThat(reply).doesNotContain("\"status\":\"Error\"").contains("dataAsOf");
        return reply;
    }

    /** Renders until the rollups are learned. */
    void learn(String path, String request) {
        for (int round = 0; round < 3; round++) {
            render(path, request);
            render(path, request);
            awaitIdle();
        }
    }

    /** Renders for a while, so that the JVM has compiled the path before it is timed. */
    void warmUp(String path, String request) {
        for (long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(15); System.nanoTime() < end; ) {
            render(path, request);
        }
        awaitIdle();
    }

    /** Linux keeps the most memory that a process has had. */
    void printMemoryAndLog() {
        Stream.concat(
                        Scratch.read(jar.err())
                                .lines()
                                .filter(line -> line.contains("Copied ") || line.contains("copy of")),
                        Scratch.read(Path.of("/proc/" + jar.process().pid() + "/status"))
                                .lines()
                                .filter(line -> line.startsWith("VmHWM")))
                .forEach(System.out::println);
    }

    @Override
    public void close() {
        jar.close();
    }

    private void awaitIdle() {
        Duration before;
        do {
            before = cpuTime();
            LockSupport.parkNanos(IDLE.toNanos());
        } while (cpuTime().minus(before).compareTo(IDLE.dividedBy(10)) > 0);
    }

    private Duration cpuTime() {
        return jar.process().info().totalCpuDuration().orElseThrow();
    }
}
