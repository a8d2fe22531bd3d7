package dev.dashboards.app.packaged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.dashboards.app.auth.Credentials;
import dev.dashboards.app.auth.SignIn;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.http.support.Client;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.DriverManager;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CommandLineIT {

    private static Jar serve(Path dataDir) {
        return Jar.run(Map.of(), "serve", "--port", "0", "--data-dir", dataDir.toString());
    }

    private static Client bearer(Jar server, String token) {
        return new Client(server.urls().get(0)).header("Authorization", "Bearer " + token);
    }

    @Test
    void theEmbeddedDatabaseIsDurableGuardedAndSharedWithCommands() throws Exception {
        Path dataDir = Scratch.folder().resolve("my data");
        String before =
                Jar.run(Map.of(), "token", "--data-dir", dataDir.toString()).output();

        Jar first = serve(dataDir);
        String dashboard = bearer(first, before).blank("Kept");
        String during = Jar.run(Map.of(), "token", "--data-dir", dataDir.toString(), "--permission", "dashboards:read")
                .output();
        bearer(first, during).post(dashboard + "/publish").expect(403);
        assertThat(serve(dataDir).complaint()).isEqualTo("Another server is using the data folder " + dataDir + ".");

        Path pidFile = dataDir.resolve("database/data/postmaster.pid");
        String url = "jdbc:postgresql://127.0.0.1:"
                + Files.readAllLines(pidFile).get(3) + "/postgres?user=dashboards&password=";
        assertThatThrownBy(() -> DriverManager.getConnection(url + "guess"))
                .hasMessageContaining("password authentication failed");
        assertThat(
                        new TestDatabase(url + Files.readString(dataDir.resolve("database/password")))
                                .select(
                                        "select setting from pg_settings where name in ('fsync', 'synchronous_commit', 'listen_addresses') order by name"))
                .containsExactly("on", "127.0.0.1", "on");

        first.process().destroyForcibly().waitFor();
        try (Jar second = serve(dataDir)) {
            bearer(second, during).get(dashboard).has("/name", "'Kept'");
            assertThat(second.log()).isEmpty();
        }
        assertThat(pidFile).doesNotExist();
    }

    @Test
    void itStartsForAnOrdinaryUser() throws IOException {
        boolean root = System.getProperty("user.name").equals("root");
        Path folder = Scratch.folder();
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
        Path jar = Files.copy(Path.of("target/dashboards.jar"), folder.resolve("dashboards.jar"));
        List<String> asNobody =
                root ? List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups") : List.of();

        try (Jar server = Jar.run(asNobody, jar, Map.of(), "serve", "--port", "0", "--data-dir", folder + "/data")) {
            new Client(server.urls().get(0)).get("/api/health").expect(200);
            String link = Jar.run(Map.of(), "sign-in", "--data-dir", folder + "/data", "--url", "")
                    .output();
            new Client(server.urls().get(0)).get(link).expect(303);
        }
    }

    @Test
    void rootStartsItAsNobodyWhereUserNamespacesAreForbidden() throws IOException {
        assumeTrue(System.getProperty("user.name").equals("root"), "Only root has privileges to drop.");
        Path unshare = Files.setPosixFilePermissions(
                Scratch.file("unshare", "#!/bin/sh\nexit 1\n"), PosixFilePermissions.fromString("rwx------"));
        var forbidding = Map.of("PATH", unshare.getParent() + File.pathSeparator + System.getenv("PATH"));
        Path dataDir = Scratch.folder();

        assertThat(Jar.run(forbidding, "token", "--data-dir", dataDir.toString())
                        .output())
                .hasSize(64);
        Files.setPosixFilePermissions(dataDir, PosixFilePermissions.fromString("rwx------"));
        assertThat(Jar.run(forbidding, "token", "--data-dir", dataDir.toString())
                        .complaint())
                .contains("the user nobody cannot reach");
    }

    @Test
    void aPortInUseIsOneLine() throws IOException {
        try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(Jar.run(Map.of(), "serve", "--port", Integer.toString(taken.getLocalPort()))
                            .complaint())
                    .startsWith(
                            "Cannot listen on port " + taken.getLocalPort() + " of 127.0.0.1: Address already in use");
        }
    }

    @Test
    void anUnreachableDatabaseIsOneLineWithoutItsPassword() throws IOException {
        int closed;
        try (var socket = new ServerSocket(0)) {
            closed = socket.getLocalPort();
        }
        String url = "jdbc:postgresql://127.0.0.1:" + closed + "/store";
        assertThat(Jar.run(Map.of("DASHBOARDS_DATABASE_URL", url + "?password=hunter2"), "serve", "--port", "0")
                        .complaint())
                .startsWith("Cannot reach the database at " + url + ": ")
                .doesNotContain("hunter2");
    }

    @Test
    void aFaultInTheSettingsIsOneLine() {
        Path file = Scratch.file("my.yaml", "limit: {}");
        assertThat(Jar.run(Map.of(), "serve", "--config", file.toString()).complaint())
                .isEqualTo(file + ":1: limit: is not a known key; did you mean limits?");
        assertThat(Jar.run(Map.of("DASHBOARDS_JWT_SECRET", "short"), "serve").complaint())
                .contains("at least 32 bytes");
        assertThat(Jar.run(Map.of("DASHBOARDS_DATABASE_URL", "jdbc:postgresql://127.0.0.1:port/x"), "token")
                        .complaint())
                .contains("must be a JDBC URL");
    }

    @Test
    void aNewTokenSaysWhomItIsForOnStandardError() {
        var store =
                Map.of("DASHBOARDS_DATABASE_URL", TestServer.shop().database().url());
        Jar guest = Jar.run(store, "token", "--subject", "guest");
        assertThat(guest.output()).matches("\\p{XDigit}{64}");
        assertThat(guest.log())
                .contains(
                        "This token is for 'guest' of the tenant 'default'.",
                        Permissions.MANAGE,
                        "It is an administrator's");

        Jar scraper = Jar.run(store, "token", "--permission", Permissions.METRICS_READ);
        Client prometheus = TestServer.shop().anonymous().header("Authorization", "Bearer " + scraper.output());
        assertThat(scraper.log()).contains("metrics, and nothing else").doesNotContain("administrator");
        assertThat(prometheus
                        .exchange("GET", "/metrics", BodyPublishers.noBody(), BodyHandlers.discarding())
                        .statusCode())
                .isEqualTo(200);
        prometheus.get("/api/v3/grids").expect(403);
    }

    @Test
    void signInsAreListedAndEndedWhileAServerRuns() {
        TestServer server = TestServer.start(TestDatabase.create(), "limits: { requestsPerMinute: 0 }");
        var store = Map.of("DASHBOARDS_DATABASE_URL", server.database().url());
        var credentials = new Credentials(server.database().dataSource());
        Jar linking = Jar.run(
                store,
                "sign-in",
                "--url",
                "",
                "--subject",
                "bo",
                "--tenant",
                "a",
                "--permission",
                "Team.Read",
                "--attribute",
                "region=EU");
        Client laptop = browser(server, linking.output());
        assertThat(linking.log().lines())
                .containsExactly(
                        "This link is for 'bo' of the tenant 'a'.", "Permissions: Team.Read", "Attributes: region=EU");
        var links = new SignIn(credentials);
        Caller bo = Caller.builder("bo", "a").build();
        Client phone = browser(server, links.linkFor(bo, ""));
        String unused = links.linkFor(bo, "");
        Client namesake =
                browser(server, links.linkFor(Caller.builder("bo", "b").build(), ""));
        Client script = server.anonymous()
                .header("Authorization", "Bearer " + credentials.issue(Credentials.Kind.TOKEN, bo, null, ""));

        List<String> rows = Jar.run(store, "sign-in", "list")
                .output()
                .lines()
                .filter(row -> row.matches(".* a +bo .*"))
                .toList();
        assertThat(rows).map(row -> row.split(" +", -1)[1]).containsExactly("browser", "browser", "link");

        laptop.get("/dashboards/me").expect(200);
        String id = rows.get(0).split(" ", -1)[0];
        assertThat(Jar.run(store, "sign-in", "revoke", id).output()).isEqualTo("Revoked 1.");
        laptop.get("/dashboards/me").expect(401);
        phone.get("/dashboards/me").expect(200);
        assertThat(Jar.run(store, "sign-in", "revoke", id).complaint()).startsWith("There is no such sign-in.");
        assertThat(Jar.run(store, "sign-in", "revoke").exitCode()).isEqualTo(2);

        assertThat(Jar.run(store, "sign-in", "revoke", "--subject", "bo", "--tenant", "a")
                        .output())
                .isEqualTo("Revoked 2.");
        phone.get("/dashboards/me").expect(401);
        server.anonymous().get(unused).expect(401);
        namesake.get("/dashboards/me").expect(200);

        Jar.run(store, "sign-in", "revoke", "--all").output();
        namesake.get("/dashboards/me").expect(401);
        script.get("/dashboards/me").expect(200);
    }

    private static Client browser(TestServer server, String link) {
        String cookie = server.anonymous().get(link).expect(303).header("Set-Cookie");
        return server.anonymous().header("Cookie", cookie.substring(0, cookie.indexOf(';')));
    }
}
