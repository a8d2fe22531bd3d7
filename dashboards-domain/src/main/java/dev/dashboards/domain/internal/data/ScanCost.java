package dev.dashboards.domain.internal.data;

/**
 * What a database expects of reading the rows of a scope.
 *
 * @param rows how many pass
 * @param work in rows of a plain table that take as long to read; less than the table has if an index serves
 */
public record ScanCost(double rows, double work) {}
