package dev.dashboards.application.testkit;

import dev.dashboards.domain.registration.Registration;
import dev.dashboards.domain.registration.RegistrationId;
import dev.dashboards.domain.store.RegistrationStore;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** The widget registrations of an {@link InMemoryStore}. */
final class InMemoryRegistrations implements RegistrationStore {

    private static final Comparator<RegistrationId> BY_ID =
            Comparator.comparing(RegistrationId::namespace).thenComparing(RegistrationId::name);

    private final Map<String, Map<RegistrationId, String>> byTenant = new HashMap<>();

    @Override
    public synchronized List<Registration> list(String tenant) {
        return documentsOf(tenant).entrySet().stream()
                .map(entry -> new Registration(entry.getKey(), entry.getValue()))
                .toList();
    }

    @Override
    public synchronized Registration merge(String tenant, RegistrationId id, UnaryOperator<String> change) {
        String merged = change.apply(documentsOf(tenant).getOrDefault(id, "{}"));
        documentsOf(tenant).put(id, merged);
        return new Registration(id, merged);
    }

    @Override
    public synchronized boolean delete(String tenant, RegistrationId id) {
        return documentsOf(tenant).remove(id) != null;
    }

    private Map<RegistrationId, String> documentsOf(String tenant) {
        return byTenant.computeIfAbsent(tenant, first -> new TreeMap<>(BY_ID));
    }
}
