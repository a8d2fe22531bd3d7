package dev.dashboards.app.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.Client;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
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

    static void compare(String what, double[] baseline, double[] ours) {
        System.out.printf(
                Locale.ROOT,
                "%-50s baseline %8.1f ms, ours %8.1f ms: %6.2f times as fast%n",
                what,
                medianOf(baseline),
                medianOf(ours),
                medianOf(baseline) / medianOf(ours));
    }

    static double millis(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    static double medianOf(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    /** Sends a request without checking the reply against the API's description, which would be timed too. */
    static <T> T send(Client client, String method, String path, String body, HttpResponse.BodyHandler<T> handler) {
        HttpResponse<T> response =
                client.exchange(method, path, HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')), handler);
        assertThat(response.statusCode()).isEqualTo(200);
        return response.body();
    }
}
