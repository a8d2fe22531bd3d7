package dev.dashboards.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PartsTurnedOffIT {

    @Test
    void thePagesOfferNoHistoryOrSharesAndStillSettleACollision() {
        Chromium.get();
        Client admin = TestServer.start(TestDatabase.create(), "without: [VersionsApi, SharesApi]")
                .newTenant();
        String dashboard = admin.blank("Plain");
        admin.post(dashboard + "/widgets", Client.widget("Text", "{'content': 'Hello'}", ""));

        try (Tab tab = Tab.open(admin, "/", Tab.desktop())) {
            List<String> requests = new ArrayList<>();
            tab.page.onRequest(request -> requests.add(request.url()));
            tab.page.navigate(admin.url() + DemoServer.pageOf(admin, dashboard));
            assertThat(tab.tile("A widget")).containsText("Hello");
            assertThat(tab.button("History")).hasCount(0);
            assertThat(tab.page.locator("dash-share-dialog, dash-annotations-dialog, a[href$=shares]"))
                    .hasCount(0);
            assertThat(requests).noneMatch(url -> url.contains("/api/"));

            tab.button("Edit").click();
            tab.button("Move or resize A widget").press("Delete");
            admin.put(dashboard, "{'name': 'Renamed', 'layoutColumns': 12, 'layoutRowHeight': 80}")
                    .expect(200);
            tab.button("Save").click();
            tab.answer("Save").click();
            assertThat(tab.page.locator("dialog:modal p[role=alert]")).containsText("omeone");
        }
    }
}
