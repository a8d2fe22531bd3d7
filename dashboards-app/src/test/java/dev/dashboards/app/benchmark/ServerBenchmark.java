package dev.dashboards.app.benchmark;

import dev.dashboards.app.packaged.Jar;
import dev.dashboards.app.support.Scratch;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

/** The packaged server in a heap of 256 MB. */
class ServerBenchmark {

    @Test
    void starting() {
        String dataDir = Scratch.folder().toString();
        for (int start = 1; start <= 6; start++) {
            var server = new AtomicReference<Jar>();
            Stopwatch.median("start " + start + " of the demo, embedded database", 1, () -> {
                server.set(Jar.run(Map.of(), "serve", "--demo", "--port", "0", "--data-dir", dataDir));
                server.get().urls();
            });
            server.get().close();
        }
    }
}
