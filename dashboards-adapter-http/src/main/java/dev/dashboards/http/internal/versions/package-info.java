/** History, diffs and whole documents, in the shapes of Grafana's HTTP API. */
@NullMarked
package dev.dashboards.http.internal.versions;

import org.jspecify.annotations.NullMarked;
