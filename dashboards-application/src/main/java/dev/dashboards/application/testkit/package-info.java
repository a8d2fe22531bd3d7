/**
 * For the tests of a plugin: {@link dev.dashboards.application.testkit.RendererKit} runs a renderer through the real
 * pipeline on rows in memory. It needs no database and no particular test framework.
 */
@NullMarked
package dev.dashboards.application.testkit;

import org.jspecify.annotations.NullMarked;
