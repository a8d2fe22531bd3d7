package dev.dashboards.app.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.packaged.Jar;
import dev.dashboards.app.startup.Closer;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.http.support.Client;
import io.javalin.Javalin;
import java.net.URI;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Renders in which every widget is cached, in turn with a Javalin handler that returns the same bytes. */
class CachedRenderBenchmark {
    private static final int WARM_UP_ROUNDS = 6;
    private static final int ROUNDS = 5;

    private final Closer closer = new Closer();

    @AfterEach
    void stop() {
        closer.close();
    }

    @Test
    void cachedRate() {
        TestDatabase database = Invoices.create(1_000_000);
        Client viewer = closer.add(Invoices.serve(database)).admin("north").signed();
        String path = viewer.imported("Eight") + "/render";
        String reply = Stopwatch.send(viewer, "POST", path, "");
        assertThat(reply).doesNotContain("\"status\":\"Error\"");
        byte[] body = reply.getBytes(UTF_8);
        int plainPort = servePlain(path, body);
        int port = URI.create(viewer.url()).getPort();
        String token = Jar.run(Map.of("DASHBOARDS_DATABASE_URL", database.url()), "token", "--tenant", "north")
                .output();
        String head = "POST " + path + " HTTP/1.1\r\nAuthorization: ";
        String withJwt = head + viewer.headers().get("Authorization");
        double[][] rates = new double[3][ROUNDS];
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            rates[0][Math.max(0, round)] = Load.rate(plainPort, withJwt, Duration.ofSeconds(3));
            rates[1][Math.max(0, round)] = Load.rate(port, withJwt, Duration.ofSeconds(4));
            rates[2][Math.max(0, round)] = Load.rate(port, head + "Bearer " + token, Duration.ofSeconds(4));
        }
        print(body.length + " bytes with a JWT", rates[1], rates[0]);
        print(body.length + " bytes with a stored token", rates[2], rates[0]);
    }

    private int servePlain(String path, byte[] body) {
        Javalin plain = Javalin.start(config -> {
            config.jetty.host = "127.0.0.1";
            config.jetty.port = 0;
            config.routes.post(
                    path, context -> context.contentType("application/json").result(body));
        });
        closer.onClose(plain::stop);
        return plain.port();
    }

    private static void print(String what, double[] rates, double[] plainRates) {
        double ours = Stopwatch.medianOf(rates);
        double theirs = Stopwatch.medianOf(plainRates);
        System.out.printf(
                Locale.ROOT,
                "cached renders of %s: %.0f a second, plain Javalin %.0f: %.0f%%%n",
                what,
                ours,
                theirs,
                100 * ours / theirs);
    }
}
