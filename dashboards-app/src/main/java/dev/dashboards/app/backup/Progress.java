package dev.dashboards.app.backup;

import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Says how far a table has got: every second while it takes long, and when it is done. */
final class Progress {
    private final String table;
    private final Consumer<String> say;
    private long rows;
    private long saidNanos = System.nanoTime();

    Progress(String table, Consumer<String> say) {
        this.table = table;
        this.say = say;
    }

    void add(long more) {
        rows += more;
        if (System.nanoTime() - saidNanos > TimeUnit.SECONDS.toNanos(1)) {
            saidNanos = System.nanoTime();
            say.accept(table + ": " + rows + " rows so far");
        }
    }

    long finish() {
        say.accept(table + ": " + rows + " rows");
        return rows;
    }
}
