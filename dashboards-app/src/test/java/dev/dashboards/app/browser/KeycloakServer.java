package dev.dashboards.app.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.Scratch;
import dev.dashboards.domain.testkit.Concurrency;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A real Keycloak on loopback, with a database in memory. */
record KeycloakServer(String url) {

    static KeycloakServer start(Path home) {
        int port = Scratch.freePort();
        Path log = Scratch.file("keycloak.log", "");
        var command = new ProcessBuilder(
                        "sh",
                        home.resolve("bin/kc.sh").toString(),
                        "start-dev",
                        "--db=dev-mem",
                        "--cache=local",
                        "--http-host=127.0.0.1",
                        "--http-port=" + port,
                        "--http-management-host=127.0.0.1")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        command.environment()
                .putAll(Map.of(
                        "JAVA_HOME", System.getProperty("java.home"),
                        "JAVA_OPTS_APPEND", "-XX:TieredStopAtLevel=1",
                        "KC_BOOTSTRAP_ADMIN_USERNAME", "admin",
                        "KC_BOOTSTRAP_ADMIN_PASSWORD", "admin"));
        try {
            Process keycloak = command.start();
            Scratch.UNTIL_EXIT.add(() -> {
                keycloak.descendants().forEach(ProcessHandle::destroyForcibly);
                keycloak.destroyForcibly().waitFor();
            });
            // The first start builds the server, and each of these steps is slow on a busy machine.
            for (String step : List.of("Initializing database schema", "Listening on")) {
                Concurrency.await(
                        "Keycloak says: " + step,
                        () -> !keycloak.isAlive() || Scratch.read(log).contains(step));
            }
            assertThat(keycloak.isAlive()).as(Scratch.read(log)).isTrue();
            return new KeycloakServer("http://127.0.0.1:" + port);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Calls the API behind the admin console, below {@code /admin/realms}. Single quotes stand for double ones. */
    Reply admin(String method, String path, String json) {
        String token = accessToken("master", "grant_type=password&client_id=admin-cli&username=admin&password=admin");
        return send(
                new Client(url).header("Authorization", "Bearer " + token),
                method,
                "/admin/realms" + path,
                json.replace('\'', '"'));
    }

    String accessToken(String realm, String form) {
        Client client = new Client(url).header("Content-Type", "application/x-www-form-urlencoded");
        return send(client, "POST", "/realms/" + realm + "/protocol/openid-connect/token", form)
                .text("/access_token");
    }

    private static Reply send(Client client, String method, String path, String body) {
        var response = client.exchange(
                method, path, HttpRequest.BodyPublishers.ofString(body), HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode())
                .as("%s %s: %s", method, path, response.body())
                .isBetween(200, 299);
        return new Reply(response.statusCode(), response.headers(), response.body());
    }
}
