package dev.dashboards.domain.testkit;

import static dev.dashboards.domain.testkit.Concurrency.atOnce;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.registration.Registration;
import dev.dashboards.domain.registration.RegistrationId;
import dev.dashboards.domain.store.RegistrationStore;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Widget registrations. */
interface RegistrationContract extends StoreContract {

    @Test
    default void aRegistrationStartsAsAnEmptyObjectAndKeepsItsExactText() {
        var acme = new TestTenant(store());
        var id = new RegistrationId("mail", "inbox");
        var expected = new Registration(id, "{\"z\": 1.10,  \"was\": {}}");

        assertThat(store().registrations().merge(acme.name(), id, before -> "{\"z\": 1.10,  \"was\": " + before + "}"))
                .isEqualTo(expected);
        assertThat(anotherServer().registrations().list(acme.name())).containsExactly(expected);
    }

    @Test
    default void registrationsAreListedByNamespaceAndThenByName() {
        var acme = new TestTenant(store());
        Stream.of("ab/a", "a/b", "a-c/a", "a/a2", "a/a10")
                .map(kind -> kind.split("/", 2))
                .forEach(parts -> store().registrations()
                        .merge(acme.name(), new RegistrationId(parts[0], parts[1]), before -> before));

        assertThat(store().registrations().list(acme.name()))
                .map(registration -> registration.id().kind())
                .containsExactly("a/a10", "a/a2", "a/b", "a-c/a", "ab/a");
    }

    @Test
    default void concurrentMergesAreAllKeptEvenIntoANewRegistration() {
        var acme = new TestTenant(store());
        var id = new RegistrationId("mail", "inbox");

        atOnce(8, i -> store().registrations().merge(acme.name(), id, before -> "{\"a\":" + before + "}"));

        assertThat(store().registrations().list(acme.name()))
                .containsExactly(new Registration(id, "{\"a\":".repeat(8) + "{}" + "}".repeat(8)));
    }

    @Test
    default void aMergeThatThrowsCreatesNothing() {
        var acme = new TestTenant(store());
        var refusal = new InvalidInputException("widget", "is required");

        assertThatThrownBy(() -> store().registrations()
                        .merge(acme.name(), new RegistrationId("mail", "inbox"), before -> {
                            throw refusal;
                        }))
                .isSameAs(refusal);
        assertThat(store().registrations().list(acme.name())).isEmpty();
    }

    @Test
    default void onlyItsTenantListsOrDeletesARegistration() {
        var acme = new TestTenant(store());
        var other = new TestTenant(store());
        var id = new RegistrationId("mail", "inbox");
        RegistrationStore registrations = store().registrations();
        registrations.merge(acme.name(), id, before -> before);

        assertThat(registrations.list(other.name())).isEmpty();
        assertThat(registrations.delete(other.name(), id)).isFalse();
        assertThat(registrations.delete(acme.name(), id)).isTrue();
        assertThat(registrations.delete(acme.name(), id)).isFalse();
        assertThat(registrations.list(acme.name())).isEmpty();
    }
}
