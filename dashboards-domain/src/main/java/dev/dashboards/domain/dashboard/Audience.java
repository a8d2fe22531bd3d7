package dev.dashboards.domain.dashboard;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which of a tenant's dashboards a caller may find.
 *
 * @param uids null for all
 */
public record Audience(String tenant, @Nullable Set<String> uids) {}
