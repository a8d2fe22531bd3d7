package dev.dashboards.domain.share;

import dev.dashboards.domain.dashboard.Summary;

/** A share with the dashboard that it shows. */
public record ListedShare(Share share, Summary dashboard) {}
