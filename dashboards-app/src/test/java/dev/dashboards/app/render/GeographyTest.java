package dev.dashboards.app.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.testkit.Concurrency;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The embedded PostgreSQL has no PostGIS, so this starts the one that Debian's packages install. */
class GeographyTest {

    @Test
    void aMapReadsPlacesFromPostgisInAnySchema() throws Exception {
        TestDatabase database = startPostgis().execute("""
                create schema "Extensions";
                create extension postgis schema "Extensions";
                create table places (name text, place "Extensions".geography, shape "Extensions".geometry);
                insert into places values
                  ('Vienna', 'POINT(16.37 48.21)', 'POLYGON((0 0, 2 0, 2 4, 0 4, 0 0))'),
                  ('Nowhere', null, 'POINT(500 0)'),
                  ('Empty', 'POINT EMPTY', null);
                """);
        String configuration = """
                sources: { gis: { url: "${SHOP_URL}" } }
                queries:
                  Places:
                    source: gis
                    table: places
                    sharedAcrossTenants: true
                    idColumn: Name
                    columns:
                      Name: { type: text }
                      Place: { type: geography }
                      AsText: { sql: place, type: text }
                      Shape: { type: geography }
                """;
        assertPlaces(TestServer.start(database, configuration).newTenant(), false);
        assertPlaces(
                TestServer.start(
                                database,
                                configuration.replace("idColumn: Name", "idColumn: Name\n    copy: { refresh: 1h }"))
                        .newTenant(),
                true);
    }

    private static void assertPlaces(Client admin, boolean isCopied) {
        Function<String, Reply> map = column -> admin.header("Cache-Control", "no-cache")
                .preview(
                        "Map",
                        "Places",
                        "{'pointSource': {'kind': 'geography', 'geographyColumn': '" + column + "'}}",
                        "");
        Function<String, List<String>> points =
                map.andThen(reply -> reply.each("/snapshot/points", "id", "latitude", "longitude"));
        Concurrency.await(
                "the copy is whole", () -> map.apply("Place").at("/dataAsOf").isTextual() == isCopied);

        assertThat(points.apply("Place")).containsExactly("Vienna=48.21=16.37");
        assertThat(points.apply("AsText")).containsExactly("Vienna=48.21=16.37");
        assertThat(points.apply("Shape")).containsExactly("Vienna=2=1");
    }

    private static TestDatabase startPostgis() throws Exception {
        Optional<String> version = IntStream.rangeClosed(14, 20)
                .mapToObj(Integer::toString)
                .filter(v -> Files.exists(Path.of("/usr/share/postgresql", v, "extension/postgis.control")))
                .findFirst();
        assumeTrue(
                version.isPresent() || System.getenv("REQUIRE_POSTGIS") != null,
                "Skipped: install postgresql-15-postgis-3 to test geography.");
        String bin = "/usr/lib/postgresql/" + version.orElseThrow() + "/bin/";
        Path folder = Scratch.folder();
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
        int port;
        try (var socket = new ServerSocket(0)) {
            port = socket.getLocalPort();
        }
        run(folder, bin + "initdb", "-D", "data", "-U", "test", "-A", "trust", "-E", "UTF8", "--no-sync");
        run(folder, bin + "pg_ctl", "start", "-w", "-D", "data", "-l", "log", "-o", "-h 127.0.0.1 -k '' -p " + port);
        Scratch.UNTIL_EXIT.add(() -> run(folder, bin + "pg_ctl", "stop", "-m", "immediate", "-D", "data"));
        return new TestDatabase("jdbc:postgresql://127.0.0.1:" + port + "/postgres?user=test");
    }

    private static void run(Path folder, String... command) throws Exception {
        List<String> line = new ArrayList<>(
                System.getProperty("user.name").equals("root")
                        ? List.of("runuser", "-u", "postgres", "--")
                        : List.of());
        line.addAll(List.of(command));
        Process process = new ProcessBuilder(line)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }
}
