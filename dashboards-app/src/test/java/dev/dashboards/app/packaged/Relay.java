package dev.dashboards.app.packaged;

import dev.dashboards.app.startup.Closer;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;

/** Passes loopback connections on to a test's database, until it is cut. */
final class Relay implements AutoCloseable {
    private final int port = Scratch.freePort();
    private final TestDatabase database;
    private final Closer open = new Closer();

    Relay(TestDatabase database) {
        this.database = database;
    }

    String url() {
        return database.url().replaceFirst(":\\d+/", ":" + port + "/");
    }

    Relay connect() throws IOException {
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

    @Override
    public void close() {
        open.close();
    }

    private static void pass(Socket from, Socket to) throws IOException {
        to.setTcpNoDelay(true);
        inBackground(() -> {
            try (to) {
                return from.getInputStream().transferTo(to.getOutputStream());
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
