package dev.dashboards.http.internal.exchange;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.internal.capacity.MemoryAccount;
import dev.dashboards.domain.internal.capacity.MemoryShortageException;
import dev.dashboards.domain.internal.capacity.WorkContext;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;

/**
 * One request on its way to a reply. Whatever it waits for (a thread of its tenant's, memory, a result, a slow reader),
 * it holds no thread meanwhile. A handler that lacks a thread or memory has changed nothing, and is run again later.
 */
public final class Exchange {
    private static final Logger LOG = LoggerFactory.getLogger(Exchange.class);
    private static final String ATTRIBUTE = Exchange.class.getName();
    private static final Duration MEMORY_PATIENCE = Duration.ofSeconds(20);

    /** Ends a handler until its tenant has a thread to spare. */
    private static final class NoThreadException extends RuntimeException {
        NoThreadException() {
            super(null, null, false, false);
        }
    }

    private final Context context;
    private final Routes routes;
    private final Capacity capacity;
    private final String route;
    private final Consumer<Context> handler;
    private final Map<Object, Object> remembered = new HashMap<>();
    private MemoryAccount memory;
    private long memoryPatienceNanos = MEMORY_PATIENCE.toNanos();
    private @Nullable Object owner;
    private boolean hasThread;
    private @Nullable CompletableFuture<?> pending;
    private @Nullable Spool reply;

    Exchange(Context context, Routes routes, String route, Consumer<Context> handler) {
        this.context = context;
        this.routes = routes;
        this.capacity = routes.capacity();
        this.route = route;
        this.handler = handler;
        this.memory = capacity.memory.open();
        context.attribute(ATTRIBUTE, this);
    }

    /** That of a request to one of the plugin's routes. */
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

    /** Counts the handler of a link that has been opened among its tenant's anonymous visitors, who share their limit. */
    public void enterAsVisitor() {
        enterAs(List.of(memory.tenant(), "visitors"));
    }

    void enter(String tenant) {
        memory.assignTo(tenant);
        enterAs(tenant);
    }

    /** Does a step only once, however often the handler runs. An upload is closed in the end. */
    <T> T once(Object key, Class<T> type, Supplier<T> step) {
        Object known = remembered.get(key);
        if (known == null) {
            known = step.get();
            remembered.put(key, known);
        }
        return type.cast(known);
    }

    void replyLater(CompletableFuture<?> body) {
        pending = body;
    }

    /** The body of the reply, which is sent once the handler has ended and its memory is given back. */
    Spool newReply(boolean mayCompress) {
        discardReply();
        reply = new Spool(capacity, memory.tenant(), mayCompress);
        return reply;
    }

    void start() {
        step(this::handle);
    }

    private void enterAs(Object who) {
        owner = who;
        if (!hasThread && !routes.limiter().tryEnter(who)) {
            throw new NoThreadException();
        }
        hasThread = true;
    }

    private void handle() {
        if (capacity.isGraceOver()) {
            throw capacity.stopping();
        }
        Presence client = Presence.of(context);
        // Renders ask whether their client is there themselves, and streams outlive their requests.
        BooleanSupplier isAbandoned =
                routes.waitsForSources() ? () -> capacity.isGraceOver() || client.isGone() : capacity::isGraceOver;
        new WorkContext(memory, isAbandoned, routes.needsDocuments()).run(() -> handler.accept(context));
        spoolResult();
    }

