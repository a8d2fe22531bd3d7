package com.example.billing;

import static org.assertj.core.api.Assertions.assertThat;

import com.jayway.jsonpath.JsonPath;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Iterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A client that keeps cookies and follows no redirect. */
final class Visitor {

    private static final Pattern CSRF_TOKEN = Pattern.compile("name=\"_csrf\" type=\"hidden\" value=\"([^\"]+)\"");

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .build();
    private final String url;
    private final String basePath;

    Visitor(String url, String basePath) {
        this.url = url;
        this.basePath = basePath;
    }

    Visitor signIn(String user) {
        Matcher token = CSRF_TOKEN.matcher(get("/login").body());
        assertThat(token.find()).isTrue();
        String form = "username=" + user + "&password=" + Host.PASSWORD + "&_csrf=" + token.group(1);
        HttpResponse<String> reply = post("/login", form, "Content-Type", "application/x-www-form-urlencoded");
        assertThat(reply.headers().firstValue("Location").orElseThrow()).doesNotContain("error");
        return this;
    }

    /** Returns the id of the new, published dashboard. */
    String importBilling() {
        String id = read(post(basePath + "/dashboards/from-definition/Billing", "{}"), "$.id");
        read(post(basePath + "/dashboards/" + id + "/publish", "{}"), "$.id");
        return id;
    }

    /** Returns the link's token. */
    String share(String id) {
        return read(
                post(basePath + "/api/dashboards/uid/" + id + "/public-dashboards", "{\"isEnabled\": true}"),
                "$.accessToken");
    }

    HttpResponse<String> render(String id) {
        return post(basePath + "/dashboards/" + id + "/render", "{}");
    }

    /** Opens a stream, waits for its first widget, and returns the lines that are still to come. */
    Iterable<String> watch(String id) {
        Iterator<String> lines = send(
                        request(basePath + "/dashboards/" + id + "/stream"), HttpResponse.BodyHandlers.ofLines())
                .body()
                .iterator();
        String line = lines.next();
        while (!line.equals("event: widget")) {
            line = lines.next();
        }
        return () -> lines;
    }

    /** Asks as a browser does for a page. */
    HttpResponse<String> get(String path) {
        return send(request(path).header("Accept", "text/html"), HttpResponse.BodyHandlers.ofString());
    }

    HttpResponse<String> post(String path, String body, String... headers) {
        HttpRequest.Builder request = request(path)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body));
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        return send(request, HttpResponse.BodyHandlers.ofString());
    }

    /** A member of a successful reply, as text. */
    static String read(HttpResponse<String> reply, String jsonPath) {
        assertThat(reply.statusCode()).as(reply.body()).isBetween(200, 201);
        return JsonPath.<Object>read(reply.body(), jsonPath).toString();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url + path));
    }

    private <T> HttpResponse<T> send(HttpRequest.Builder request, HttpResponse.BodyHandler<T> body) {
        try {
            return client.send(request.build(), body);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
