/**
 * Notes on the time charts of a dashboard. A {@link dev.dashboards.domain.annotation.Note} is what a user writes, an
 * {@link dev.dashboards.domain.annotation.Annotation} is a stored note with its author, and a
 * {@link dev.dashboards.domain.annotation.Span} selects annotations by time. They are not versioned.
 */
@NullMarked
package dev.dashboards.domain.annotation;

import org.jspecify.annotations.NullMarked;
