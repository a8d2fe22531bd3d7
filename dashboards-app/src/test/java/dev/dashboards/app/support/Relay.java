package dev.dashboards.app.support;

import dev.dashboards.app.startup.Closer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;

/** Passes loopback connections on to a test's database, until it is cut or goes silent. */
public final class Relay implements AutoCloseable {
    private final int port = Scratch.freePort();
    private final TestDatabase database;
    private final Closer open = new Closer();
    private final AtomicInteger failovers = new AtomicInteger();

    public Relay(TestDatabase database) {
        this.database = database;
    }

    public String url() {
        return database.url().replaceFirst(":\\d+/", ":" + port + "/");
    }

    public Relay connect() throws IOException {
        var listener = open.add(new ServerSocket(port, 50, InetAddress.getLoopbackAddress()));
        inBackground(() -> {
            while (true) {
                Socket client = open.add(listener.accept());
                Socket server = open.add(new Socket(
                        InetAddress.getLoopbackAddress(),
                        URI.create(database.url().substring("jdbc:".length())).getPort()));
                pass(client, server);
                pass(server, client);
            }
        });
        return this;
    }

    /** The connections that are open pass nothing on any more, and stay open. New ones work. */
    public void failOverSilently() {
        failovers.incrementAndGet();
    }

    @Override
    public void close() {
        open.close();
    }

    private void pass(Socket from, Socket to) throws IOException {
        int before = failovers.get();
        to.setTcpNoDelay(true);
        inBackground(() -> {
            try {
                var bytes = new byte[8192];
                for (int count; (count = from.getInputStream().read(bytes)) >= 0 && failovers.get() == before; ) {
                    to.getOutputStream().write(bytes, 0, count);
                }
                return true;
            } finally {
                if (failovers.get() == before) {
                    to.close();
                }
            }
        });
    }

    /** It ends when its socket is closed. */
    private static void inBackground(Callable<?> work) {
        var thread = new Thread(new FutureTask<>(work));
        thread.setDaemon(true);
        thread.start();
    }
}
