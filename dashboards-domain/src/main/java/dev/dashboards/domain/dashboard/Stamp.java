package dev.dashboards.domain.dashboard;

import java.time.Instant;

/**
 * Who did something, and when.
 *
 * @param by the caller's subject
 */
public record Stamp(String by, Instant at) {}
