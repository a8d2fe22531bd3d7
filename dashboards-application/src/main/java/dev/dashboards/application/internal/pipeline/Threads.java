package dev.dashboards.application.internal.pipeline;

import java.util.concurrent.Executor;
import java.util.concurrent.ScheduledExecutorService;
import org.jspecify.annotations.Nullable;

/**
 * The host's threads.
 *
 * @param scheduler null if the host gave none
 */
public record Threads(Executor executor, @Nullable ScheduledExecutorService scheduler) {}
