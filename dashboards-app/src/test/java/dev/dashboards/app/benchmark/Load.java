package dev.dashboards.app.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashboards.domain.testkit.Concurrency;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;

/** Sends one request over and over on kept-alive loopback sockets, at far less cost than an HTTP client's. */
final class Load {
    private static final int CONNECTIONS = 16;

    private Load() {}

    /** Replies a second. Each must be a 200. */
    static double rate(int port, String head, Duration time) {
        byte[] request = (head + "\r\nHost: localhost\r\nContent-Length: 0\r\n\r\n").getBytes(UTF_8);
        long total = Concurrency.atOnce(CONNECTIONS, connection -> {
                    long end = System.nanoTime() + time.toNanos();
                    try (var socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
                        var in = new BufferedInputStream(socket.getInputStream(), 1 << 16);
                        long replies = 0;
                        for (; System.nanoTime() - end < 0; replies++) {
                            socket.getOutputStream().write(request);
                            skipReply(in);
                        }
                        return replies;
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                })
                .stream()
                .mapToLong(Long::longValue)
                .sum();
        return (double) total / (double) time.toSeconds();
    }

    private static void skipReply(InputStream in) throws IOException {
        String status = line(in);
        if (!status.startsWith("HTTP/1.1 200")) {
            throw new AssertionError(status);
        }
        int length = -1;
        for (String header = line(in); !header.isEmpty(); header = line(in)) {
            if (header.startsWith("Content-Length: ")) {
                length = Integer.parseInt(header.substring("Content-Length: ".length()));
            }
        }
        if (length >= 0) {
            in.skipNBytes(length);
            return;
        }
        do {
            length = Integer.parseInt(line(in), 16);
            in.skipNBytes(length + 2);
        } while (length > 0);
    }

    private static String line(InputStream in) throws IOException {
        var line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new EOFException();
            }
            line.append((char) next);
        }
        return line.toString().strip();
    }
}
