package dev.dashboards.domain.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.domain.grid.Layout;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class DashboardTest {

    private static final Stamp BY_ADA = new Stamp("ada", Instant.EPOCH);
    private static final Stamp BY_BO = new Stamp("bo", Instant.EPOCH.plusSeconds(1));
    private static final Content RENAMED = Content.blank("Renamed", Layout.DEFAULT);

    private final Dashboard draft = Dashboard.draft(
            Identity.create("acme", 1, null),
            new Origin(Category.GENERAL, false, "Report", "1.0"),
            Content.blank("Report", Layout.DEFAULT),
            BY_ADA);

    @Test
    void anEditAddsAVersionOnlyIfTheContentDiffersAndASaveAlways() {
        assertThat(draft.edit(draft.content(), BY_BO, "Nothing")).isEqualTo(draft);
        assertThat(draft.edit(RENAMED, BY_BO, "Renamed").revision()).isEqualTo(new Revision(2, BY_BO, "Renamed", 0));
        assertThat(draft.save(draft.content(), BY_BO, "Saved").version()).isEqualTo(2);
    }

    @Test
    void theStatusIsNotVersionedAndOnlyARestoreLeavesTheArchive() {
        Dashboard archived = draft.publish().archive();

        assertThat(archived.version()).isEqualTo(1);
        assertThat(archived.restore()).isEqualTo(draft);
        assertThatThrownBy(archived::publish).hasMessageContaining("must be restored");
        assertThatThrownBy(draft::restore).hasMessage("Only an archived dashboard can be restored.");
        assertThatThrownBy(draft::requireDeletable).hasMessage("Only an archived dashboard can be deleted.");
    }

    @Test
    void revertingBringsBackTheContentAndDefinitionVersionButNotTheStatus() {
        Dashboard resynced = draft.resync(RENAMED, "2.0", BY_ADA).publish();

        Dashboard reverted = resynced.revertTo(draft, BY_BO);

        assertThat(resynced.origin().definitionVersion()).isEqualTo("2.0");
        assertThat(reverted)
                .isEqualTo(new Dashboard(
                        draft.identity(),
                        draft.origin(),
                        BY_ADA,
                        Status.PUBLISHED,
                        draft.content(),
                        new Revision(3, BY_BO, "Restored from version 1", 1)));
    }
}
