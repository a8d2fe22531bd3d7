package dev.dashboards.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import dev.dashboards.app.packaged.Jar;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.render.WidgetRenderer;
import dev.dashboards.http.support.Client;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** The example plugin, built against the domain jar alone and dropped into the packaged server. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class FunnelPluginIT {

    private static final String EXAMPLE = "../docs/examples/funnel-plugin/src/main/";

    private final Jar server = Jar.run(
            Map.of("DASHBOARDS_DATABASE_URL", TestDatabase.create().url(), "DASHBOARDS_JWT_SECRET", TestServer.SECRET),
            "serve",
            "--demo",
            "--port",
            "0",
            "--plugins",
            folderWithThePlugin().toString());
    private final Client ada = new Client(server.urls().get(0))
            .claim("sub", "ada")
            .claim("tenant", "acme")
            .permitted(Permissions.MANAGE, "Dashboards.Catalog.Read", "dashboards.public:write");

    @BeforeAll
    void needsABrowser() {
        Chromium.get();
    }

    @AfterAll
    void stopTheServer() {
        server.close();
    }

    private static Path folderWithThePlugin() {
        String domain = WidgetRenderer.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .getPath();
        String classes = Scratch.folder().toString();
        Path plugins = Scratch.folder();
        run("javac", "-cp", domain, "-d", classes, EXAMPLE + "java/com/example/funnel/FunnelRenderer.java");
        run("jar", "cf", plugins + "/funnel.jar", "-C", classes, ".", "-C", EXAMPLE + "resources", ".");
        return plugins;
    }

    private static void run(String tool, String... arguments) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }

    @Test
    void itIsPickedConfiguredRenderedFilteredAndShared() throws IOException {
        try (Tab tab = Tab.open(ada, DemoServer.pageOf(ada, ada.blank("Pipeline")) + "#edit", Tab.desktop())) {
            tab.button("Add widget").click();
            tab.button("Funnel").click();
            tab.named(AriaRole.TEXTBOX, "Title").fill("Stages");
            tab.choose("Data", "Orders");
            tab.choose("Stage", "Status");
            tab.unfold("Period");
            tab.choose("Period", "Last 90 days");
            assertThat(tab.named(AriaRole.REGION, "Preview")).containsText("Returned");
            tab.answer("Add").click();
            tab.button("Save").click();
            tab.answer("Save").click();

            tab.button("Share").waitFor();
            Locator funnel = tab.tile("Stages");
            assertThat(funnel.locator("button.step").nth(1)).isVisible();
            funnel.getByText("Returned").click();
            assertThat(funnel.locator(".step")).hasCount(1);
            assertThat(tab.page.url()).endsWith("f.Status.eq=Returned");
            var download = tab.download(funnel, "Download CSV");
            assertThat(Files.readString(download.path())).contains("Status,Count", "Returned");

            tab.button("Share").click();
            tab.button("Create public link").click();
            try (var visitor = new Tab(Tab.desktop())) {
                visitor.page.navigate(tab.named(AriaRole.TEXTBOX, "Link").inputValue());
                assertThat(visitor.tile("Stages")).containsText("Returned");
                assertThat(visitor.tile("Stages").locator("button.step")).hasCount(0);
            }
        }
    }

    @Test
    void aModuleIsCleanedUpAfterAndOneThatFailsSpoilsOnlyItsTile() {
        String dashboard = ada.blank("Faulty");
        String members = "'queryName': 'Demo.Orders', 'width': 4, 'height': 3, 'titleLocalizationKey': ";
        ada.post(dashboard + "/widgets", Client.widget("Funnel", "{'stage': 'Status'}", members + "'Stages'"));
        ada.post(dashboard + "/widgets", Client.widget("Table", "{}", members + "'Rows'"));

        try (Tab tab =
                Tab.open(ada, DemoServer.pageOf(ada, dashboard), Tab.desktop()).expecting("planted|SyntaxError")) {
            reloadWithModule(tab, """
                    export default (element) => {
                      element.textContent = 'drawn';
                      return () => (document.body.dataset.cleaned = 'yes');
                    }""");
            assertThat(tab.tile("Stages")).containsText("drawn");
            tab.button("Refresh").click();
            assertThat(tab.page.locator("body")).hasAttribute("data-cleaned", "yes");

            reloadWithModule(tab, "export default () => { throw new Error('planted'); }");
            assertThat(tab.tile("Stages")).containsText("Its plugin could not draw it.");

            reloadWithModule(tab, "not a module");
            assertThat(tab.tile("Stages")).containsText("Unsupported widget");
            assertThat(tab.tile("Rows")).containsText("Region");
        }
    }

    private static void reloadWithModule(Tab tab, String source) {
        tab.page.route(
                "**/plugins/Funnel.js",
                route -> route.fulfill(new Route.FulfillOptions()
                        .setContentType("text/javascript")
                        .setBody(source)));
        tab.page.reload();
    }
}
