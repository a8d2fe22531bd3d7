package dev.dashboards.app.auth;

import com.nimbusds.oauth2.sdk.Request;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import java.io.IOException;

/** Requests to an identity provider. They follow no redirect, which would pass their credentials on. */
final class ProviderRequests {
    static final int TIMEOUT_MILLIS = 5_000;

    private ProviderRequests() {}

    static HTTPResponse send(Request request) throws IOException {
        var http = request.toHTTPRequest();
        http.setConnectTimeout(TIMEOUT_MILLIS);
        http.setReadTimeout(TIMEOUT_MILLIS);
        http.setFollowRedirects(false);
        return http.send();
    }
}
