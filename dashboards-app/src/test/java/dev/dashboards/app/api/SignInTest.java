package dev.dashboards.app.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.auth.Administrators;
import dev.dashboards.app.auth.Credentials;
import dev.dashboards.app.auth.SignIn;
import dev.dashboards.app.support.LogLines;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.testkit.Concurrency;
import dev.dashboards.http.support.Client;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class SignInTest {

    private final TestServer server = TestServer.shop();
    private final Credentials credentials = new Credentials(server.database().dataSource());
    private final Caller caller = Administrators.of("tenant-" + UUID.randomUUID());

    private Client bearer(String token) {
        return server.anonymous().header("Authorization", "Bearer " + token);
    }

    private Client signedIn() {
        String cookie = server.anonymous()
                .get(new SignIn(credentials).linkFor(caller, ""))
                .expect(303)
                .header("Set-Cookie");
        assertThat(cookie).contains("HttpOnly", "SameSite=Lax");
        return server.anonymous().header("Cookie", cookie.substring(0, cookie.indexOf(';')));
    }

    @Test
    void aLinkWorksOnceEvenInARace() {
        String link = new SignIn(credentials).linkFor(caller, "");
        bearer(link.substring(link.indexOf('=') + 1)).get("/dashboards").expect(401);
        assertThat(Concurrency.atOnce(6, i -> server.anonymous().get(link).status()))
                .containsOnlyOnce(303)
                .containsOnly(303, 401);
    }

    @Test
    void anExpiredLinkDoesNotWork() {
        server.anonymous()
                .get("/sign-in?token=" + credentials.issue(Credentials.Kind.LINK, caller, Duration.ofSeconds(-1), ""))
                .expect(401);
    }

    @Test
    void anotherOriginCannotWriteWithTheCookie() {
        Client browser = signedIn();
        String body = "{'name': 'Forged'}";
        browser.header("Origin", "http://127.0.0.1:1").post("/dashboards", body).expect(403);
        browser.header("Origin", "null").post("/dashboards", body).expect(403);
        browser.header("Sec-Fetch-Site", "same-site").post("/dashboards", body).expect(403);
        browser.header("Sec-Fetch-Site", "cross-site").post("/sign-out").expect(403);
        browser.get("/dashboards").has("/totalCount", "0");
        browser.header("Origin", server.url()).post("/dashboards", body).expect(201);
    }

    @Test
    void signingOutEndsTheSessionOnTheServer() {
        Client browser = signedIn();
        browser.header("Authorization", "Bearer wrong").get("/dashboards/me").expect(401);
        browser.post("/sign-out").expect(204);
        browser.get("/dashboards/me").expect(401);
    }

    @Test
    void aTokenThatWasJustUsedIsRefusedOnceItIsRevoked() {
        String token = credentials.issue(Credentials.Kind.TOKEN, caller, null, "");
        bearer(token).get("/dashboards/me").expect(200);
        credentials.limit(token, Duration.ZERO);
        bearer(token).get("/dashboards/me").expect(401);
    }

    @Test
    void theLogSaysWhyAStoredTokenIsRefused() {
        TestServer quiet = TestServer.start(server.database(), "");
        String expired = credentials.issue(Credentials.Kind.TOKEN, caller, Duration.ofSeconds(-1), "");

        assertThat(LogLines.ofAuthentication(() -> {
                    bearer(expired).at(quiet).get("/dashboards").expect(401);
                    bearer("0123abcd").at(quiet).get("/dashboards").expect(401);
                    quiet.anonymous().get("/sign-in?token=" + expired).expect(401);
                }))
                .anyMatch(line -> line.matches("Refused a stored token \\(expired\\)\\. Its id is \\d+,.*"))
                .anyMatch(line -> line.startsWith("Refused a stored token (unknown)."))
                .anyMatch(line -> line.startsWith("Refused a sign-in link (unknown)."))
                .noneMatch(line -> line.contains(expired) || line.contains("0123abcd"));
    }

    @Test
    void aFloodOfBadTokensDoesNotFloodTheLog() {
        Client stranger = bearer("a.b.c").at(TestServer.start(server.database(), ""));

        List<String> lines = LogLines.of("dev.dashboards", () -> {
            for (int i = 0; i < 200; i++) {
                stranger.get("/dashboards").expect(401);
            }
        });

        assertThat(lines)
                .filteredOn(line -> line.startsWith("Refused a JWT (malformed)"))
                .hasSizeBetween(10, 20);
        assertThat(lines).filteredOn(line -> line.contains(": 401 in")).hasSizeBetween(60, 120);
    }

    @Test
    void aTokenCarriesItsCallerAndIsNotStored() {
        String token = credentials.issue(
                Credentials.Kind.TOKEN,
                Caller.builder("bo", "north")
                        .lockedFilter(Filter.of("Region.in", List.of("a,b")))
                        .build(),
                null,
                "");
        bearer(token).get("/dashboards/me").has("/subject", "'bo'").has("/lockedFilters", "{'Region.in': ['a,b']}");
        assertThat(server.database().select("select c::text from dashboards_server.credential c"))
                .isNotEmpty()
                .noneMatch(row -> row.contains(token));
    }

    @Test
    void aJwtMustBeSignedWholeAndCurrent() {
        Client admin = server.newTenant();
        String[] parts = admin.jwt().split("\\.", -1);
        String unsigned = Base64.getUrlEncoder().withoutPadding().encodeToString("{\"alg\":\"none\"}".getBytes(UTF_8));
        String otherClaims = server.newTenant().jwt().split("\\.", -1)[1];
        admin.get("/dashboards").expect(200);
        for (Client refused : List.of(
                bearer(unsigned + "." + parts[1] + "."),
                bearer(parts[0] + "." + otherClaims + "." + parts[2]),
                bearer("a.b.c"),
                admin.claim("exp", Instant.now().getEpochSecond() - 2),
                admin.claim("exp", null),
                admin.claim("tenant", null),
                admin.claim("tenant", "a\0b"),
                admin.claim("permissions", "all"),
                admin.claim("lockedFilters", List.of("Region")),
                admin.claim("lockedFilters", Map.of("Region", Map.of())))) {
            assertThat(refused.get("/dashboards").expect(401).header("WWW-Authenticate"))
                    .isEqualTo("Bearer");
        }
    }

    @Test
    void anAppsSessionCookieDoesNotOpenItsRegistrations() {
        TestServer shop = TestServer.shop();
        String session = new Credentials(shop.database().dataSource())
                .issue(
                        Credentials.Kind.SESSION,
                        Caller.builder("a", "b").app("mail").build(),
                        null,
                        "");
        Client browser = shop.anonymous().header("Cookie", "dashboards_session=" + session);

        browser.get("/dashboards/me").expect(200);
        browser.patch("/dash/api/widget-registrations/mail/inbox", "{}").expect(401);
    }
}
