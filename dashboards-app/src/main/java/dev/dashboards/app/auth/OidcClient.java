package dev.dashboards.app.auth;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jwt.JWT;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.auth.ClientAuthenticationMethod;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.ClientSecretPost;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.id.Subject;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.token.OIDCTokens;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import dev.dashboards.http.token.AuthenticationLog;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Map;

/** A client of an OpenID provider. Discovery runs on first use, so the server starts even if the provider is down. */
final class OidcClient {
    private static final Duration REDISCOVERY = Duration.ofHours(1);

    private record Discovered(OIDCProviderMetadata metadata, IDTokenValidator validator) {}

    private final AuthSettings.Oidc settings;
    private final ClientID client;
    private final UserInfoClient userInfo;
    private final Cache<URI, Discovered> discovered =
            Caffeine.newBuilder().expireAfterWrite(REDISCOVERY).build();

    OidcClient(AuthSettings.Oidc settings, AuthenticationLog log) {
        this.userInfo = new UserInfoClient(log);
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
    UserClaims redeem(String code, PendingSignIn attempt, URI callback) {
        Discovered provider = discover();
        try {
            var grant = new AuthorizationCodeGrant(
                    new AuthorizationCode(code), callback, new CodeVerifier(attempt.verifier()));
            var answer = OIDCTokenResponseParser.parse(ProviderRequests.send(tokenRequest(provider.metadata(), grant)));
            if (!(answer instanceof OIDCTokenResponse granted)
                    || granted.getOIDCTokens().getIDToken() == null) {
                throw new BadJOSEException("It gave no ID token: "
                        + (answer.indicatesSuccess()
                                ? "is the scope openid allowed?"
                                : answer.toErrorResponse().getErrorObject().toJSONObject()));
            }
            OIDCTokens tokens = granted.getOIDCTokens();
            Subject subject = validate(provider, tokens.getIDToken(), attempt);
            Map<String, Object> claims = tokens.getIDToken().getJWTClaimsSet().toJSONObject(true);
            return userInfo.fetch(provider.metadata().getUserInfoEndpointURI(), tokens.getAccessToken(), subject)
                    .map(info -> UserClaims.of(claims, info))
                    .orElseGet(() -> new UserClaims(claims, false));
        } catch (BadJOSEException | ParseException | java.text.ParseException e) {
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

    private static Subject validate(Discovered provider, JWT idToken, PendingSignIn attempt) throws JOSEException {
        try {
            return provider.validator()
                    .validate(idToken, new Nonce(attempt.nonce()))
                    .getSubject();
        } catch (BadJOSEException e) {
            throw new SignInFailure(401, "The provider's ID token was not accepted.", e);
        }
    }

    private Discovered discover() {
        return discovered.get(settings.issuer(), address -> {
            try {
                var issuer = new Issuer(address);
                var metadata = OIDCProviderMetadata.resolve(
                        issuer, ProviderRequests.TIMEOUT_MILLIS, ProviderRequests.TIMEOUT_MILLIS);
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

    private static SignInFailure unreachable(Exception cause) {
        return new SignInFailure(
                502, "The provider cannot be reached, or is not set up as this server expects.", cause);
    }
}
