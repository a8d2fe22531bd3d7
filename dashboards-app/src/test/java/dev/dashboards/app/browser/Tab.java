package dev.dashboards.app.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.SelectOption;
import dev.dashboards.app.auth.Credentials;
import dev.dashboards.app.auth.SignIn;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.http.support.Client;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page in a browser profile of its own. Closing it fails if a script failed or another host was asked. */
final class Tab implements AutoCloseable {

    final Page page;
    private final List<String> complaints = new ArrayList<>();

    private Predicate<String> expected = complaint -> false;

    Tab(Browser.NewContextOptions options) {
        page = Chromium.get().newContext(options).newPage();
        page.onPageError(complaints::add);
        page.onConsoleMessage(message -> {
            // Chromium reports every 4xx, and tests provoke those.
            if (message.type().equals("error") && !message.text().contains("responded with a status of 4")) {
                complaints.add(message.text());
            }
        });
        page.onRequest(request -> {
            if (!request.url().matches("(http://127\\.0\\.0\\.1:|data:|blob:).*")) {
                complaints.add("asked for " + request.url());
            }
        });
    }

    static Browser.NewContextOptions desktop() {
        return new Browser.NewContextOptions()
                .setViewportSize(1440, 1700)
                .setLocale("en-US")
                .setTimezoneId("UTC");
    }

    /** Opens a path as the client's caller. */
    static Tab open(Client client, String path, Browser.NewContextOptions options) {
        var tab = new Tab(options.setExtraHTTPHeaders(Map.of("Authorization", "Bearer " + client.jwt())));
        tab.page.navigate(client.url() + path);
        return tab;
    }

    /** Signs in by a link, so that the browser holds the real cookie, and lands on the first page. */
    static Tab signIn(TestServer server, Caller caller, Browser.NewContextOptions options) {
        var tab = new Tab(options);
        tab.page.navigate(new SignIn(new Credentials(server.database().dataSource())).linkFor(caller, server.url()));
        return tab;
    }

    /** Forgives the browser's reports of failures that the test provokes. */
    Tab expecting(String complaintPattern) {
        expected = Pattern.compile(complaintPattern).asPredicate();
        return this;
    }

    /** Holds back the requests whose URL contains a text, until the returned action runs. */
    Runnable hold(String urlPart) {
        List<Route> held = new ArrayList<>();
        var released = new AtomicBoolean();
        page.route(url -> url.contains(urlPart), route -> {
            if (released.get()) {
                route.resume();
            } else {
                held.add(route);
            }
        });
        return () -> {
            released.set(true);
            held.forEach(Route::resume);
        };
    }

    Locator tile(String title) {
        return named(AriaRole.REGION, title);
    }

    Locator button(String name) {
        return named(AriaRole.BUTTON, name);
    }

    void choose(String select, String label) {
        named(AriaRole.COMBOBOX, select).selectOption(new SelectOption().setLabel(label));
    }

    /** A button of the dialog that is open. */
    Locator answer(String name) {
        return button(page.locator("dialog:modal").last(), name);
    }

    Locator named(AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    static Locator button(Locator within, String name) {
        return within.getByRole(
                AriaRole.BUTTON, new Locator.GetByRoleOptions().setName(name).setExact(true));
    }

    @Override
    public void close() {
        page.context().close();
        assertThat(complaints).filteredOn(expected.negate()).isEmpty();
    }

    /** Opens a section of a widget's form. */
    void unfold(String section) {
        unfold(page.locator("dialog:modal"), section);
    }

    static void unfold(Locator within, String section) {
        within.locator("summary")
                .getByText(section, new Locator.GetByTextOptions().setExact(true))
                .click();
    }

    Locator item(String name) {
        return named(AriaRole.MENUITEM, name);
    }

    /** Chooses an item of a tile's Download menu. */
    Download download(Locator tile, String item) {
        button(tile, "Download").click();
        return page.waitForDownload(item(item)::click);
    }

    void press(String... keys) {
        Stream.of(keys).forEach(page.keyboard()::press);
    }
}
