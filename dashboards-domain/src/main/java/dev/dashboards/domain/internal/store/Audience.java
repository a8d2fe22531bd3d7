package dev.dashboards.domain.internal.store;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which of a tenant's dashboards a caller may find.
 *
 * @param uids of the dashboards that are on no page; null for all
 * @param pages the paths of the pages whose grid the subject may see: the shared one, or their own
 */
public record Audience(String tenant, @Nullable Set<String> uids, String subject, Set<String> pages) {}
