package dev.dashboards.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import dev.dashboards.app.auth.Administrators;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.http.support.Client;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class AppsIT {

    private static final String MARKUP = "<img src=x class=planted>";
    private static final String ENTRY = """
            {'title': {'text': '%s', 'color': '#112233'}, 'subtitle': {'text': 'Second line', 'color': '#445566'},
             'fontMode': '%s', 'target': {'url': '%s'},
             'lead_element': {'material_icon': 'alarm', 'icon_color': '#aa0000', 'image_url': '/icon.svg', 'image_size': '%s'},
             'trail_element': {'material_icon': '%s', 'icon_color': '#00aa00', 'caption': 'Noon', 'caption_color': '#0000aa'}}""";

    private static LoopbackApp app;
    private static TestServer server;

    private final String tenant = "tenant-" + UUID.randomUUID();
    private final Client admin = server.admin(tenant);
    private final String dashboard = admin.blank("Apps");

    @BeforeAll
    static void start() {
        Chromium.get();
        app = Scratch.UNTIL_EXIT.add(new LoopbackApp());
        server = TestServer.start(
                TestDatabase.create(),
                "apps: { tasks: { baseUrl: '%1$s' }, friend: { baseUrl: '%1$s', trusted: true } }"
                        .formatted(app.url()));
        app.serve("/icon.svg", 200, "image/svg+xml", "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>");
        page("/target", "<link rel=icon href=/icon.svg><h1>At the app</h1>");
        page(
                "/content",
                "<p></p><script>DashboardWidget.getSettings()"
                        + ".then(({ city }) => document.querySelector('p').textContent = city ?? 'Nowhere')</script>");
        page("/settings", """
                <script type=module>
                  const input = Object.assign(document.createElement('input'), { value: (await DashboardWidget.getSettings()).city ?? '' });
                  DashboardWidget.setSettingsGetter(() => { if (!input.value) throw new Error('Name a city.'); return { city: input.value } });
                  document.body.append(input);
                </script>""");
    }

    @AfterEach
    void forgetRequests() {
        app.requests.clear();
    }

    private static void page(String path, String body) {
        app.serve(path, 200, "text/html", "<script src='" + server.url() + "/dash/widget.js'></script>" + body);
    }

    private void register(String kind, String type, String title, String members) {
        admin.claim("app", kind.substring(0, kind.indexOf('/')))
                .patch(
                        "/dash/api/widget-registrations/" + kind,
                        ("{'widget': {'type': '%s', 'title': {'en': '%s'}, 'icon': {'url': '/icon.svg'},"
                                        + " 'target': {'url': '/target'}, %s}}")
                                .formatted(type, title, members))
                .expect(200);
    }

    private void place(String kind, String title) {
        admin.post(
                        dashboard + "/widgets",
                        Client.widget(kind, "{}", "'width': 3, 'height': 4, 'titleLocalizationKey': '" + title + "'"))
                .expect(201);
    }

    private void shortcut(String id, String title, int count) {
        app.json("/badge/" + id, "{'badge': {'count': " + count + "}}");
        register(
                "tasks/" + id,
                "shortcut",
                title,
                "'subtitle': {'en': 'Open ones'}, 'query': {'badge': {'url': '/badge/" + id + "'}}");
        place("tasks/" + id, "tasks/" + id);
    }

    /** Its id is also its title, and its content is at {@code /list/id}. */
    private void list(String id, String navigation) {
        register(
                "tasks/" + id,
                "list",
                id,
                "'footer': {'url': '/target?all', 'label': {'en': 'Everything'}},"
                        + " 'query': {'content': {'url': '/list/%s', 'navigation': '%s'}}".formatted(id, navigation));
        place("tasks/" + id, "tasks/" + id);
    }

    private void list(String id, String navigation, String variant, String... entries) {
        app.json("/list/" + id, "{" + variant + "'entries': [" + String.join(",", entries) + "]}");
        list(id, navigation);
    }

    private static String entry(String title) {
        return ENTRY.formatted(title, "", "/target", "icon", "star");
    }

    private Tab open(Caller caller) {
        Tab tab = Tab.signIn(
                server, caller, Tab.desktop().setTimezoneId("Asia/Tokyo").setLocale("en-GB"));
        tab.page.navigate(server.url() + "/?status=all");
        tab.named(AriaRole.LINK, "Apps").click();
        return tab;
    }

    private Tab open() {
        return open(Administrators.of(tenant));
    }

    private static void assertNoCredentialArrivedAt(String... paths) {
        assertThat(app.requests).extracting(LoopbackApp.Request::path).contains(paths);
        assertThat(app.requests)
                .allSatisfy(request -> assertThat(request.headers().keySet())
                        .as(request.path())
                        .doesNotContain("Cookie", "Authorization", "Referer"));
    }

    @Test
    void aShortcutCountsInTheViewersZoneAndLeadsToItsApp() {
        shortcut("none", "None", 0);
        shortcut("few", MARKUP, 99);
        shortcut("many", "Many", 100);
        try (Tab tab = open()) {
            assertThat(tab.tile(MARKUP).getByRole(AriaRole.STATUS)).hasText("99");
            assertThat(tab.tile("Many").getByRole(AriaRole.STATUS)).hasText("99+");
            assertThat(tab.tile("None").locator("img")).hasJSProperty("naturalWidth", 9);
            assertThat(tab.tile("None")).hasText("None Open ones");
            assertThat(tab.page.locator(".planted")).hasCount(0);
            assertThat(app.requests)
                    .filteredOn(request ->
                            request.method().equals("GET") && request.path().equals("/badge/many"))
                    .singleElement()
                    .satisfies(request -> assertThat(request.headers())
                            .containsEntry("X-dv-timezone", List.of("Asia/Tokyo"))
                            .containsEntry("Accept-language", List.of("en-GB")));
            assertNoCredentialArrivedAt("/badge/none", "/icon.svg");

            tab.tile("Many").click();
            assertThat(tab.page).hasURL(app.url() + "/target");
        }
    }

    @Test
    void aListShowsThePartsOfItsVariant() {
        list("plain", "", "", entry(MARKUP), ENTRY.formatted("Script", "", "javascript:alert(1)", "", ""));
        list(
                "icons",
                "",
                "'line_variant': 'twoline', 'leading_element_type': 'icon', 'trailing_element_type': 'icon',",
                ENTRY.formatted("Urgent", "bold", "data:text/html,a", "", "star"),
                ENTRY.formatted("Done", "crossed-out", "/target", "", "no_such_icon"));
        list(
                "images",
                "",
                "'leading_element_type': 'image', 'trailing_element_type': 'caption',",
                List.of("icon", "avatar", "medium", "large").stream()
                        .map(size -> ENTRY.formatted(size, "", "/target", size, ""))
                        .toArray(String[]::new));
        list("empty", "", "");
        try (Tab tab = open()) {
            assertThat(tab.tile("plain").locator("li")).hasText(new String[] {MARKUP, "Script"});
            assertThat(tab.tile("plain").getByText(MARKUP)).hasCSS("color", "rgb(17, 34, 51)");
            assertThat(tab.page.locator(".planted, a[href^=javascript], a[href^=data]"))
                    .hasCount(0);

            Locator icons = tab.tile("icons");
            assertThat(icons.locator(".material")).hasText(new String[] {"alarm", "star", "alarm", ""});
            assertThat(icons.getByText("alarm").first()).hasCSS("color", "rgb(170, 0, 0)");
            assertThat(icons.getByText("star")).hasCSS("color", "rgb(0, 170, 0)");
            // Spelt out in a fallback font, the name would be wider than its box.
            assertThat(icons.getByText("alarm").first()).hasJSProperty("scrollWidth", 22);
            assertThat(icons.getByText("Second line").first()).hasCSS("color", "rgb(68, 85, 102)");
            assertThat(icons.getByText("Urgent")).hasCSS("font-weight", "700");
            assertThat(icons.getByText("Done")).hasCSS("text-decoration-line", "line-through");

            Locator images = tab.tile("images").locator("li img");
            assertThat(images).hasCount(4);
            assertThat(images.all())
                    .extracting(image -> image.boundingBox().width)
                    .containsExactly(24., 40., 56., 100.);
            assertThat(tab.tile("images").getByText("Noon").first()).hasCSS("color", "rgb(0, 0, 170)");
            assertThat(tab.tile("empty")).containsText("Nothing to show");
            assertThat(tab.tile("empty").getByText("Everything")).hasAttribute("href", app.url() + "/target?all");
            assertNoCredentialArrivedAt("/list/images", "/icon.svg");
        }
    }

    @Test
    void entriesOpenInAPanelThroughTheHostOrInTheWindow() {
        list("inner", "innerSupply", "", entry("Inside"));
        list("hosted", "dapiNavigate", "", entry("Offered"));
        list("outer", "somethingElse", "", entry("Outside"));
        try (Tab tab = open()) {
            tab.named(AriaRole.LINK, "Inside").click();
            assertThat(tab.named(AriaRole.DIALOG, "Inside")
                            .frameLocator("iframe")
                            .locator("h1"))
                    .hasText("At the app");
            assertNoCredentialArrivedAt("/target");
            tab.button("Close").click();

            tab.page.evaluate("addEventListener('navigate',"
                    + " (event) => { event.preventDefault(); document.title = event.detail.url }, { once: true })");
            tab.named(AriaRole.LINK, "Offered").click();
            assertThat(tab.page).hasTitle(app.url() + "/target");
            for (String link : List.of("Offered", "Outside")) {
                tab.named(AriaRole.LINK, link).click();
                assertThat(tab.page).hasURL(app.url() + "/target");
                tab.page.goBack();
            }
        }
    }

    @Test
    void aBrokenAppSpoilsOnlyItsOwnTile() {
        app.hang("/list/hanging");
        app.serve("/list/failing", 500, "text/plain", "Sorry");
        app.json("/list/garbled", "{'entries': [");
        app.json("/list/huge", " ".repeat(2_000_000) + "{'entries': []}");
        List.of("hanging", "failing", "garbled", "huge").forEach(id -> list(id, ""));
        list("sound", "", "", entry("All is well"));
        try (Tab tab = open().expecting("status of 500")) {
            assertThat(tab.tile("sound")).containsText("All is well");
            assertThat(tab.tile("failing")).containsText("answered with an error");
            assertThat(tab.tile("garbled")).containsText("could not be read");
            assertThat(tab.tile("huge")).containsText("sent too much");

            tab.page.clock().install();
            tab.page.reload();
            assertThat(tab.tile("hanging").getByRole(AriaRole.STATUS)).isVisible();
            tab.page.clock().fastForward("01:00");
            assertThat(tab.tile("hanging")).containsText("did not answer in time");
        }
    }

    @Test
    void twoInstancesOfAnIframeKeepTheirOwnSettings() {
        register(
                "tasks/weather",
                "iframe",
                "Weather",
                "'source': {'url': '/content'}, 'settings': {'url': '/settings'}");
        place("tasks/weather", "Home");
        place("tasks/weather", "Away");
        try (Tab tab = open()) {
            assertThat(contentOf(tab, "Home")).hasText("Nowhere");
            Locator city =
                    tab.page.getByRole(AriaRole.DIALOG).frameLocator("iframe").locator("input");
            tab.button("Settings of Home").click();
            city.waitFor();
            tab.button("Save").click();
            assertThat(tab.page.getByRole(AriaRole.ALERT)).containsText("Name a city.");
            city.fill("Oslo");
            tab.button("Save").click();
            assertThat(tab.page.getByRole(AriaRole.DIALOG)).hasCount(0);
            assertThat(contentOf(tab, "Home")).hasText("Oslo");
            tab.button("Settings of Away").click();
            city.fill("Lima");
            tab.button("Save").click();
            assertThat(tab.page.getByRole(AriaRole.DIALOG)).hasCount(0);

            tab.page.reload();
            assertThat(contentOf(tab, "Home")).hasText("Oslo");
            assertThat(contentOf(tab, "Away")).hasText("Lima");
            assertThat(contentOf(tab, "Away").evaluate("() => origin")).isEqualTo("null");
            assertNoCredentialArrivedAt("/content", "/settings");
        }
        try (Tab tab = open(Caller.builder("bob", tenant)
                .permissions(List.of(Permissions.READ))
                .build())) {
            assertThat(contentOf(tab, "Home")).hasText("Oslo");
            assertThat(tab.button("Settings of Home")).hasCount(0);
        }
    }

    /** Also shows that the other tests would notice a cookie. */
    @Test
    void onlyATrustedIframeKeepsItsOriginAndItsHostsCookies() {
        register("friend/weather", "iframe", "Weather", "'source': {'url': '/content'}");
        place("friend/weather", "friend/weather");
        try (Tab tab = open()) {
            assertThat(contentOf(tab, "Weather")).hasText("Nowhere");
            assertThat(contentOf(tab, "Weather").evaluate("() => origin")).isEqualTo(app.url());
            assertThat(app.requests).anyMatch(request -> request.headers().containsKey("Cookie"));
        }
    }

    private static Locator contentOf(Tab tab, String title) {
        return tab.tile(title).frameLocator("iframe").locator("p");
    }
}
