package dev.dashboards.http.internal.exchange;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.internal.capacity.MemoryAccount;
import dev.dashboards.domain.internal.capacity.MemoryShortageException;
import dev.dashboards.domain.internal.capacity.WorkContext;
import io.javalin.http.Context;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs one request from its handler to its reply. It holds no thread while it waits for a permit, for memory, for a
 * result or for a slow client. A handler that gets no permit or no memory has changed nothing, and is run again later.
 */
public final class Exchange {
    private static final Logger LOG = LoggerFactory.getLogger(Exchange.class);
    private static final String ATTRIBUTE = Exchange.class.getName();
    private static final Duration MAX_MEMORY_WAIT = Duration.ofSeconds(20);

    private final Context context;
    private final Routes routes;
    private final Capacity capacity;
    private final String route;
    private final Consumer<Context> handler;
    private final Map<Object, Object> memoized = new HashMap<>();
    private final ThreadPermit permit;
    private final PendingReply reply;
    private MemoryAccount memory;
    private long memoryWaitLeftNanos = MAX_MEMORY_WAIT.toNanos();

    private @Nullable CompletableFuture<?> pendingBody;

    Exchange(Context context, Routes routes, String route, Consumer<Context> handler) {
        this.context = context;
        this.routes = routes;
        this.capacity = routes.capacity();
        this.route = route;
        this.handler = handler;
        this.permit = new ThreadPermit(routes.limiter());
        this.reply = new PendingReply(context, capacity);
        this.memory = capacity.memory.open();
        context.attribute(ATTRIBUTE, this);
    }

    /** The exchange of a request to one of the plugin's routes. */
    public static Exchange of(Context context) {
        return requireNonNull(find(context));
    }

    static @Nullable Exchange find(Context context) {
        return (Exchange) context.req().getAttribute(ATTRIBUTE);
    }

    /** What all requests share. */
    public Capacity capacity() {
        return capacity;
    }

    /**
     * Takes a permit for a public link's request. A tenant's anonymous visitors share a limit apart from its users'.
     */
    public void acquireThreadAsAnonymous() {
        permit.acquireNow(List.of(memory.tenant(), "visitors"));
    }

    void acquireThread(String tenant) {
        memory.assignTo(tenant);
        permit.acquireNow(tenant);
    }

    /**
     * Runs a step once and remembers its result for reruns of the handler. An upload is closed when the request ends.
     */
    <T> T once(Object key, Class<T> type, Supplier<T> step) {
        Object known = memoized.get(key);
        if (known == null) {
            known = step.get();
            memoized.put(key, known);
        }
        return type.cast(known);
    }

    void replyAsync(CompletableFuture<?> body) {
        pendingBody = body;
    }

    /** The body of the reply, which is sent once the handler has ended and its memory is given back. */
    Spool newReply(boolean mayCompress) {
        return reply.begin(memory.tenant(), mayCompress);
    }

    void start() {
        step(this::handle);
    }

    private void handle() {
        if (capacity.isGraceOver()) {
            throw capacity.stopping();
        }
        ClientConnection client = ClientConnection.of(context);
        // Renders check for a disconnected client themselves, and streams outlive their requests.
        BooleanSupplier isAbandoned =
                routes.waitsForSources() ? () -> capacity.isGraceOver() || client.isGone() : capacity::isGraceOver;
        new WorkContext(memory, isAbandoned, routes.needsDocuments()).run(() -> handler.accept(context));
        reply.takeOverResult(memory.tenant());
    }

    /** Runs a step with the request's id in the log, and releases everything if it fails unexpectedly. */
    private void step(Runnable action) {
        RequestId.logging(context, () -> {
            try {
                attempt(action);
            } catch (ClientGoneException e) {
                LOG.debug("The client of {} {} left.", context.method(), route, e);
                abort();
            } catch (RuntimeException | Error e) {
                abort();
                throw e;
            }
        });
    }

    private void attempt(Runnable action) {
        try {
            runAndReleasePermit(action);
        } catch (ThreadPermit.UnavailableException e) {
            waitForThread();
            return;
        } catch (MemoryShortageException shortage) {
            waitForMemory(shortage);
            return;
        } catch (ClientGoneException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError e) {
            replyWithError(e);
            return;
        }
        CompletableFuture<?> body = pendingBody;
        pendingBody = null;
        if (body == null) {
            release();
            reply.send();
        } else {
            after(body, () -> Replies.json(context, 200, Continuations.join(body)), () -> {});
        }
    }

    private void runAndReleasePermit(Runnable action) {
        try {
            action.run();
        } finally {
            permit.release();
        }
    }

    /** Frees the memory while it waits, except a reservation that it has queued for already. */
    private void waitForThread() {
        if (!memory.isPrepaid()) {
            memory.close();
            memory = capacity.memory.open();
        }
        CompletableFuture<Boolean> acquired = permit.acquireAsync();
        after(
                acquired,
                () -> {
                    permit.accept(acquired);
                    handle();
                },
                permit::decline);
    }

    private void waitForMemory(MemoryShortageException shortage) {
        memory.close();
        reply.discard();
        context.res().setHeader("ETag", null);
        long startNanos = System.nanoTime();
        CompletableFuture<MemoryAccount> reserved = capacity.memory
                .reserve(shortage, Duration.ofNanos(Math.max(memoryWaitLeftNanos, 1)))
                .exceptionally(timeout -> {
                    throw capacity.outOfMemory(" This one waited for " + MAX_MEMORY_WAIT.toSeconds() + " seconds.");
                });
        after(
                reserved,
                () -> {
                    memoryWaitLeftNanos -= System.nanoTime() - startNanos;
                    memory = Continuations.join(reserved);
                    handle();
                },
                () -> reserved.join().close());
    }

    /**
     * Continues once a future completes. If the request has ended by then, {@code giveBack} frees what was acquired.
     */
    private void after(CompletableFuture<?> awaited, Runnable next, Runnable giveBack) {
        if (awaited.isDone() || !context.req().isAsyncSupported()) {
            attempt(next);
            return;
        }
        Continuations.suspend(context, awaited, () -> step(next), () -> {
            abort();
            var unused = awaited.thenRun(giveBack);
        });
    }

    private void replyWithError(Throwable failure) {
        pendingBody = null;
        release();
        reply.discard();
        ApiException error = ExceptionMapper.map(failure, context.method() + " " + route, capacity);
        if (error.status() == 429 && !context.res().containsHeader("Retry-After")) {
            context.header("Retry-After", "5");
        }
        routes.errors().accept(context, error);
        if (!reply.send()) {
            Upload.discardRest(context, capacity.discarding);
        }
    }

    private void abort() {
        release();
        reply.discard();
    }

    private void release() {
        memory.close();
        memoized.values().stream().filter(Upload.class::isInstance).forEach(upload -> ((Upload) upload).close());
        memoized.clear();
    }
}
