package dev.dashboards.application.testkit;

import static java.util.Objects.requireNonNull;

import dev.dashboards.application.testkit.InMemoryState.Entry;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.Page;
import dev.dashboards.domain.fault.Code;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.share.AccessToken;
import dev.dashboards.domain.share.ListedShare;
import dev.dashboards.domain.share.Share;
import dev.dashboards.domain.store.Audience;
import dev.dashboards.domain.store.ShareStore;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The public links of an {@link InMemoryStore}. */
final class InMemoryShares implements ShareStore {

    private final InMemoryState state;
    private final AtomicLong lastNumber = new AtomicLong();
    private final Map<List<String>, Long> numbers = new ConcurrentHashMap<>();

    InMemoryShares(InMemoryState state) {
        this.state = state;
    }

    @Override
    public long numberOf(String tenant, String subject) {
        return numbers.computeIfAbsent(List.of(tenant, subject), first -> lastNumber.incrementAndGet());
    }

    @Override
    public void add(Share share) {
        Identity dashboard = share.dashboard();
        synchronized (state) {
            Entry entry = state.entry(dashboard).orElseThrow(() -> Dashboard.notFound(dashboard.uid()));
            if (entry.share != null) {
                throw DashboardsException.invalid(Code.DASHBOARD_IS_PUBLIC, "Dashboard is already public");
            }
            if (findByUid(dashboard.tenant(), share.uid()).isPresent()) {
                throw DashboardsException.invalid(Code.UID_EXISTS, "Another share has this uid.");
            }
            if (findByToken(share.token()).isPresent()) {
                throw DashboardsException.invalid(Code.ACCESS_TOKEN_EXISTS, "Another share has this access token.");
            }
            entry.share = share;
        }
    }

    @Override
    public Optional<Share> findOf(Identity dashboard) {
        return find(share -> share.dashboard().equals(dashboard));
    }

    @Override
    public Optional<Share> findByUid(String tenant, String uid) {
        return find(share ->
                share.dashboard().tenant().equals(tenant) && share.uid().equals(uid));
    }

    @Override
    public Optional<Share> findByToken(AccessToken token) {
        return find(share -> share.token().equals(token));
    }

    @Override
    public Page<ListedShare> list(Audience audience, long offset, int limit) {
        synchronized (state) {
            Stream<ListedShare> shares = state.visibleTo(audience)
                    .sorted(InMemoryState.BY_NAME)
                    .flatMap(entry -> Stream.ofNullable(entry.share)
                            .map(share -> new ListedShare(share, entry.newest.summary())));
            return InMemoryState.pageOf(shares, offset, limit);
        }
    }

    @Override
    public Optional<Share> update(Share share, UnaryOperator<Share> change) {
        synchronized (state) {
            return holderOf(share).map(entry -> {
                entry.share = change.apply(requireNonNull(entry.share));
                return entry.share;
            });
        }
    }

    @Override
    public void delete(Share share) {
        synchronized (state) {
            holderOf(share).ifPresent(entry -> entry.share = null);
        }
    }

    private Optional<Entry> holderOf(Share share) {
        return state.entry(share.dashboard())
                .filter(entry -> entry.share != null && entry.share.uid().equals(share.uid()));
    }

    private Optional<Share> find(Predicate<Share> isWanted) {
        synchronized (state) {
            return state.entries.values().stream()
                    .flatMap(entry -> Stream.ofNullable(entry.share))
                    .filter(isWanted)
                    .findAny();
        }
    }
}
