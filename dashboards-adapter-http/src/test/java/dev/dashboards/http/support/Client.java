package dev.dashboards.http.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.dashboards.domain.access.Permissions;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Calls the server over HTTP with a JWT of its claims. Every reply must agree with the OpenAPI document. */
public record Client(String url, Map<String, Object> claims, Map<String, String> headers) {

    /** What the tests' servers check JWTs with. */
    public static final String SECRET = "a secret of the tests, long enough for HS256";

    private static final List<String> ALL_PERMISSIONS =
            List.of(Permissions.CATALOG_READ, Permissions.READ, Permissions.MANAGE, Permissions.SHARE);
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public Client(String url) {
        this(url, Map.of(), Map.of());
    }

    public Client claim(String name, Object value) {
        Map<String, Object> more = new HashMap<>(claims);
        more.put(name, value);
        return new Client(url, more, headers);
    }

    public Client admin(String tenant) {
        return claim("sub", "ada").claim("tenant", tenant).claim("permissions", ALL_PERMISSIONS);
    }

    public Client permitted(String... permissions) {
        return claim("permissions", List.of(permissions));
    }

    public Client header(String name, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(name, value);
        return new Client(url, claims, more);
    }

    /** The same caller, who sends one JWT from now on and not a new one each time. */
    public Client signed() {
        return claims.isEmpty() ? this : new Client(url, Map.of(), headers).header("Authorization", "Bearer " + jwt());
    }

    /** The same caller at another server. */
    public Client at(RunningServer other) {
        return new Client(other.url(), claims, headers);
    }

    public Reply get(String path) {
        return send("GET", path, "");
    }

    public Reply post(String path) {
        return send("POST", path, "");
    }

    /** In this and the other bodies, single quotes stand for double ones. */
    public Reply post(String path, String body) {
        return send("POST", path, body);
    }

    public Reply put(String path, String body) {
        return send("PUT", path, body);
    }

    public Reply patch(String path, String body) {
        return send("PATCH", path, body);
    }

    public Reply delete(String path) {
        return send("DELETE", path, "");
    }

    public Reply send(String method, String path, String body) {
        return send(method, path, body.replace('\'', '"').getBytes(UTF_8));
    }

    public Reply send(String method, String path, byte[] body) {
        return send(method, path, HttpRequest.BodyPublishers.ofByteArray(body));
    }

    public Reply send(String method, String path, HttpRequest.BodyPublisher body) {
        HttpResponse<String> response = exchange(method, path, body, HttpResponse.BodyHandlers.ofString(UTF_8));
        var reply = new Reply(response.statusCode(), response.headers(), response.body());
        if (!path.equals("/openapi.json")) {
            ApiDescription.of(url).check(method, URI.create(path).getRawPath(), reply);
        }
        return reply;
    }

    public <T> HttpResponse<T> exchange(
            String method, String path, HttpRequest.BodyPublisher body, HttpResponse.BodyHandler<T> handler) {
        var request = HttpRequest.newBuilder(URI.create(url + path))
                .method(method, body)
                .header("Content-Type", "application/json");
        if (!claims.isEmpty()) {
            request.header("Authorization", "Bearer " + jwt());
        }
        headers.forEach(request::setHeader);
        return HTTP.sendAsync(request.build(), handler).join();
    }

    /** Imports a definition, and returns the dashboard's path. */
    public String imported(String definition) {
        return post("/dashboards/from-definition/" + definition).expect(201).header("Location");
    }

    /** Creates a blank dashboard, and returns its path. */
    public String blank(String name) {
        return post("/dashboards", "{'name': '" + name + "'}").expect(201).header("Location");
    }

    /** Renders an unsaved widget. The request is the further members of the body. */
    public Reply preview(String kind, String query, String config, String request) {
        return post(
                        "/dashboards/preview",
                        "{'widget': {'widgetType': '" + kind + "', 'queryName': '" + query + "', 'configJson': "
                                + quoted(config) + "}" + (request.isEmpty() ? "" : ", " + request) + "}")
                .expect(200);
    }

    /** The body of a widget of 2 by 1 cells, with further members that may replace those. */
    public static String widget(String kind, String config, String members) {
        var widget = (ObjectNode)
                Reply.parse("{'widgetType': '" + kind + "', 'titleLocalizationKey': 'A widget', 'width': 2,"
                        + " 'height': 1, 'configJson': " + quoted(config) + "}");
        return widget.setAll((ObjectNode) Reply.parse("{" + members + "}")).toString();
    }

    public String jwt() {
        var set = new JWTClaimsSet.Builder().claim("exp", Instant.now().getEpochSecond() + 3_600);
        claims.forEach(set::claim);
        try {
            var jwt = new SignedJWT(new JWSHeader(JWSAlgorithm.HS256), set.build());
            jwt.sign(new MACSigner(SECRET));
            return jwt.serialize();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String quoted(String json) {
        return new TextNode(json.replace('\'', '"')).toString();
    }
}
