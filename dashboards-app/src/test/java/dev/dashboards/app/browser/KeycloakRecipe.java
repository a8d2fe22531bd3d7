package dev.dashboards.app.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.dashboards.app.auth.Credentials;
import dev.dashboards.app.server.Server;
import dev.dashboards.app.server.ServerOptions;
import dev.dashboards.app.support.LogLines;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Follows the manual's recipe on a real Keycloak. It runs only with {@code -Dkeycloak}, which unpacks one. */
class KeycloakRecipe {
    private static final String MANUAL = Scratch.read(Path.of("../docs/how-to/set-up-sign-in.md"));

    private static KeycloakServer keycloak;
    private static TestServer server;

    @BeforeAll
    static void followTheManual() {
        String home = System.getProperty("keycloak.home");
        assertThat(home).as("The folder of Keycloak, which -Dkeycloak sets").isNotNull();
        keycloak = KeycloakServer.start(Path.of(home));
        int port = Scratch.freePort();
        keycloak.admin("POST", "", "{'realm': 'shop', 'enabled': true}");
        keycloak.admin("POST", "/shop/partialImport", recipe("json", port));

        TestDatabase database = TestDatabase.create();
        var environment = Map.of("DASHBOARDS_DATABASE_URL", database.url(), "OIDC_SECRET", secretOf("dashboards"));
        Path yaml = Scratch.file("dashboards.yaml", recipe("yaml", port));
        var options = new ServerOptions("127.0.0.1", port, yaml, null, Scratch.folder(), false, null, environment);
        server = new TestServer(Server.start(options, Scratch.UNTIL_EXIT), database);
    }

    /** The first such block under the heading Keycloak. Only the two addresses are changed. */
    private static String recipe(String language, int port) {
        Matcher block = Pattern.compile("(?s)\n### Keycloak\n.*?```" + language + "\n(.*?)```")
                .matcher(MANUAL);
        assertThat(block.find()).isTrue();
        return block.group(1)
                .stripIndent()
                .replace("https://id.example.com", keycloak.url())
                .replace("https://dashboards.example.com", "http://127.0.0.1:" + port);
    }

    private static String secretOf(String client) {
        return keycloak.admin("GET", "/shop/clients?clientId=" + client, "").text("/0/secret");
    }

    /** Returns the user's id. The password is the name. */
    private static String addUser(String name, String groups) {
        return keycloak.admin("POST", "/shop/users", """
                {'username': 'NAME', 'firstName': 'NAME', 'lastName': 'Example', 'email': 'NAME@example.com',
                 'enabled': true, 'groups': [GROUPS], 'credentials': [{'type': 'password', 'value': 'NAME'}]}
                """.replace("NAME", name).replace("GROUPS", groups))
                .header("Location")
                .replaceFirst(".*/", "");
    }

    private static void openLoginForm(Page page, String path) {
        page.navigate(server.url() + path);
        page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName("Sign in"))
                .click();
        page.locator("#username").waitFor();
    }

    private static void logIn(Page page, String user) {
        page.locator("#username").fill(user);
        page.locator("#password").fill(user);
        page.locator("#kc-login").click();
        page.waitForURL(url -> url.startsWith(server.url()));
    }

    @Test
    void anAnalystSignsInWithTheirTenantRolesAndPermissions() {
        String ada = addUser("ada", "'/acme'");
        String role = keycloak.admin("GET", "/shop/roles/analysts", "").body();
        keycloak.admin("POST", "/shop/users/" + ada + "/role-mappings/realm", "[" + role + "]");

        try (var tab = new Tab(Tab.desktop())) {
            openLoginForm(tab.page, "/");
            logIn(tab.page, "ada");

            tab.button("New dashboard").first().waitFor();
            sessionOf(tab)
                    .get("/dashboards/me")
                    .has("/subject", "'" + ada + "'")
                    .has("/tenant", "'acme'")
                    .has("/canManage", "true")
                    .has("/canReadCatalog", "true");
        }
        assertThat(new Credentials(server.database().dataSource()).signIns())
                .filteredOn(session -> session.caller().subject().equals(ada))
                .singleElement()
                .satisfies(session -> assertThat(session.caller().groups()).contains("analysts"));
    }

    @Test
    void aReaderSignsInFromTwoTabsAtOnce() {
        addUser("bob", "'/acme'");

        try (var tab = new Tab(Tab.desktop())) {
            Page second = tab.page.context().newPage();
            openLoginForm(tab.page, "/d/sales");
            openLoginForm(second, "/d/costs");
            logIn(tab.page, "bob");

            // Keycloak's form notices the other tab's login, and goes on by itself.
            second.waitForURL(server.url() + "/d/costs");
            assertThat(tab.page.url()).isEqualTo(server.url() + "/d/sales");
            sessionOf(tab)
                    .get("/dashboards/me")
                    .has("/tenant", "'acme'")
                    .has("/canList", "true")
                    .has("/canManage", "false");
        }
    }

    @Test
    void aUserOfNoTenantOrOfTwoIsRefused() {
        keycloak.admin("POST", "/shop/groups", "{'name': 'globex', 'attributes': {'org_id': ['globex']}}");
        addUser("cyd", "");
        addUser("dee", "'/acme', '/globex'");

        Map.of("cyd", "'org_id' is missing", "dee", "'org_id' must hold exactly one")
                .forEach((user, cause) -> {
                    try (var tab = new Tab(Tab.desktop())) {
                        openLoginForm(tab.page, "/");

                        assertThat(LogLines.ofAuthentication(() -> logIn(tab.page, user)))
                                .anyMatch(line -> line.contains(cause));
                        assertThat(tab.page.content()).contains("Your account belongs to no tenant here.");
                    }
                });
    }

    @Test
    void aProgramCallsTheApiWithAnAccessToken() {
        Client reports = bearerOf("reports");

        reports.get("/dashboards/me").has("/tenant", "'acme'").has("/canManage", "false");
        reports.get("/dashboards").expect(200);
    }

    @Test
    void theLogSaysWhyTheTokenOfAClientWithoutTheAudienceIsRefused() {
        keycloak.admin("POST", "/shop/clients", "{'clientId': 'billing', 'serviceAccountsEnabled': true}");
        Client billing = bearerOf("billing");

        assertThat(LogLines.ofAuthentication(() -> billing.get("/dashboards").expect(401)))
                .containsExactly("Refused a JWT (audience). Its aud is [account], which lacks 'dashboards'.");
    }

    private static Client sessionOf(Tab tab) {
        return tab.page.context().cookies().stream()
                .filter(cookie -> cookie.name.equals("dashboards_session"))
                .map(cookie -> server.anonymous().header("Cookie", cookie.name + "=" + cookie.value))
                .findFirst()
                .orElseThrow();
    }

    private static Client bearerOf(String client) {
        String form = "grant_type=client_credentials&client_id=" + client + "&client_secret=" + secretOf(client);
        return server.anonymous().header("Authorization", "Bearer " + keycloak.accessToken("shop", form));
    }
}
