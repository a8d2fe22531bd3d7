package dev.dashboards.application;

import java.util.List;

/**
 * What one caller can build with on one dashboard. Without the permission for the catalogue it has no query or metric,
 * and no kind that needs one.
 */
public record Palette(List<KindEntry> kinds, List<Catalog.QueryEntry> queries, List<Catalog.MetricEntry> metrics) {}
