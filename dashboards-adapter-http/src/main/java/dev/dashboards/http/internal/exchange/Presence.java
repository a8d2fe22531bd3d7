package dev.dashboards.http.internal.exchange;

import io.javalin.http.Context;
import java.io.IOException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.function.BooleanSupplier;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.io.EndPoint;

/**
 * Tells whether a client that has sent its whole request still waits for the reply. The servlet API cannot, so this
 * asks Jetty; in another container, and over HTTP/2, the client is taken to be there.
 */
public final class Presence {
    private Presence() {}

    public static BooleanSupplier isGone(Context context) {
        // Another container's request must not make the JVM load Jetty's classes, which the host may have left out.
        boolean isJetty = context.req().getServletContext().getServerInfo().startsWith("jetty");
        return isJetty && context.req().getProtocol().startsWith("HTTP/1") ? OnJetty.isGone(context) : () -> false;
    }

    private static final class OnJetty {
        static BooleanSupplier isGone(Context context) {
            var endPoint = ServletContextRequest.getServletContextRequest(context.req())
                    .getConnectionMetaData()
                    .getConnection()
                    .getEndPoint();
            return () -> !endPoint.isOpen() || (socketOf(endPoint) instanceof SocketChannel socket && isAtEnd(socket));
        }

        private static Object socketOf(EndPoint endPoint) {
            return endPoint instanceof EndPoint.Wrapper wrapper ? socketOf(wrapper.unwrap()) : endPoint.getTransport();
        }

        /** Readable, with nothing to read. Reading to find out would take a byte of the client's next request. */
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
