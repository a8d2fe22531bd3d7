package dev.dashboards.app.server;

import dev.dashboards.app.startup.Closer;
import java.util.concurrent.Executor;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** The threads that the library works on. */
final class WidgetExecutor {
    private static final int WIDGET_THREADS = 256;

    private WidgetExecutor() {}

    /** Unlike the JDK's pools, Jetty's starts a thread only if none is idle, and queues once it has all. */
    static Executor executor(Closer closer) {
        var pool = new QueuedThreadPool(WIDGET_THREADS, 2);
        pool.setName("widget");
        pool.setDaemon(true);
        pool.setReservedThreads(0);
        pool.setStopTimeout(1_000);
        LifeCycle.start(pool);
        closer.add(pool::stop);
        return pool;
    }
}
