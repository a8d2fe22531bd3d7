package dev.dashboards.http.internal.exchange;

import io.javalin.http.Context;
import jakarta.servlet.ServletRequest;
import java.io.IOException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.io.IdleTimeout;

/**
 * The connection of a client that has sent its whole request. The servlet API cannot tell whether the client has
 * disconnected, so this asks Jetty. In another container, and over HTTP/2, the client is assumed to be connected.
 */
public class ClientConnection {
    private ClientConnection() {}

    public static ClientConnection of(Context context) {
        // Another container's request must not make the JVM load Jetty's classes, which the host may have left out.
        boolean isJetty = context.req().getServletContext().getServerInfo().startsWith("jetty");
        return isJetty && context.req().getProtocol().startsWith("HTTP/1")
                ? JettyConnection.of(context.req())
                : new ClientConnection();
    }

    public boolean isGone() {
        return false;
    }

    /** Closes the connection, even in the middle of a write. */
    public void drop() {}

    /** Sets the connection's idle timeout. Returns an action that restores the container's own. */
    Runnable withIdleTimeout(Duration timeout) {
        return () -> {};
    }

    private static final class JettyConnection extends ClientConnection {
        private final EndPoint endPoint;

        JettyConnection(EndPoint endPoint) {
            this.endPoint = endPoint instanceof EndPoint.Wrapper wrapper ? wrapper.unwrap() : endPoint;
        }

        static ClientConnection of(ServletRequest request) {
            return new JettyConnection(ServletContextRequest.getServletContextRequest(request)
                    .getConnectionMetaData()
                    .getConnection()
                    .getEndPoint());
        }

        @Override
        public boolean isGone() {
            return !endPoint.isOpen() || (endPoint.getTransport() instanceof SocketChannel socket && isAtEnd(socket));
        }

        @Override
        public void drop() {
            endPoint.close();
        }

        @Override
        Runnable withIdleTimeout(Duration timeout) {
            long own = endPoint.getIdleTimeout();
            if (endPoint instanceof IdleTimeout idle) {
                idle.notIdle();
            }
            endPoint.setIdleTimeout(timeout.toMillis());
            return () -> endPoint.setIdleTimeout(own);
        }

        /**
         * A socket that is readable but has no bytes was closed. A real read could consume the client's next request.
         */
        private static boolean isAtEnd(SocketChannel socket) {
            try (var selector = Selector.open()) {
                socket.register(selector, SelectionKey.OP_READ);
                return selector.selectNow() > 0
                        && socket.socket().getInputStream().available() == 0;
            } catch (IOException e) {
                return !socket.isOpen();
            }
        }
    }
}
