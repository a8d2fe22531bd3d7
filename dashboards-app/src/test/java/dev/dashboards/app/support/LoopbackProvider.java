package dev.dashboards.app.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import io.javalin.Javalin;
import io.javalin.http.Context;
import java.net.URLDecoder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;

/** An OpenID provider that signs in whoever a test says, and holds its client to the code flow with PKCE. */
public final class LoopbackProvider {
    public static final String CLIENT = "dashboards";
    public static final String SECRET = "the client's secret";

    /** The claims of the next ID token, over those that the protocol needs. */
    public volatile Map<String, Object> idClaims = Map.of();

    public volatile Map<String, Object> userInfo = Map.of("sub", "ada");

    public volatile int userInfoStatus = 200;

    private final RSAKey key = newKey();
    private final Map<String, Map<String, List<String>>> requestsByCode = new ConcurrentHashMap<>();
    private final Javalin server = Javalin.start(config -> {
        config.jetty.host = "127.0.0.1";
        config.jetty.port = 0;
        config.routes.get("/.well-known/openid-configuration", this::describe);
        config.routes.get("/keys", context -> context.json(new JWKSet(key).toJSONObject()));
        config.routes.get("/authorize", this::authorize);
        config.routes.post("/token", this::redeem);
        config.routes.get("/userinfo", context -> context.status(userInfoStatus).json(userInfo));
    });

    public LoopbackProvider() {
        Scratch.UNTIL_EXIT.onClose(server::stop);
    }

    public String url() {
        return "http://127.0.0.1:" + server.port();
    }

    /** The section {@code auth} of a server that trusts it, to which a test may add keys. */
    public String settings() {
        return """
                auth:
                  oidc: { issuer: "%1$s", clientId: %2$s, clientSecret: "%3$s" }
                  jwt: { jwksUrl: "%1$s/keys", issuer: "%1$s", audience: %2$s }
                """.formatted(url(), CLIENT, SECRET);
    }

    /** A token for ada that lasts an hour, unless the claims say otherwise. */
    public String sign(Map<String, Object> claims) {
        return sign(claims, JWSAlgorithm.RS256, key);
    }

    /** The same with a {@code typ} header. */
    public String sign(Map<String, Object> claims, String type) {
        return sign(claims, new JWSHeader.Builder(JWSAlgorithm.RS256).type(new JOSEObjectType(type)), key);
    }

    /** Tokens with the claims that no server may take, by what is wrong with each. */
    public Map<String, String> forgeries(Map<String, Object> claims) throws JOSEException {
        BiFunction<String, Object, String> with = (name, value) -> {
            Map<String, Object> changed = new HashMap<>(claims);
            changed.put(name, value);
            return sign(changed);
        };
        var confused = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.HS256).keyID("key").build(), claimsOf(claims));
        confused.sign(new MACSigner(key.toPublicKey().getEncoded()));
        return Map.of(
                "unsigned", new PlainJWT(claimsOf(claims)).serialize(),
                "expired", with.apply("exp", Instant.now().getEpochSecond() - 2),
                "without an expiry", with.apply("exp", null),
                "for another audience", with.apply("aud", "billing"),
                "without an audience", with.apply("aud", null),
                "of another issuer", with.apply("iss", "https://other.example.com"),
                "with another algorithm", sign(claims, JWSAlgorithm.RS512, key),
                "with the public key as a secret", confused.serialize(),
                "with another key", sign(claims, JWSAlgorithm.RS256, newKey()));
    }

    private String sign(Map<String, Object> claims, JWSAlgorithm algorithm, RSAKey with) {
        return sign(claims, new JWSHeader.Builder(algorithm), with);
    }

    private String sign(Map<String, Object> claims, JWSHeader.Builder header, RSAKey with) {
        try {
            var token = new SignedJWT(header.keyID("key").build(), claimsOf(claims));
            token.sign(new RSASSASigner(with));
            return token.serialize();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    private JWTClaimsSet claimsOf(Map<String, Object> claims) {
        long now = Instant.now().getEpochSecond();
        var all = new JWTClaimsSet.Builder()
                .issuer(url())
                .audience(CLIENT)
                .subject("ada")
                .claim("iat", now)
                .claim("exp", now + 3_600);
        claims.forEach(all::claim);
        return all.build();
    }

    private void describe(Context context) {
        context.json(Map.of(
                "issuer",
                url(),
                "authorization_endpoint",
                url() + "/authorize",
                "token_endpoint",
                url() + "/token",
                "userinfo_endpoint",
                url() + "/userinfo",
                "jwks_uri",
                url() + "/keys",
                "subject_types_supported",
                List.of("public"),
                "response_types_supported",
                List.of("code")));
    }

    private void authorize(Context context) {
        String code = UUID.randomUUID().toString();
        requestsByCode.put(code, context.queryParamMap());
        context.redirect(
                context.queryParam("redirect_uri") + "?code=" + code + "&state=" + context.queryParam("state"));
    }

    private void redeem(Context context) throws NoSuchAlgorithmException {
        Map<String, List<String>> request = requestsByCode.remove(context.formParam("code"));
        String challenge = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(MessageDigest.getInstance("SHA-256")
                        .digest(context.formParam("code_verifier").getBytes(UTF_8)));
        if (request == null
                || !request.get("code_challenge").contains(challenge)
                || !request.get("redirect_uri").contains(context.formParam("redirect_uri"))
                || !URLDecoder.decode(context.basicAuthCredentials().getPassword(), UTF_8)
                        .equals(SECRET)) {
            context.status(400).json(Map.of("error", "invalid_grant"));
            return;
        }
        Map<String, Object> claims =
                new HashMap<>(Map.of("nonce", request.get("nonce").get(0)));
        claims.putAll(idClaims);
        context.json(Map.of("token_type", "Bearer", "access_token", "access", "id_token", sign(claims)));
    }

    private static RSAKey newKey() {
        try {
            return new RSAKeyGenerator(2_048).keyID("key").generate();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }
}
