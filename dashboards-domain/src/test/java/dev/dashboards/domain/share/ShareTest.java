package dev.dashboards.domain.share;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.Status;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShareTest {

    private static final Instant EXPIRY = Instant.parse("2026-04-01T00:00:00Z");
    private static final Share.Mark MARK = new Share.Mark(1, Instant.EPOCH);

    private final Share share = new Share(
            Identity.create("acme", 1, null),
            "link",
            AccessToken.random(),
            new ShareSettings(true, false, false, EXPIRY, List.of()),
            MARK,
            MARK);

    @Test
    void aLinkIsOpenUntilTheInstantOfItsExpiry() {
        assertThatCode(() -> share.requireOpen(Status.DRAFT, EXPIRY.minusNanos(1)))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> share.requireOpen(Status.DRAFT, EXPIRY)).hasMessage("This link has expired.");
    }

    @Test
    void pausingItOrArchivingItsDashboardClosesIt() {
        Share paused = share.with(share.settings().withEnabled(false), MARK);

        assertThatThrownBy(() -> paused.requireOpen(Status.PUBLISHED, Instant.EPOCH))
                .hasMessage("This link is paused.");
        assertThatThrownBy(() -> share.requireOpen(Status.ARCHIVED, Instant.EPOCH))
                .hasMessage("This link is paused.");
    }

    @Test
    void itsTokenStaysOutOfLogs() {
        assertThat(share.toString())
                .contains("link")
                .doesNotContain(share.token().value());
    }
}
