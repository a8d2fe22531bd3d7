package dev.dashboards.http.internal.shares;

import dev.dashboards.application.Dashboards;
import dev.dashboards.domain.fault.Code;
import dev.dashboards.domain.text.WireNames;
import dev.dashboards.http.internal.exchange.ApiException;
import dev.dashboards.http.internal.exchange.GrafanaErrors;
import dev.dashboards.http.internal.exchange.Replies;
import dev.dashboards.http.internal.exchange.Routes;
import dev.dashboards.http.internal.rendering.EncodedWidgets;
import io.javalin.http.Context;

/** The routes of the shares API. */
public final class SharesApi {

    private record ErrorBody(int statusCode, String messageId, String message) {}

    private SharesApi() {}

    public static void addTo(Routes root, Dashboards dashboards, ShareLinkGuard links, EncodedWidgets encoded) {
        Routes api = root.under("/api").withErrors(SharesApi::replyWithError);
        new ShareRoutes(dashboards).addTo(api.under("/dashboards"));
        new PublicRoutes(links, encoded).addTo(api.under("/public/dashboards/{token}"));
        new AnnotationRoutes(dashboards)
                .addTo(api.under("/annotations").withErrors(GrafanaErrors.saying("Annotation or dashboard not found")));
    }

    private static void replyWithError(Context context, ApiException error) {
        Code code = error.code();
        String id = code != null
                ? WireNames.lowerFirst(WireNames.of(code))
                : switch (error.status()) {
                    case 401 -> "unauthorized";
                    case 403 -> "forbidden";
                    case 404 -> "notFound";
                    case 429 -> "tooManyRequests";
                    case 500, 503 -> "internalServerError";
                    default -> "badRequest";
                };
        Replies.json(context, error.status(), new ErrorBody(error.status(), "publicdashboards." + id, error.detail()));
    }
}
