package dev.dashboards.http.support;

import java.util.UUID;

/** A server that tests call over HTTP. */
public interface RunningServer {

    String url();

    default Client anonymous() {
        return new Client(url());
    }

    default Client admin(String tenant) {
        return anonymous().admin(tenant);
    }

    /** An administrator of a tenant that no other test uses. */
    default Client newTenant() {
        return admin("tenant-" + UUID.randomUUID());
    }
}
