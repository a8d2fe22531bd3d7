/**
 * The formulas of measures and metrics. {@link dev.dashboards.domain.formula.Formula#parse} reads one into a tree,
 * which never becomes SQL text.
 */
@NullMarked
package dev.dashboards.domain.formula;

import org.jspecify.annotations.NullMarked;
