package dev.dashboards.domain.dashboard;

import java.util.UUID;

/**
 * The three names of one dashboard, none of which ever changes.
 *
 * @param number positive, and never used again
 * @param uid unique within the tenant
 */
public record Identity(String tenant, UUID id, long number, String uid) {}
