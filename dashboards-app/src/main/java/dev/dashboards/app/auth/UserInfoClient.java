package dev.dashboards.app.auth;

import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import com.nimbusds.oauth2.sdk.id.Subject;
import com.nimbusds.oauth2.sdk.token.AccessToken;
import com.nimbusds.openid.connect.sdk.UserInfoRequest;
import com.nimbusds.openid.connect.sdk.UserInfoSuccessResponse;
import dev.dashboards.http.token.AuthenticationLog;
import java.io.IOException;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Asks an OpenID provider for the claims that its ID token may lack. */
record UserInfoClient(AuthenticationLog log) {
    private static final Set<Integer> REFUSALS = Set.of(400, 401, 403, 404, 405);

    /** Empty if the endpoint refuses. A temporary fault is an error, since the user info may hold a locked filter. */
    Optional<Map<String, Object>> fetch(@Nullable URI endpoint, AccessToken token, Subject subject)
            throws IOException, ParseException, BadJOSEException {
        if (endpoint == null) {
            return Optional.of(Map.of());
        }
        HTTPResponse answer = ProviderRequests.send(new UserInfoRequest(endpoint, token));
        int status = answer.getStatusCode();
        if (REFUSALS.contains(status)) {
            log.warn(
                    "The provider refused the user info, so only the ID token's claims count.",
                    "Its status was " + status + ".");
            return Optional.empty();
        }
        if (status != HTTPResponse.SC_OK) {
            throw new IOException("Its user-info endpoint answered with the status " + status + ".");
        }
        var info = UserInfoSuccessResponse.parse(answer).getUserInfo();
        if (info == null || !subject.equals(info.getSubject())) {
            throw new BadJOSEException("Its user info is not plain JSON, or is someone else's.");
        }
        return Optional.of(info.toJSONObject());
    }
}
