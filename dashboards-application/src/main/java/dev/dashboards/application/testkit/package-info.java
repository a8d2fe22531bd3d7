/**
 * Helps to test without a database: {@link dev.dashboards.application.testkit.RendererKit} for a renderer, and
 * {@link dev.dashboards.application.testkit.InMemoryStore} for a host. Neither needs a test framework.
 */
@NullMarked
package dev.dashboards.application.testkit;

import org.jspecify.annotations.NullMarked;
