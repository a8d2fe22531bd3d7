package dev.dashboards.app.auth;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.http.token.AuthenticationLog;
import dev.dashboards.http.token.Claims;
import dev.dashboards.jdbi.store.StoreFailures;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.sql.DataSource;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;

/** The server's own secrets: 256 random bits each, of which only the hash is stored. */
public final class Credentials {

    /** What a secret is for. One kind never passes for another. */
    public enum Kind {
        TOKEN("a stored token"),
        LINK("a sign-in link"),
        SESSION("a session");

        private final String label;

        Kind(String label) {
            this.label = label;
        }
    }

    /** A credential without its secret. */
    public record Issued(long id, Kind kind, String name, Caller caller, Instant createdAt) {}

    /** The claims are a JSON object without an expiry, which goes before its first member. */
    private static final String CLAIMS =
            "coalesce('{\"exp\":' || ceil(extract(epoch from expires_at)) || ',' || substr(claims, 2), claims)";

    private static final String UNEXPIRED = "(expires_at is null or expires_at > now())";
    private static final String MATCHING = " from dashboards_server.credential where hash = :hash and kind = :kind";
    private static final String DELETE = "delete" + MATCHING + " returning " + StoredCredential.columns("claims");

    private final Jdbi jdbi;

    private final AuthenticationLog log = new AuthenticationLog();

    private final CredentialCache cache = new CredentialCache(System::nanoTime);

    /** By their claims. */
    private final Cache<String, Caller> callers =
            Caffeine.newBuilder().maximumSize(1_000).build();

    /** On a store that has been migrated. */
    public Credentials(DataSource dataSource) {
        jdbi = Jdbi.create(dataSource);
    }

    /**
     * Makes a secret that stands for the caller.
     *
     * @param lifetime null for one that never expires
     */
    public String issue(Kind kind, Caller caller, @Nullable Duration lifetime, String name) {
        String secret = Secrets.generate();
        run(handle -> {
            handle.execute("delete from dashboards_server.credential where expires_at < now()");
            return handle.createUpdate("""
                            insert into dashboards_server.credential (hash, kind, claims, name, expires_at)
                            values (:hash, :kind, :claims, :name, now() + :seconds * interval '1 second')
                            """)
                    .bind("hash", Secrets.hash(secret))
                    .bind("kind", kind.name())
                    .bind("name", name)
                    .bind("claims", Claims.toJson(caller))
                    .bind("seconds", lifetime == null ? null : Long.valueOf(lifetime.toSeconds()))
                    .execute();
        });
        return secret;
    }

    /** The bearer tokens that have not expired, oldest first. */
    public List<Issued> tokens() {
        return list("kind = 'TOKEN'");
    }

    /** The browsers' sessions, and the unused links that would begin one, oldest first. */
    public List<Issued> signIns() {
        return list("kind in ('SESSION', 'LINK')");
    }

    /** Ends the sessions and links that match, and returns them. On return no server accepts them any more. */
    public List<Issued> endSignIns(Predicate<Issued> matches) {
        List<Issued> found = signIns().stream().filter(matches).toList();
        long[] ids = found.stream().mapToLong(Issued::id).toArray();
        run(handle -> handle.createUpdate("delete from dashboards_server.credential where id = any(:ids)")
                .bind("ids", ids)
                .execute());

        CredentialCache.awaitExpiry();
        return found;
    }

    /**
     * Gives a token, named by its id or its secret, so much more time. Returns its new expiry; empty if there is none.
     */
    public Optional<Instant> limit(String idOrSecret, Duration remaining) {
        Optional<Instant> expiry = run(handle -> handle.select(
                        "update dashboards_server.credential set expires_at = date_trunc('second', now()) + ? * interval '1 second' where kind = 'TOKEN' and (id::text = ? or hash = ?) and "
                                + UNEXPIRED + " returning expires_at",
                        remaining.toSeconds(),
                        idOrSecret,
                        Secrets.hash(idOrSecret))
                .map((row, context) -> row.getObject(1, OffsetDateTime.class).toInstant())
                .findOne());
        CredentialCache.awaitExpiry();
        return expiry;
    }

    Optional<Caller> find(Kind kind, String secret) {
        return cache.find(
                kind, secret, () -> callerOf("select " + StoredCredential.columns(CLAIMS) + MATCHING, kind, secret));
    }

    void endSession(String secret) {
        if (stored(DELETE, Kind.SESSION, secret).isPresent()) {
            CredentialCache.awaitExpiry();
        }
    }

    /** Finds and ends a secret in one step, so that of two who try at once only one succeeds. */
    Optional<Caller> take(Kind kind, String secret) {
        return callerOf(DELETE, kind, secret);
    }

    private List<Issued> list(String condition) {
        return run(handle -> handle.select("select id, kind, name, " + CLAIMS
                        + ", date_trunc('second', created_at) from dashboards_server.credential where " + condition
                        + " and "
                        + UNEXPIRED + " order by id")
                .map((row, context) -> new Issued(
                        row.getLong(1),
                        Kind.valueOf(row.getString(2)),
                        row.getString(3),
                        Claims.fromJson(row.getString(4)).orElseThrow(),
                        row.getObject(5, OffsetDateTime.class).toInstant()))
                .list());
    }

    private Optional<Caller> callerOf(String sql, Kind kind, String secret) {
        return log.attempt(kind.label, () -> {
            StoredCredential row = stored(sql, kind, secret).orElseThrow(StoredCredential::unknown);
            return callers.get(row.unexpiredClaims(), Claims::parse);
        });
    }

    private Optional<StoredCredential> stored(String sql, Kind kind, String secret) {
        return run(handle -> handle.createQuery(sql)
                .bind("hash", Secrets.hash(secret))
                .bind("kind", kind.name())
                .map((row, context) -> StoredCredential.from(row))
                .findOne());
    }

    private <T> T run(Function<Handle, T> work) {
        try {
            return jdbi.withHandle(work::apply);
        } catch (JdbiException e) {
            throw StoreFailures.explain(e)
                    .orElseGet(() -> new DashboardsException(
                            DashboardsException.Reason.STORE_UNAVAILABLE, "The database cannot be reached.", e));
        }
    }
}
