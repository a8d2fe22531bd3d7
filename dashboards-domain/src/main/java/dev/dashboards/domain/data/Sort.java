package dev.dashboards.domain.data;

import dev.dashboards.domain.query.Field;

/** One key of an order. Null comes last in both directions. */
public record Sort(Field field, boolean descending) {}
