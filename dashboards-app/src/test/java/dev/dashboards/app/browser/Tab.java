package dev.dashboards.app.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.dashboards.app.support.Client;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A page in a browser profile of its own. Closing it fails if a script failed or another host was asked. */
final class Tab implements AutoCloseable {

    final Page page;
    private final List<String> complaints = new ArrayList<>();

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

    Locator tile(String title) {
        return named(AriaRole.REGION, title);
    }

    Locator button(String name) {
        return named(AriaRole.BUTTON, name);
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
        assertThat(complaints).isEmpty();
    }
}
