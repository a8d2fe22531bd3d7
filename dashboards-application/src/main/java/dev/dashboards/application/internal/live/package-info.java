/**
 * Keeps the dashboards that are watched up to date. Start at
 * {@link dev.dashboards.application.internal.live.LiveUpdates}. Not API.
 */
@NullMarked
package dev.dashboards.application.internal.live;

import org.jspecify.annotations.NullMarked;
