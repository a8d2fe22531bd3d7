package com.example.billing;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.AriaRole;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = "example.password=for the test")
class BillingTest {

    @LocalServerPort
    private int port;

    @Autowired
    private JdbcTemplate jdbc;

    @DynamicPropertySource
    static void database(DynamicPropertyRegistry properties) throws IOException {
        String url = EmbeddedPostgres.start().getJdbcUrl("postgres", "postgres");
        properties.add("spring.datasource.url", () -> url);
    }

    @Test
    void eachTenantSeesItsOwnFigures() {
        Path chromium = Path.of(System.getenv().getOrDefault("CHROMIUM", "/usr/bin/chromium"));
        assumeTrue(Files.exists(chromium) || System.getenv("CI") != null, "Set CHROMIUM to the browser's path.");
        try (var playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")))) {
            Browser browser = playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(chromium));
            Map.of("ada@acme", "€120.50", "bo@globex", "€7.00").forEach((user, invoiced) -> {
                Page page = browser.newPage(new Browser.NewPageOptions().setLocale("en-US"));
                page.navigate("http://127.0.0.1:" + port + "/analytics/");
                page.getByLabel("Username").fill(user);
                page.getByLabel("Password").fill("for the test");
                page.keyboard().press("Enter");
                page.getByRole(
                                AriaRole.LINK,
                                new Page.GetByRoleOptions().setName("Catalogue").setExact(true))
                        .click();
                page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName("Import Billing"))
                        .click();
                assertThat(page.locator("[data-kpi-value]"))
                        .hasText(invoiced, new LocatorAssertions.HasTextOptions().setTimeout(30_000));
            });
        }
    }

    @Test
    void theApplicationsFlywayHistoryHoldsOnlyItsOwnMigration() {
        assertEquals(
                List.of("V1__invoices.sql"),
                jdbc.queryForList("select script from public.flyway_schema_history", String.class));
    }
}
