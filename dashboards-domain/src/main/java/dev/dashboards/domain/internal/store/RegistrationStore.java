package dev.dashboards.domain.internal.store;

import dev.dashboards.domain.registration.Registration;
import dev.dashboards.domain.registration.RegistrationId;
import java.util.List;
import java.util.function.UnaryOperator;

/** Where registrations are kept. Nothing is cached, so a change shows at the next render on every server. */
public interface RegistrationStore {

    /** By id. */
    List<Registration> list(String tenant);

    /**
     * Creates or changes a registration while other writers of it wait. If the change throws, nothing is stored.
     *
     * @param change from the document, or an empty object if there is none, to the new one
     */
    Registration merge(String tenant, RegistrationId id, UnaryOperator<String> change);

    /** Returns whether there was one. */
    boolean delete(String tenant, RegistrationId id);
}
