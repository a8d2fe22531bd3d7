package dev.dashboards.app.sharing;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.token.SignedTokens;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class EmbeddedViewerTest {

    @Test
    void anEmbeddingTokenReadsOneDashboardUnderItsLocksAndNothingElse() {
        Client north = TestServer.shop().admin("north");
        String dashboard = north.imported("Shop.Overview");
        String uid = north.get(dashboard).text("/uid");
        var locks = List.of(Filter.of("Region.in", "EU,US"), Filter.of("Region.in", "EU,Asia"));
        Client embedded = TestServer.shop()
                .anonymous()
                .header(
                        "Authorization",
                        "Bearer "
                                + SignedTokens.withSecret(TestServer.SECRET)
                                        .forDashboard("north", uid, locks.subList(1, 2), Duration.ofMinutes(5)));

        embedded.post(dashboard + "/render").has("/widgets/0/snapshot/value", "30.3");
        embedded.get(north.blank("Other")).expect(403);
        embedded.post(dashboard + "/archive").expect(403);
        embedded.get("/api/dashboards/uid/" + uid + "/public-dashboards").expect(403);
        embedded.get("/dashboards/me").has("/hasMyPage", "false");
        assertThatThrownBy(() -> SignedTokens.withSecret(TestServer.SECRET)
                        .forDashboard("north", uid, locks, Duration.ofMinutes(5)))
                .hasMessage("lockedFilters.Region.in: appears twice");
    }
}
