package dev.dashboards.domain.store;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.registration.Registration;
import dev.dashboards.domain.registration.RegistrationId;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Keeps the widget kinds that apps register, under the rules of {@link Store}. Do not cache them: a change must show at
 * the next render on every server.
 */
@Beta
public interface RegistrationStore {

    /** Returns the tenant's registrations, by namespace and then by name, comparing code points. */
    List<Registration> list(String tenant);

    /**
     * Creates or changes a registration. Writes to one registration are serialized, even before it exists.
     *
     * @param change receives the stored JSON text, or <code>{}</code> if there is none, and returns the text to store
     * @return the registration as stored
     */
    Registration merge(String tenant, RegistrationId id, UnaryOperator<String> change);

    /** Deletes a registration, and returns whether there was one. */
    boolean delete(String tenant, RegistrationId id);
}
