package dev.dashboards.domain.data;

import dev.dashboards.domain.api.Beta;

/**
 * What a database expects of reading the rows of a scope. A wrong estimate costs time, and never changes a figure.
 *
 * @param rows how many pass
 * @param work in rows of a plain table that take as long to read; less than the table has if an index serves
 */
@Beta
public record ScanCost(double rows, double work) {}
