package dev.dashboards.domain.annotation;

import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.Stamp;

/** A note on one dashboard. */
public record Annotation(long id, Identity dashboard, Note note, Stamp created) {}
