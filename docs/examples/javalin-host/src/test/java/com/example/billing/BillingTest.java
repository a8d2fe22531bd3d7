package com.example.billing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.dashboards.application.Dashboards;
import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.application.render.RenderedDashboard;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.dashboard.DashboardRef;
import io.javalin.Javalin;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class BillingTest {

    private static EmbeddedPostgres postgres;
    private static Javalin server;

    private final HttpClient browser = HttpClient.newBuilder()
            .cookieHandler(new CookieManager())
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();

    @BeforeAll
    static void start() throws Exception {
        postgres = EmbeddedPostgres.start();
        server = Billing.start(postgres.getPostgresDatabase(), 0);
    }

    @AfterAll
    static void stop() throws Exception {
        server.stop();
        postgres.close();
    }

    @Test
    void theLoginSeesAllOfItsAccountAndTheEmbeddingTokenOnlyWhatIsPaid() throws Exception {
        assertEquals(401, send(request("/analytics/dashboards")).statusCode());
        String page = send(request("/try/acme")).body();
        var render = request("/analytics/dashboards/" + attribute(page, "dashboard") + "/render")
                .POST(HttpRequest.BodyPublishers.noBody());

        assertTrue(send(render).body().contains("\"value\":120.5,"));
        assertTrue(send(render.header("Authorization", "Bearer " + attribute(page, "token")))
                .body()
                .contains("\"value\":100.5,"));
    }

    @Test
    void itRendersWithoutHttp() {
        Dashboards dashboards = Analytics.on(
                postgres.getPostgresDatabase(), Runnable::run, Executors.newSingleThreadScheduledExecutor());

        Caller caller = Caller.builder("nightly-report", "globex")
                .permissions(Permissions.MANAGE)
                .build();
        var imported = DashboardRef.id(
                dashboards.create(caller).fromDefinition("Billing").identity().id());
        RenderedDashboard rendered = dashboards.view(caller, imported).render(RenderRequest.defaults());

        assertTrue(
                ((Outcome.Snapshot) rendered.widgets().get(0).outcome()).json().startsWith("{\"value\":7,"));
    }

    private static String attribute(String page, String name) {
        return page.replaceFirst("(?s).* " + name + "=\"([^\"]+)\".*", "$1");
    }

    private static HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port() + path));
    }

    private HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        return browser.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }
}
