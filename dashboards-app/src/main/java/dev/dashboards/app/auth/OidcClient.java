package dev.dashboards.app.auth;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.Request;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.auth.ClientAuthenticationMethod;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.ClientSecretPost;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.id.Subject;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.oauth2.sdk.token.AccessToken;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.UserInfoRequest;
import com.nimbusds.openid.connect.sdk.UserInfoResponse;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** A client of an OpenID provider. Discovery runs on first use, so the server starts even if the provider is down. */
final class OidcClient {
    private static final Duration REDISCOVERY = Duration.ofHours(1);

    private record Discovered(OIDCProviderMetadata metadata, IDTokenValidator validator) {}

    private final AuthSettings.Oidc settings;
    private final ClientID client;
    private final Cache<URI, Discovered> discovered =
            Caffeine.newBuilder().expireAfterWrite(REDISCOVERY).build();

    OidcClient(AuthSettings.Oidc settings) {
        this.settings = settings;
        this.client = new ClientID(settings.clientId());
    }

    /** Where to send the browser. */
    URI addressFor(PendingSignIn attempt, URI callback) {
        var scope = new Scope("openid");
        settings.scopes().forEach(scope::add);
        return new AuthenticationRequest.Builder(ResponseType.CODE, scope, client, callback)
                .endpointURI(discover().metadata().getAuthorizationEndpointURI())
                .state(new State(attempt.state()))
                .nonce(new Nonce(attempt.nonce()))
                .codeChallenge(new CodeVerifier(attempt.verifier()), CodeChallengeMethod.S256)
                .build()
                .toURI();
    }

    /** The claims of the ID token, and those that only the provider's user info has. */
    Map<String, Object> redeem(String code, PendingSignIn attempt, URI callback) {
        Discovered provider = discover();
        try {
            var grant = new AuthorizationCodeGrant(
                    new AuthorizationCode(code), callback, new CodeVerifier(attempt.verifier()));
            var answer = OIDCTokenResponseParser.parse(send(tokenRequest(provider.metadata(), grant)));
            if (!(answer instanceof OIDCTokenResponse granted)
                    || granted.getOIDCTokens().getIDToken() == null) {
                throw new BadJOSEException("It gave no ID token: "
                        + (answer.indicatesSuccess()
                                ? "is the scope openid allowed?"
                                : answer.toErrorResponse().getErrorObject().toJSONObject()));
            }
            var id = provider.validator().validate(granted.getOIDCTokens().getIDToken(), new Nonce(attempt.nonce()));
            Map<String, Object> claims = new HashMap<>(
                    userInfo(provider.metadata(), granted.getOIDCTokens().getAccessToken(), id.getSubject()));
            claims.putAll(id.toJSONObject());
            return claims;
        } catch (BadJOSEException | ParseException e) {
            throw new SignInFailure(401, "The provider's answer was not accepted.", e);
        } catch (IOException | JOSEException e) {
            throw unreachable(e);
        }
    }

    private TokenRequest tokenRequest(OIDCProviderMetadata metadata, AuthorizationCodeGrant grant) {
        URI endpoint = metadata.getTokenEndpointURI();
        var methods = metadata.getTokenEndpointAuthMethods();
        boolean takesBasic = methods == null || methods.contains(ClientAuthenticationMethod.CLIENT_SECRET_BASIC);
        return settings.clientSecret()
                .map(Secret::new)
                .map(secret -> new TokenRequest.Builder(
                        endpoint,
                        takesBasic ? new ClientSecretBasic(client, secret) : new ClientSecretPost(client, secret),
                        grant))
                .orElseGet(() -> new TokenRequest.Builder(endpoint, client, grant))
                .build();
    }

    private static Map<String, Object> userInfo(OIDCProviderMetadata metadata, AccessToken token, Subject subject)
            throws IOException, ParseException, BadJOSEException {
        if (metadata.getUserInfoEndpointURI() == null) {
            return Map.of();
        }
        var answer = UserInfoResponse.parse(send(new UserInfoRequest(metadata.getUserInfoEndpointURI(), token)));
        var info = answer.indicatesSuccess() ? answer.toSuccessResponse().getUserInfo() : null;
        if (info == null || !subject.equals(info.getSubject())) {
            throw new BadJOSEException("Its user info is missing, not plain JSON, or someone else's.");
        }
        return info.toJSONObject();
    }

    private Discovered discover() {
        return discovered.get(settings.issuer(), address -> {
            try {
                var issuer = new Issuer(address);
                var metadata = OIDCProviderMetadata.resolve(
                        issuer, PublishedKeys.TIMEOUT_MILLIS, PublishedKeys.TIMEOUT_MILLIS);
                return new Discovered(
                        metadata,
                        new IDTokenValidator(
                                issuer,
                                client,
                                PublishedKeys.at(metadata.getJWKSetURI(), AuthSettings.ALGORITHMS),
                                null));
            } catch (IOException | GeneralException e) {
                throw unreachable(e);
            }
        });
    }

    private static HTTPResponse send(Request request) throws IOException {
        var http = request.toHTTPRequest();
        http.setConnectTimeout(PublishedKeys.TIMEOUT_MILLIS);
        http.setReadTimeout(PublishedKeys.TIMEOUT_MILLIS);
        http.setFollowRedirects(false);
        return http.send();
    }

    private static SignInFailure unreachable(Exception cause) {
        return new SignInFailure(
                502, "The provider cannot be reached, or is not set up as this server expects.", cause);
    }
}
