package com.example.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.springframework.security.config.Customizer.withDefaults;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;

/** Spring Security, with Boot's default filter chain and with one of the application's own. */
class SecurityTest {

    private static Playwright playwright;
    private static Browser browser;

    @AfterAll
    static void closeBrowser() {
        if (playwright != null) {
            playwright.close();
        }
    }

    @Nested
    class BootsDefaultChain extends Cases {
        BootsDefaultChain() {
            super(List.of(Billing.class, Users.class));
        }
    }

    @Nested
    class OwnChain extends Cases {
        OwnChain() {
            super(List.of(Billing.class, Users.class, FormLogin.class));
        }

        @Test
        void theApplicationsRulesHoldBelowTheBasePath() {
            assertThat(ada.get("/analytics/openapi.json").statusCode()).isEqualTo(403);
        }
    }

    static class Users {
        @Bean
        UserDetailsService users() {
            return new InMemoryUserDetailsManager(Stream.of("ada@acme", "bo@globex")
                    .map(name -> User.withUsername(name)
                            .password("{noop}" + Host.PASSWORD)
                            .build())
                    .toList());
        }
    }

    static class FormLogin {
        @Bean
        SecurityFilterChain security(HttpSecurity http) {
            return http.authorizeHttpRequests(requests -> requests.requestMatchers("/analytics/openapi.json")
                            .denyAll()
                            .anyRequest()
                            .authenticated())
                    .formLogin(withDefaults())
                    .build();
        }
    }

    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    abstract static class Cases {
        final Host host;
        final Visitor ada;
        final String id;
        final String token;

        Cases(List<Class<?>> classes) {
            host = Host.start(classes);
            ada = host.visitor().signIn("ada@acme");
            id = ada.importBilling();
            token = ada.share(id);
        }

        @AfterAll
        void stop() {
            host.close();
        }

        @Test
        void eachTenantSeesItsOwnFigures() {
            Visitor bo = host.visitor().signIn("bo@globex");
            assertThat(Visitor.read(ada.render(id), "$.widgets[0].snapshot.value"))
                    .isEqualTo("120.5");
            assertThat(Visitor.read(bo.render(bo.importBilling()), "$.widgets[0].snapshot.value"))
                    .isEqualTo("7");
            assertThat(bo.render(id).statusCode()).isEqualTo(404);
        }

        @Test
        void allButPublicLinksNeedsALogin() {
            for (String path : List.of(
                    "/",
                    "/assets/a.js",
                    "/analytics",
                    "/analytics/",
                    "/analytics/d/" + id,
                    "/analytics/dashboards",
                    "/analytics/api/dashboards/public-dashboards",
                    "/analytics/api/dashboards/uid/" + id + "/public-dashboards")) {
                HttpResponse<String> reply = host.visitor().get(path);
                assertThat(reply.headers().firstValue("Location"))
                        .as(path)
                        .hasValueSatisfying(location -> assertThat(location).contains("/login"));
                assertThat(reply.headers().firstValue("X-Frame-Options"))
                        .as(path)
                        .hasValue("DENY");
            }
        }

        @Test
        void aPublicLinkStartsNoSessionAndAnUnknownOneIsNotFound() {
            HttpResponse<String> page = host.visitor().get("/analytics/public-dashboards/" + token);
            assertThat(page.statusCode()).isEqualTo(200);
            assertThat(page.headers().map()).doesNotContainKeys("set-cookie", "x-frame-options");
            assertThat(host.visitor()
                            .get("/analytics/api/public/dashboards/" + "0".repeat(32))
                            .statusCode())
                    .isEqualTo(404);
        }

        @Test
        void writesFromOtherSitesAreRefused() {
            HttpResponse<String> forged =
                    ada.post("/analytics/dashboards/" + id + "/archive", "{}", "Sec-Fetch-Site", "cross-site");
            assertThat(forged.statusCode()).isEqualTo(403);
            assertThat(forged.body()).contains("another origin");
            assertThat(ada.post("/logout", "").statusCode())
                    .as("the application's own route still needs a CSRF token")
                    .isEqualTo(403);
        }

        @Test
        void anotherSiteCanFrameAPublicLink() throws IOException {
            byte[] html = ("<iframe width=900 height=600 src='" + host.url() + "/analytics/public-dashboards/" + token
                            + "'></iframe>")
                    .getBytes(StandardCharsets.UTF_8);
            HttpServer site = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
            site.createContext("/", exchange -> {
                exchange.getResponseHeaders().add("Content-Type", "text/html");
                exchange.sendResponseHeaders(200, html.length);
                exchange.getResponseBody().write(html);
                exchange.close();
            });
            site.start();
            try (Page page = newPage()) {
                List<String> refused = new ArrayList<>();
                page.onResponse(reply -> {
                    if (reply.status() >= 300) {
                        refused.add(reply.url());
                    }
                });
                page.navigate("http://127.0.0.1:" + site.getAddress().getPort() + "/");
                showsTheFigure(page.frameLocator("iframe").locator("[data-kpi-value]"));
                assertThat(refused).isEmpty();
            } finally {
                site.stop(0);
            }
        }

        @Test
        void anExpiredLoginSaysSoAndComesBackToTheSamePage() {
            try (Page page = newPage()) {
                page.navigate(host.url() + "/analytics/");
                signIn(page);
                Locator link = page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName("Billing"))
                        .first();
                link.waitFor();
                page.context().clearCookies();
                link.click();
                PlaywrightAssertions.assertThat(page.locator("[data-problem=signedOut]"))
                        .containsText("Sign in to see your dashboards.");
                page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName("Sign in"))
                        .click();
                signIn(page);
                showsTheFigure(page.locator("[data-kpi-value]"));
            }
        }

        private static void signIn(Page page) {
            page.getByLabel("Username").fill("ada@acme");
            page.getByLabel("Password").fill(Host.PASSWORD);
            page.keyboard().press("Enter");
        }

        private static void showsTheFigure(Locator value) {
            PlaywrightAssertions.assertThat(value).hasText("€120.50");
        }
    }

    private static Page newPage() {
        Path chromium = Path.of(System.getenv().getOrDefault("CHROMIUM", "/usr/bin/chromium"));
        assumeTrue(Files.exists(chromium) || System.getenv("CI") != null, "Set CHROMIUM to the browser's path.");
        if (browser == null) {
            playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            browser = playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(chromium));
            PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
        }
        return browser.newPage(new Browser.NewPageOptions().setLocale("en-US"));
    }
}
