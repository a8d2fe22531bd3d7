package dev.dashboards.application.internal.query;

import dev.dashboards.domain.copy.CopyProvider;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.query.Query;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The queries that ask for a copy, each with its own source. */
public record CopiedQueries(Map<Query, QuerySource> sources) {
    /** A query whose source is not declared is left out, since that is a fault of its own. */
    public static CopiedQueries of(Collection<Query> queries, Map<String, QuerySource> declared) {
        Map<Query, QuerySource> sources = new LinkedHashMap<>();
        for (Query query : queries) {
            QuerySource source = declared.get(query.source());
            if (source != null && query.copy().isPresent()) {
                sources.put(query, source);
            }
        }
        return new CopiedQueries(sources);
    }

    public void check(@Nullable CopyProvider provider, boolean hasScheduler, Faults faults) {
        sources.forEach((query, source) -> {
            String member = "queries." + query.name() + ".copy";
            faults.require(provider != null, member, "needs copies(…) on the builder, which says where to keep it");
            faults.require(hasScheduler, member, "needs a scheduler on the builder, which times its refreshes");
            faults.require(
                    provider == null || provider.canCopyFrom(source),
                    member,
                    "cannot be made of the source '" + query.source()
                            + "', which must be one of the built-in SQL sources, without a wrapper");
        });
    }
}
