package dev.dashboards.application.internal.fetch;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Expiry;
import dev.dashboards.application.internal.memory.Caches;
import dev.dashboards.application.internal.plan.Base;
import dev.dashboards.application.internal.plan.Need;
import dev.dashboards.application.internal.plan.RollUp;
import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.internal.data.Scan;
import dev.dashboards.domain.internal.data.Tally;
import dev.dashboards.domain.query.RefreshHint;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** Keeps answers, the tallies behind them and what was made of them, within one bound on their bytes. */
public final class ResultCache {
    private static final int PER_ENTRY = 1_024;
    private static final int MAX_TALLIES = 32;

    private record Entry(Object value, long bytes, Instant until) {}

    private record ShelfKey(Base base, long generation) {}

    /** Tallies, newest first. */
    private record Shelf(List<Answer> tallies) {}

    private final Cache<Object, Entry> entries;
    private final LongAdder hits = new LongAdder();
    private final LongAdder misses = new LongAdder();
    private final long maxBytes;
    private final Clock clock;

    public ResultCache(long maxBytes, Clock clock) {
        this.maxBytes = maxBytes;
        this.clock = clock;
        entries = Caches.on(clock)
                .maximumWeight(maxBytes)
                .<Object, Entry>weigher((key, entry) -> (int) Math.min(PER_ENTRY + entry.bytes(), Integer.MAX_VALUE))
                .expireAfter(
                        Expiry.<Object, Entry>writing((key, entry) -> Duration.between(clock.instant(), entry.until())))
                .<Object, Entry>removalListener((key, entry, cause) -> {
                    if (entry != null && entry.value() instanceof Answer answer) {
                        answer.leaveCache();
                    }
                })
                .build();
    }

    /** How long an answer stays good after it was read. */
    public static Duration lifetime(RefreshHint hint) {
        return switch (hint) {
            case STATIC -> Duration.ofMinutes(5);
            case DYNAMIC -> Duration.ofMinutes(1);
            case REALTIME -> Duration.ofSeconds(1);
        };
    }

    /** Counts questions, which may each take several looks to answer. */
    public void count(boolean isHit, int questions) {
        (isHit ? hits : misses).add(questions);
    }

    public long hits() {
        return hits.sum();
    }

    public long misses() {
        return misses.sum();
    }

    public long bytes() {
        return entries.policy().eviction().orElseThrow().weightedSize().orElseThrow();
    }

    public @Nullable Object get(Object key) {
        Entry entry = entries.getIfPresent(key);
        return entry == null ? null : entry.value();
    }

    /** Keeps something for as long as any answer is. */
    public void put(Object key, Object value, long bytes) {
        entries.put(key, lasting(value, bytes));
    }

    @Nullable
    Answer answerTo(Question question) {
        return (Answer) get(question);
    }

    /** Whether it would still give an answer that it was given. */
    boolean holds(Question question, Answer answer) {
        return !answer.hasLeftCache() && until(answer, question).toEpochMilli() > clock.millis();
    }

    Answer keep(Question question, Answer answer) {
        long keyBytes = question instanceof Question.OfQuery asked
                ? Footprint.ofConditions(asked.scope().conditions())
                : 0;
        entries.put(question, new Entry(answer, keyBytes + answer.bytes(), until(answer, question)));
        return answer;
    }

    /** Works the answer out of the newest tally that can give it. It is then as old as that. */
    @Nullable
    Answer rollUp(Question.OfQuery question, GroupsRequest request) {
        if (get(shelfOf(question)) instanceof Shelf shelf) {
            Need need = Need.of(question.scope(), request);
            for (Answer tally : shelf.tallies()) {
                Optional<Groups> groups = until(tally, question).isAfter(clock.instant())
                        ? RollUp.of((Tally) tally.value(), need)
                        : Optional.empty();
                if (groups.isPresent()) {
                    return keep(question, new Answer(groups.get(), tally.readAt()));
                }
            }
        }
        return null;
    }

    /** A base's tallies leave the cache together, so they may take only a part of it. */
    void shelve(Question.OfQuery question, Answer tally) {
        Scan scan = ((Tally) tally.value()).scan();
        entries.asMap().compute(shelfOf(question), (key, before) -> {
            List<Answer> kept = new ArrayList<>(List.of(tally));
            long bytes = tally.bytes();
            for (Answer older : before == null ? List.<Answer>of() : ((Shelf) before.value()).tallies()) {
                if (kept.size() < MAX_TALLIES
                        && bytes + older.bytes() <= maxBytes / 4
                        && !((Tally) older.value()).scan().equals(scan)) {
                    kept.add(older);
                    bytes += older.bytes();
                }
            }
            return lasting(new Shelf(kept), bytes);
        });
    }

    private Entry lasting(Object value, long bytes) {
        return new Entry(value, bytes, clock.instant().plus(lifetime(RefreshHint.STATIC)));
    }

    private static Instant until(Answer answer, Question question) {
        return answer.readAt().plus(lifetime(question.request().refreshHint()));
    }

    private static ShelfKey shelfOf(Question.OfQuery question) {
        return new ShelfKey(Base.of(question.scope()), question.generation());
    }
}
