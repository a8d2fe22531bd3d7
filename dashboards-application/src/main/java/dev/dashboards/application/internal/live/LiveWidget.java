package dev.dashboards.application.internal.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashboards.application.internal.query.cache.ResultCache;
import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderedWidget;
import dev.dashboards.domain.dashboard.PlacedWidget;
import dev.dashboards.domain.query.RefreshHint;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The state of one widget of a {@link LiveDashboard}. It keeps a digest of what was sent, since a snapshot may be
 * large.
 */
final class LiveWidget {
    private static final Duration RETRY = Duration.ofSeconds(10);
    private static final int CHUNK_CHARACTERS = 32 << 10;

    PlacedWidget placed;
    Set<String> queries = Set.of();
    boolean isRendering;
    boolean isStale = true;

    private @Nullable UUID digest;
    private @Nullable Duration interval;
    private Instant renderedAt = Instant.MIN;

    LiveWidget(PlacedWidget placed) {
        this.placed = placed;
    }

    /** Records a render, and returns whether it differs from the one before. */
    boolean record(RenderedWidget rendered, Duration realtimeInterval) {
        String shown;
        if (rendered.outcome() instanceof Outcome.Snapshot snapshot) {
            shown = snapshot.dataAsOf() + " " + snapshot.ignoredFilters() + digestOf(snapshot.json());
            // A render that comes early would only find the answer that it has in the cache.
            interval = snapshot.refreshHint() == RefreshHint.REALTIME
                    ? realtimeInterval
                    : ResultCache.lifetime(snapshot.refreshHint());
        } else {
            var failure = (Outcome.Failure) rendered.outcome();
            shown = failure.problem() + " " + failure.detail();
            interval = failure.problem().isError() ? RETRY : ResultCache.lifetime(RefreshHint.DYNAMIC);
        }
        renderedAt = rendered.emittedAt();
        UUID before = digest;
        digest = UUID.nameUUIDFromBytes((rendered.area() + rendered.title() + "\n" + shown).getBytes(UTF_8));
        return !digest.equals(before);
    }

    /** In pieces, so that a large snapshot is not copied. */
    private static String digestOf(String json) {
        var digests = new StringBuilder();
        for (int from = 0; from < json.length(); from += CHUNK_CHARACTERS) {
            int to = Math.min(from + CHUNK_CHARACTERS, json.length());
            var piece = ByteBuffer.allocate(2 * (to - from));
            piece.asCharBuffer().put(json, from, to);
            digests.append(UUID.nameUUIDFromBytes(piece.array()));
        }
        return digests.toString();
    }

    boolean isDue(Instant now) {
        return !isRendering && (isStale || (interval != null && !now.isBefore(renderedAt.plus(interval))));
    }
}
