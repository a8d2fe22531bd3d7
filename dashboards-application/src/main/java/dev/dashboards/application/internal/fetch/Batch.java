package dev.dashboards.application.internal.fetch;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** Gathers the questions of one render's widgets, so that they are planned together. */
public final class Batch {
    private final Fetcher fetcher;
    private final String tenant;
    private final boolean fresh;
    private final Deadline deadline;
    private Map<Question, CompletableFuture<Answer>> open = new LinkedHashMap<>();
    private int stillAsking = 1;
    private boolean hasMoved;

    /** It waits for whoever made it, until they call {@link #hasAsked}. */
    public Batch(Fetcher fetcher, String tenant, boolean fresh, Deadline deadline) {
        this.fetcher = fetcher;
        this.tenant = tenant;
        this.fresh = fresh;
        this.deadline = deadline;
        deadline.onTick(this::sendIfStuck);
    }

    /** Makes it wait for one more call of {@link #hasAsked}. */
    public synchronized void expectOneMore() {
        stillAsking++;
    }

    public CompletableFuture<Answer> ask(Question question) {
        Answer cached = fresh ? null : fetcher.cached(question);
        fetcher.cache().count(cached != null, 1);
        if (cached != null) {
            return CompletableFuture.completedFuture(cached);
        }
        synchronized (this) {
            return open.computeIfAbsent(question, first -> deadline.future());
        }
    }

    public void hasAsked() {
        synchronized (this) {
            hasMoved = true;
            if (--stillAsking > 0) {
                return;
            }
        }
        send();
    }

    /** A renderer that hangs must not hold the others up. */
    private void sendIfStuck() {
        synchronized (this) {
            boolean isMoving = hasMoved;
            hasMoved = false;
            if (isMoving) {
                return;
            }
        }
        send();
    }

    private void send() {
        Map<Question, CompletableFuture<Answer>> sent;
        synchronized (this) {
            sent = open;
            open = new LinkedHashMap<>();
        }
        sent.values().removeIf(CompletableFuture::isDone);
        if (!sent.isEmpty()) {
            fetcher.fetch(sent.keySet(), tenant, fresh, deadline)
                    .forEach((question, answer) -> Deadline.pass(answer, requireNonNull(sent.get(question))));
        }
    }
}