    /** Javalin would send a result, such as a script, from a thread that waits for the client. */
    private void spoolResult() {
        try (InputStream result = context.resultInputStream()) {
            if (result != null) {
                Spool spool = newReply(Replies.acceptsGzip(context));
                result.transferTo(spool);
                context.result("");
                if (!spool.isSmall()) {
                    spool.finish();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs a step under the request's id, and then whatever follows from it. */
    private void step(Runnable action) {
        // A host that has an id of its own for the request keeps it.
        boolean isNamed = MDC.get(RequestId.KEY) != null;
        String id = RequestId.of(context);
        if (!isNamed) {
            MDC.put(RequestId.KEY, id);
        }
        try {
            attempt(action);
        } catch (ClientGoneException e) {
            LOG.debug("The client of {} {} left.", context.method(), route, e);
            abort();
        } catch (RuntimeException | Error e) {
            abort();
            throw e;
        } finally {
            if (!isNamed) {
                MDC.remove(RequestId.KEY);
            }
        }
    }

    private void attempt(Runnable action) {
        try {
            runAndLeave(action);
        } catch (NoThreadException e) {
            waitForThread();
            return;
        } catch (MemoryShortageException shortage) {
            waitForMemory(shortage);
            return;
        } catch (ClientGoneException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError e) {
            refuse(e);
            return;
        }
        CompletableFuture<?> body = pending;
        pending = null;
        if (body == null) {
            release();
            send();
        } else {
            after(body, () -> Replies.json(context, 200, join(body)));
        }
    }

    private void runAndLeave(Runnable action) {
        try {
            action.run();
        } finally {
            leave();
        }
    }

    /** It keeps only memory that it has waited for, or it would have to wait for that again. */
    private void waitForThread() {
        if (!memory.isPrepaid()) {
            memory.close();
            memory = capacity.memory.open();
        }
        Object who = requireNonNull(owner);
        CompletableFuture<Boolean> entered = routes.limiter().enter(who);
        after(
                entered,
                () -> {
                    hasThread = join(entered);
                    handle();
                },
                () -> routes.limiter().leave(who));
    }

    private void waitForMemory(MemoryShortageException shortage) {
        memory.close();
        discardReply();
        context.res().setHeader("ETag", null);
        long startNanos = System.nanoTime();
        CompletableFuture<MemoryAccount> reserved = capacity.memory
                .reserve(shortage, Duration.ofNanos(Math.max(memoryPatienceNanos, 1)))
                .exceptionally(timeout -> {
                    throw outOfMemory(" This one waited for " + MEMORY_PATIENCE.toSeconds() + " seconds.");
                });
        after(
                reserved,
                () -> {
                    memoryPatienceNanos -= System.nanoTime() - startNanos;
                    memory = join(reserved);
                    handle();
                },
                () -> reserved.join().close());
    }

    private void after(CompletableFuture<?> awaited, Runnable next) {
        after(awaited, next, () -> {});
    }

    /** The last argument gives back what was waited for, if the container has ended the request by then. */
    private void after(CompletableFuture<?> awaited, Runnable next, Runnable giveBack) {
        if (awaited.isDone() || !context.req().isAsyncSupported()) {
            attempt(next);
            return;
        }
        context.future(() -> {
            var isTaken = new AtomicBoolean();
            // On a thread of the container's, and not on the one that completes the future.
            CompletableFuture<Void> continued = awaited.handle((done, failure) -> true)
                    .thenRunAsync(
                            () -> {
                                if (isTaken.compareAndSet(false, true)) {
                                    step(next);
                                }
                            },
                            context.req().getAsyncContext()::start);
            var unused = continued.whenComplete((done, failure) -> {
                if (isTaken.compareAndSet(false, true)) {
                    abort();
                    var unusedToo = awaited.thenRun(giveBack);
                }
            });
            return continued;
        });
    }

    private void refuse(Throwable failure) {
        pending = null;
        release();
        discardReply();
        Refusal refusal = refusalFor(failure);
        if (refusal.status() == 429 && !context.res().containsHeader("Retry-After")) {
            context.header("Retry-After", "5");
        }
        routes.errors().accept(context, refusal);
        if (!send()) {
            Upload.discardRest(context, capacity.discarding);
        }
    }

    /** Returns whether the reply is still on its way. */
    private boolean send() {
        Spool body = reply;
        reply = null;
        return body != null && ReplySender.send(context, body);
    }

    private void abort() {
        release();
        discardReply();
    }

    private void release() {
        memory.close();
        remembered.values().stream().filter(Upload.class::isInstance).forEach(upload -> ((Upload) upload).close());
        remembered.clear();
    }

    private void leave() {
        if (hasThread) {
            hasThread = false;
            routes.limiter().leave(requireNonNull(owner));
        }
    }

    private void discardReply() {
        if (reply != null) {
            reply.release();
            reply = null;
        }
    }

    /** Logs the route's pattern and not the request's path, which may hold a token or users' text. */
    private Refusal refusalFor(Throwable e) {
        if (e instanceof Refusal refusal) {
            return refusal;
        }
        if (e instanceof CancellationException) {
            // Otherwise only a client that closed its sending side, and so seemed to have left, gets to read this.
            return capacity.isGraceOver() ? capacity.stopping() : new Refusal(503, "The request was cancelled.");
        }
        if (e instanceof DashboardsException refused) {
            if (refused.reason() == DashboardsException.Reason.STORE_UNAVAILABLE
                    && refused.code().isEmpty()) {
                LOG.warn(
                        "{} {} found the store unavailable: {}",
                        context.method(),
                        route,
                        String.valueOf(refused.getCause()));
            }
            return Refusal.of(refused);
        }
        if (e.getCause() instanceof Spool.FullException) {
            return capacity.diskIsFull();
        }
        LOG.error("{} {} failed.", context.method(), route, e);
        return e instanceof OutOfMemoryError
                ? outOfMemory("")
                : new Refusal(500, "The server failed. Its log has the cause.");
    }

    private Refusal outOfMemory(String more) {
        return new Refusal(
                503,
                "Other large requests hold the server's memory budget of " + (capacity.memory.capacity() >> 20)
                        + " MiB." + more);
    }

    private static <T> T join(CompletableFuture<T> future) {
        try {
            return future.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
