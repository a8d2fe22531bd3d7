/**
 * Dashboards as Grafana-style documents. A saved document is stored as it came and read into widgets; an edit through
 * another API changes only the members that it touched. What Grafana has no member for goes under
 * {@code x-dashboards}, in the document and in its panels.
 */
@NullMarked
package dev.dashboards.application.internal.document;

import org.jspecify.annotations.NullMarked;
