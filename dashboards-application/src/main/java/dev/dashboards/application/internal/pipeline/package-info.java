/** Turns widgets into snapshots: asks renderers, narrows their requests, runs and caches them. */
@NullMarked
package dev.dashboards.application.internal.pipeline;

import org.jspecify.annotations.NullMarked;
