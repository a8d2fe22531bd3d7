/** Public links, the routes that they open, and annotations, in the shapes of Grafana's HTTP API. */
@NullMarked
package dev.dashboards.http.internal.shares;

import org.jspecify.annotations.NullMarked;
