package dev.dashboards.app.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.http.support.Client;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/** Times things and prints the figures. */
final class Stopwatch {

    private Stopwatch() {}

    /** Prints and returns the median, in milliseconds. */
    static double median(String what, int runs, Runnable work) {
        double[] millis = IntStream.range(0, runs)
                .mapToDouble(run -> millis(work))
                .sorted()
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "%-58s median %8.1f ms, slowest %8.1f ms, %d runs%n",
                what,
                millis[runs / 2],
                millis[runs - 1],
                runs);
        return millis[runs / 2];
    }

    /** Runs a baseline and ours by turns, after one round that is not counted. */
    static void inTurn(String what, int runs, Runnable baseline, Runnable ours) {
        double[][] millis = new double[2][runs];
        for (int run = -1; run < runs; run++) {
            millis[0][Math.max(0, run)] = millis(baseline);
            millis[1][Math.max(0, run)] = millis(ours);
        }
        compare(what, millis[0], millis[1]);
    }

    /** The ratio is the median of each turn's own, which a machine that changes speed disturbs least. */
    static void compare(String what, double[] baseline, double[] ours) {
        System.out.printf(
                Locale.ROOT,
                "%-50s baseline %8.1f ms, ours %8.1f ms: %6.2f times as fast%n",
                what,
                medianOf(baseline),
                medianOf(ours),
                medianOf(IntStream.range(0, ours.length)
                        .mapToDouble(turn -> baseline[turn] / ours[turn])
                        .toArray()));
    }

    static double millis(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    static double medianOf(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    /** The tests' own client would add milliseconds: it checks each reply, and hands it from thread to thread. */
    static String send(Client client, String method, String path, String body) {
        try {
            var http =
                    (HttpURLConnection) URI.create(client.url() + path).toURL().openConnection();
            http.setRequestMethod(method);
            client.signed().headers().forEach(http::setRequestProperty);
            if (!body.isEmpty()) {
                http.setDoOutput(true);
                http.setRequestProperty("Content-Type", "application/json");
                http.getOutputStream().write(body.replace('\'', '"').getBytes(UTF_8));
            }
            assertThat(http.getResponseCode()).isEqualTo(200);
            try (InputStream reply = http.getInputStream()) {
                return new String(reply.readAllBytes(), UTF_8);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
