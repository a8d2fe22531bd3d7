/** How the application sets Caffeine up. */
@NullMarked
package dev.dashboards.application.internal.caffeine;

import org.jspecify.annotations.NullMarked;
