package dev.dashboards.app.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.Client;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Locale;
import java.util.stream.IntStream;

/** Times things and prints the figures. */
final class Stopwatch {

    private Stopwatch() {}

    /** Prints and returns the median, in milliseconds. */
    static double median(String what, int runs, Runnable work) {
        double[] millis = IntStream.range(0, runs)
                .mapToDouble(run -> {
                    long start = System.nanoTime();
                    work.run();
                    return (System.nanoTime() - start) / 1e6;
                })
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

    /** Sends a request without checking the reply against the API's description, which would be timed too. */
    static <T> T send(Client client, String method, String path, String body, HttpResponse.BodyHandler<T> handler) {
        HttpResponse<T> response =
                client.exchange(method, path, HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')), handler);
        assertThat(response.statusCode()).isEqualTo(200);
        return response.body();
    }
}
