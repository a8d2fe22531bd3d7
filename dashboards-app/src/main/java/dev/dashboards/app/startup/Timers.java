package dev.dashboards.app.startup;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;

/** Threads that keep time. */
public final class Timers {
    private Timers() {}

    /** One thread, which does not keep the JVM alive. */
    public static ScheduledExecutorService start(String name, Closer closer) {
        ScheduledExecutorService scheduler = Executors.newSingleThreadScheduledExecutor(task -> {
            var thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        });
        closer.onClose(scheduler::shutdownNow);
        return scheduler;
    }
}
