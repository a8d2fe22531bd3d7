package dev.dashboards.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.dashboards.app.browser.Trips.TOTAL;
import static dev.dashboards.app.browser.Trips.assertAccessible;
import static dev.dashboards.app.browser.Trips.assertTotal;
import static dev.dashboards.app.browser.Trips.widget;

import com.microsoft.playwright.Clock;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import dev.dashboards.app.server.Server;
import dev.dashboards.app.server.ServerOptions;
import dev.dashboards.app.startup.Closer;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.testkit.Concurrency;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Link;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The query Trips is copied, and Totals is not. */
class DataAgeIT {
    private static final String QUERIES =
            Trips.QUERIES.replace("timeColumn: Day", "timeColumn: Day\n    copy: { refresh: 1h }");
    private static final String DIRECT =
            widget("Kpi", "Direct", "{'measures': [" + Trips.DISTANCE + "]}", "'queryName': 'Totals'");

    private final Closer closer = new Closer();

    @BeforeAll
    static void needsABrowser() {
        Chromium.get();
    }

    @AfterEach
    void stop() {
        closer.close();
    }

    @Test
    void aWidgetFromACopyTellsItsAgeOnThePageOnPaperAndOnAPublicWall() {
        Client ada = start().newTenant();
        String dashboard = Trips.dashboard(ada, "Trips", "", TOTAL, DIRECT);
        Client fresh = ada.header("Cache-Control", "no-cache");
        Concurrency.await(
                "the copy answers",
                () -> fresh.post(dashboard + "/render").body().contains("dataAsOf"));
        Instant asOf = Instant.parse(ada.post(dashboard + "/render").text("/widgets/0/dataAsOf"));
        String day =
                DateTimeFormatter.ofPattern("MMM d, yyyy, h:mm:ss", Locale.US).format(asOf.atZone(ZoneOffset.UTC));
        Pattern exact = Pattern.compile("^Data as of " + day + "\\s[AP]M UTC$");

        try (var tab = new Tab(Tab.desktop().setExtraHTTPHeaders(Map.of("Authorization", "Bearer " + ada.jwt())))) {
            open(tab, ada.url() + DemoServer.pageOf(ada, dashboard), asOf.plusSeconds(300));
            Locator age = tab.tile("Total").locator("time");
            assertTotal(tab, "true");
            assertThat(age).hasText("Data as of 5 minutes ago");
            assertThat(age).hasAttribute("title", exact);
            assertThat(tab.tile("Direct").locator("[data-kpi-value]")).isVisible();
            assertThat(tab.tile("Direct").locator("time")).hasCount(0);
            assertAccessible(tab, age);

            tab.page.clock().fastForward("03:00:00");
            assertThat(age).hasText("Data as of 3 hours ago");

            tab.page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
            assertThat(age).isHidden();
            assertThat(tab.tile("Total").getByText(exact)).isVisible();
        }
        try (var tab = new Tab(Tab.desktop().setLocale("de-AT"))) {
            String token = Link.to(ada, dashboard, "").token();
            open(tab, ada.url() + "/public-dashboards/" + token + "?wall", asOf.plusSeconds(300));
            assertThat(tab.page.locator("dash-wall dash-data-age time")).hasText("Datenstand: vor 5 Minuten");
        }
    }

    private static void open(Tab tab, String url, Instant now) {
        tab.page.clock().install(new Clock.InstallOptions().setTime(now.toEpochMilli()));
        tab.page.navigate(url);
    }

    private TestServer start() {
        TestDatabase store = TestDatabase.create();
        var environment = Map.of(
                "DASHBOARDS_DATABASE_URL",
                store.url(),
                "DASHBOARDS_JWT_SECRET",
                TestServer.SECRET,
                "SHOP_URL",
                Trips.DATABASE.url());
        var options = new ServerOptions(
                "127.0.0.1",
                0,
                Scratch.file("dashboards.yaml", QUERIES),
                null,
                Scratch.folder(),
                false,
                null,
                environment);
        return new TestServer(Server.start(options, closer), store);
    }
}
