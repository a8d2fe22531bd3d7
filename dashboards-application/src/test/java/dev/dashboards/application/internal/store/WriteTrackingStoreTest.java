package dev.dashboards.application.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.application.Dashboards;
import dev.dashboards.application.testkit.InMemoryStore;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.grid.Layout;
import dev.dashboards.domain.internal.capacity.MemoryAccount;
import dev.dashboards.domain.internal.capacity.MemoryBudget;
import dev.dashboards.domain.internal.capacity.MemoryShortageException;
import dev.dashboards.domain.internal.capacity.WorkContext;
import dev.dashboards.domain.registration.RegistrationId;
import dev.dashboards.domain.share.ShareSettings;
import dev.dashboards.domain.testkit.TestTenant;
import java.util.List;
import org.junit.jupiter.api.Test;

class WriteTrackingStoreTest {

    private static final long MIB = 1 << 20;

    private final InMemoryStore store = new InMemoryStore();
    private final Dashboards dashboards =
            Dashboards.builder().store(store).executor(Runnable::run).build();
    private final TestTenant tenant = new TestTenant(store);
    private final Caller caller = Caller.builder("ada", tenant.name())
            .permissions(Permissions.MANAGE, Permissions.SHARE)
            .app("mail")
            .build();
    private final DashboardRef ref = DashboardRef.id(tenant.add("Stored").id());

    /** Whether a request that has done the work would be started again if it then ran short of memory. */
    private static boolean isRestartedAfter(Runnable work) {
        var budget = new MemoryBudget(160 * MIB);
        try (MemoryAccount others = budget.open();
                MemoryAccount request = budget.open()) {
            others.tryAdd(120 * MIB);
            WorkContext.of(request).run(work);
            request.tryAdd(60 * MIB);
            return false;
        } catch (MemoryShortageException e) {
            return true;
        }
    }

    @Test
    void aRequestThatHasOnlyReadCanStartAgain() {
        assertThat(isRestartedAfter(() -> dashboards.view(caller, ref).detail()))
                .isTrue();
    }

    @Test
    void aRequestThatHasWrittenToAnyStoreIsNeverRepeated() {
        var tracked = new WriteTrackingStore(store);
        var writer = new TestTenant(tracked, tenant.name());
        Dashboard dashboard = tenant.add("Changed");

        assertThat(List.<Runnable>of(
                        () -> dashboards.create(caller).blank("New", Layout.DEFAULT),
                        () -> dashboards
                                .edit(caller, ref)
                                .addWidget(WidgetSpec.builder("Text", "Added").build()),
                        () -> dashboards.shares(caller).edit(ref).create(ShareSettings.DEFAULT),
                        () -> writer.annotate(dashboard, 1, 1, "Note"),
                        () -> tracked.registrations()
                                .merge(tenant.name(), new RegistrationId("mail", "inbox"), json -> json),
                        () -> writer.delete(dashboard)))
                .noneMatch(WriteTrackingStoreTest::isRestartedAfter);
    }
}
