package dev.dashboards.http.shares;

import dev.dashboards.domain.access.Permissions;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.TestHost;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class EmbeddingTokensTest {

    private final Client owner = TestHost.shop().newTenant();
    private final String dashboard = owner.imported("Shop.Overview");
    private final String uid = owner.get(dashboard).text("/uid");
    private final String share = "/api/dashboards/uid/" + uid + "/public-dashboards";
    private final Client reader =
            owner.permitted(Permissions.scoped(Permissions.READ, uid)).claim("external", true);

    /** Hosts that have not upgraded still mint tokens with exactly these claims. */
    @Test
    void aTokenAsTheReleaseMintedItRendersButReadsNoShare() {
        owner.post(share).expect(200);
        Client embedded = reader.claim("sub", "embedded:" + UUID.randomUUID());
        embedded.post(dashboard + "/render").has("/widgets/0/snapshot/value", "0");
        embedded.get(share).expect(403);
        embedded.get("/api/dashboards/public-dashboards").expect(403);
        embedded.get("/dashboards/me").has("/canListShares", "false");
    }

    @Test
    void aHostsOwnScopedReaderStillReadsTheShare() {
        String token = owner.post(share).text("/accessToken");
        reader.get(share).has("/accessToken", "'" + token + "'");
    }
}
