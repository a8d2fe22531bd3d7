package dev.dashboards.http.internal.versions;

import dev.dashboards.domain.dashboard.Summary;

/** The reply to a save or a restore. */
record SaveBody(long id, String uid, String url, String slug, String status, int version) {

    static SaveBody of(Summary summary, String basePath) {
        return new SaveBody(
                summary.identity().number(),
                summary.identity().uid(),
                urlOf(summary, basePath),
                summary.slug(),
                "success",
                summary.version());
    }

    static String urlOf(Summary summary, String basePath) {
        return basePath + "/d/" + summary.identity().uid() + "/" + summary.slug();
    }
}
