package dev.dashboards.app.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashboards.http.support.Client;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;

/** Requests over a plain socket, for tests that send slowly or do not read the reply. */
public final class RawHttp {
    private RawHttp() {}

    /** Sends the request line and the client's credentials, followed by {@code rest}. It reads nothing. */
    public static Socket send(String method, String path, Client client, String rest) throws IOException {
        var socket = new Socket();
        socket.setReceiveBufferSize(4_096);
        socket.connect(new InetSocketAddress(
                InetAddress.getLoopbackAddress(), URI.create(client.url()).getPort()));
        socket.getOutputStream()
                .write((method + " " + path
                                + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nAuthorization: Bearer "
                                + client.jwt() + "\r\n" + rest)
                        .getBytes(UTF_8));
        return socket;
    }
}
