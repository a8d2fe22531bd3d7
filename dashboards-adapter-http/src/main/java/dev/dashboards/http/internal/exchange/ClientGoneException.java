package dev.dashboards.http.internal.exchange;

import java.io.IOException;

/** The client left before its reply was written, which is no fault of the server. */
final class ClientGoneException extends RuntimeException {

    ClientGoneException(IOException cause) {
        super(cause);
    }
}
