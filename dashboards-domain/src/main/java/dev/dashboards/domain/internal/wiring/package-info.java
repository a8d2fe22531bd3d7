/** What the adapters hand to each other when a framework puts them together. */
@NullMarked
package dev.dashboards.domain.internal.wiring;

import org.jspecify.annotations.NullMarked;
