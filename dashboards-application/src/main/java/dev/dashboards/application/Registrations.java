package dev.dashboards.application;

import dev.dashboards.application.internal.registration.RegistrationDocuments;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.registration.Registration;
import dev.dashboards.domain.registration.RegistrationId;
import dev.dashboards.domain.store.RegistrationStore;
import java.util.List;

/** The widgets that one app has registered for its tenant. */
public final class Registrations {

    private final RegistrationStore store;
    private final String tenant;
    private final String namespace;

    Registrations(RegistrationStore store, String tenant, String namespace) {
        this.store = store;
        this.tenant = tenant;
        this.namespace = namespace;
    }

    /** The registrations in this namespace, ordered by id. */
    public List<Registration> list() {
        return store.list(tenant).stream()
                .filter(registration -> registration.id().namespace().equals(namespace))
                .toList();
    }

    /**
     * One registration, by its name within the namespace.
     *
     * @throws DashboardsException if the name is malformed or not registered
     */
    public Registration get(String name) {
        var id = new RegistrationId(namespace, name);
        return list().stream()
                .filter(registration -> registration.id().equals(id))
                .findFirst()
                .orElseThrow(() -> notFound(id));
    }

    /**
     * Creates or changes a registration by an RFC 7396 merge patch. Concurrent patches all land.
     *
     * @throws InvalidInputException with every fault of the merged document, which is then not stored
     */
    public Registration patch(String name, String mergePatchJson) {
        return store.merge(
                tenant,
                new RegistrationId(namespace, name),
                document -> RegistrationDocuments.patch(document, mergePatchJson));
    }

    /**
     * Removes a registration. Its widgets stay on their dashboards, and are unavailable until it is registered again.
     *
     * @throws DashboardsException if the name is malformed or not registered
     */
    public void delete(String name) {
        var id = new RegistrationId(namespace, name);
        if (!store.delete(tenant, id)) {
            throw notFound(id);
        }
    }

    private static DashboardsException notFound(RegistrationId id) {
        return DashboardsException.notFound("Widget '" + id.kind() + "' is not registered.");
    }
}
