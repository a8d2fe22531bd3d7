package dev.dashboards.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.token.SignedTokens;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** {@code <dashboard-view>} in the pages of another origin. */
class EmbeddingIT {

    private static final LoopbackApp HOST = Scratch.UNTIL_EXIT.add(new LoopbackApp());
    private static final TestServer SERVER = DemoServer.start("allowedOrigins: ['" + HOST.url() + "']");
    private static final Client ADA = SERVER.admin("acme");
    private static final String DASHBOARD = ADA.imported("Demo.Sales");
    private static final String UID = ADA.get(DASHBOARD).text("/uid");

    @BeforeAll
    static void needsABrowser() {
        Chromium.get();
    }

    private static String tokenFor(String region) {
        return SignedTokens.withSecret(TestServer.SECRET)
                .forDashboard("acme", UID, List.of(Filter.of("Region", region)), Duration.ofMinutes(10));
    }

    /** A page that keeps the details of the views' events in {@code heard}. */
    private static Tab visit(LoopbackApp host, String path, String body) {
        String page = """
                <!doctype html><html lang="fr"><title>Shop</title>
                <script>
                  heard = {};
                  for (const type of ['rendered', 'error', 'filters-change', 'period-change'])
                    addEventListener('dashboard-' + type, (event) => (heard[type] = event.detail));
                </script>
                """ + body;
        host.serve(
                path,
                200,
                "text/html; charset=utf-8",
                page.replace("{script}", SERVER.url() + "/dashboard-view.js")
                        .replace("{uid}", UID)
                        .replace("{token}", tokenFor("Europe")));
        var tab = new Tab(Tab.desktop());
        tab.page.navigate(host.url() + path);
        return tab;
    }

    private static void awaitHeard(Tab tab, String member, String value) {
        tab.page.waitForFunction("value => heard" + member + " === value", value);
    }

    @Test
    void aTokenShowsItsOwnRowsAndThePageSteersAndListens() throws IOException {
        try (Tab tab = visit(HOST, "/steered", """
                <dashboard-view dashboard="{uid}" period="last_90d"></dashboard-view>
                <script>
                  view = document.querySelector('dashboard-view');
                  tokens = ['refused', '{token}', 'spare'];
                  view.token = async () => tokens.shift();
                </script>
                <script type="module" src="{script}"></script>
                """)) {
            Locator regions = tab.tile("Region by channel");
            assertThat(regions).containsText("Europe");
            assertThat(regions).not().containsText("America");
            awaitHeard(tab, ".rendered?.widgets[0].title", "Revenue");
            assertThat(tab.page.evaluate("tokens")).isEqualTo(List.of("spare"));
            assertThat(tab.named(AriaRole.COMBOBOX, "Period")).hasValue("last_90d");

            tab.choose("Period", "Last 7 days");
            awaitHeard(tab, "['period-change']?.period", "last_7d");
            regions.locator("thead button").first().click();
            tab.item("Filter").click();
            tab.page.waitForFunction("heard['filters-change']?.filters['Channel.eq']");

            tab.page.evaluate("view.filters = { Country: 'France' }; view.period = 'all'");
            assertThat(tab.tile("Top countries")).not().containsText("Germany");
            var download = tab.download(tab.tile("Top countries"), "Download CSV");
            assertThat(download.suggestedFilename()).contains("countries");
            assertThat(Files.readString(download.path())).contains("France").doesNotContain("Germany");

            var refresh = tab.page.waitForRequest("**/render", () -> tab.page.evaluate("view.refresh()"));
            assertThat(refresh.headers()).containsEntry("cache-control", "no-cache");

            tab.page.evaluate("view.setAttribute('filters', '{')");
            awaitHeard(tab, ".error?.reason", "invalidInput");
            assertThat(regions).hasCount(0);
        }
    }

    @Test
    void twoViewsOfADefinitionImportItOnce() {
        Client manager = SERVER.admin("globex");
        String view = "<dashboard-view definition='Demo.Sales' token='" + manager.jwt() + "'></dashboard-view>";
        Supplier<Long> imports = () -> manager.get("/dashboards").each("/items", "sourceDefinitionName").stream()
                .filter("Demo.Sales"::equals)
                .count();
        manager.get("/dashboards").each("/items", "uid").forEach(uid -> manager.delete("/api/dashboards/uid/" + uid));

        try (Tab tab = visit(HOST, "/definition", "<script src='{script}'></script>" + view + view)) {
            assertThat(tab.tile("Top countries")).hasCount(2);
            assertThat(imports.get()).isEqualTo(1);
        }
    }

    @Test
    void twoViewsKeepToThemselvesAndLeaveThePageAlone() {
        try (Tab tab = visit(HOST, "/two", """
                <style>
                  html { font-size: 40px }
                  * { font-family: cursive; color: red; text-transform: uppercase; letter-spacing: 4px }
                  main { --dash-series-1: rgb(1, 2, 3) }
                </style>
                <script>L = 'ours'</script>
                <script src="{script}"></script>
                <script src="{script}"></script>
                <button class="button">Buy</button>
                <main><dashboard-view id="de" dashboard="{uid}" token="{token}" locale="de"></dashboard-view></main>
                <dashboard-view id="en" dashboard="%s" token="%s" theme="dark" hide-toolbar></dashboard-view>
                """.formatted(ADA.get(DASHBOARD).text("/id"), ADA.jwt()))) {
            Locator german = tab.page.locator("#de");
            Locator english = tab.page.locator("#en");
            assertThat(Tab.button(german, "Aktualisieren")).isVisible();
            assertThat(german.locator("dash-chart path[fill='rgb(1, 2, 3)']").first())
                    .isAttached();
            Locator title = german.locator("dash-widget-tile h2").first();
            assertThat(title).hasCSS("text-transform", "none");
            assertThat(title).hasCSS("letter-spacing", "normal");
            assertThat(title).not().hasCSS("font-family", "cursive");

            english.locator("[data-widget-type=Map]").scrollIntoViewIfNeeded();
            assertThat(Tab.button(english, "Zoom in")).isVisible();
            assertThat(english.locator(".leaflet-container")).hasCSS("font-size", "14px");
            assertThat(english).containsText("America");
            assertThat(german).not().containsText("America");
            assertThat(english.locator(".view")).hasCSS("color-scheme", "dark");
            assertThat(Tab.button(english, "Refresh")).hasCount(0);

            assertThat(tab.button("Buy")).hasCSS("border-radius", "0px");
            assertThat(tab.page.locator("head > style, head > link")).hasCount(1);
            assertThat(tab.page.evaluate("""
                    [document.title, document.documentElement.cloneNode().outerHTML, L, location.href,
                     localStorage.length + sessionStorage.length + document.adoptedStyleSheets.length]
                    """))
                    .isEqualTo(List.of("Shop", "<html lang=\"fr\"></html>", "ours", HOST.url() + "/two", 0));
        }
    }

    @Test
    void anOriginThatIsNotAllowedIsToldWhereToBeListed() {
        try (var stranger = new LoopbackApp();
                Tab tab = visit(stranger, "/refused", """
                        <script src="{script}"></script>
                        <dashboard-view dashboard="{uid}" token="{token}"></dashboard-view>
                        """).expecting("CORS policy|ERR_FAILED")) {
            assertThat(tab.page.getByRole(AriaRole.ALERT)).containsText("Add " + stranger.url() + " to allowedOrigins");
            awaitHeard(tab, ".error?.reason", "originRefused");
        }
    }
}
