package dev.dashboards.http.internal.shares;

import dev.dashboards.application.Dashboards;
import dev.dashboards.application.PublicView;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.share.AccessToken;
import dev.dashboards.http.internal.exchange.RateLimit;
import io.javalin.http.Context;
import java.util.List;

/** Opens the public link whose token is in a request's path, within the rate limit. */
public record ShareLinkGuard(Dashboards dashboards, RateLimit rateLimit) {

    /** Unknown tokens share one rate limit for each address, so guessing tokens earns no further requests. */
    public PublicView admit(Context context) {
        context.header("Referrer-Policy", "no-referrer").header("X-Robots-Tag", "noindex");
        String address = context.ip();
        var token = new AccessToken(context.pathParam("token"));
        List<Object> allowance = List.of(token, address);
        rateLimit.admit(allowance, context);
        try {
            return dashboards.openLink(token);
        } catch (DashboardsException e) {
            if (e.reason() == DashboardsException.Reason.NOT_FOUND) {
                rateLimit.forget(allowance);
                rateLimit.admit(address, context);
            }
            throw e;
        }
    }
}
