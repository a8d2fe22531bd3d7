package dev.dashboards.http.internal.rendering;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.domain.text.Locales;
import dev.dashboards.domain.text.WireNames;
import dev.dashboards.domain.time.ComparisonKind;
import dev.dashboards.domain.time.Period;
import dev.dashboards.domain.time.PeriodExpression;
import dev.dashboards.domain.time.PeriodToken;
import dev.dashboards.domain.time.TimeBucket;
import dev.dashboards.domain.time.Times;
import dev.dashboards.http.internal.exchange.ClientConnection;
import dev.dashboards.http.internal.exchange.JsonMembers;
import io.javalin.http.Context;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A render request as it came over the wire.
 *
 * @param periodToken as it was sent, or else the token in {@code period}, to be echoed
 */
public record RenderCall(
        RenderRequest request, ZoneId zone, @Nullable String periodToken) {
    private static final String NOT_A_TIME_BUCKET = WireNames.mustBeOneOf(TimeBucket.class);
    private static final String NOT_A_COMPARISON = WireNames.mustBeOneOf(ComparisonKind.class);

    /**
     * Reads the request; empty if the body has noted a fault in it.
     *
     * @param defaultZone the dashboard's
     */
    public static Optional<RenderCall> read(Context context, JsonMembers body, ZoneId defaultZone) {
        Optional<ZoneId> named = body.parsed("timeZone", Times::zone, Times.NOT_A_ZONE);
        ZoneId zone = named.orElse(defaultZone);
        RenderRequest.Builder request = RenderRequest.builder()
                .period(period(body, zone).orElse(null))
                .fresh(asksForNoCache(context))
                .abandonedWhen(ClientConnection.of(context)::isGone);
        body.parsed(
                        "locale",
                        tag -> tag.isEmpty() ? Optional.of(Locale.ENGLISH) : Locales.parse(tag),
                        Locales.NOT_A_TAG)
                .ifPresent(request::locale);
        named.ifPresent(request::timeZone);
        body.parsed("timeBucket", name -> WireNames.parse(TimeBucket.class, name), NOT_A_TIME_BUCKET)
                .ifPresent(request::timeBucket);
        body.parsed("compare", name -> WireNames.parse(ComparisonKind.class, name), NOT_A_COMPARISON)
                .ifPresent(request::comparison);
        body.optionalText("search").ifPresent(request::search);
        body.filters("filters").forEach(request::filter);
        request.page(body.optionalInteger("page").orElse(0)).sort(body.texts("sort"));
        Optional<PeriodExpression> period =
                body.parsed("period", PeriodExpression::parse, PeriodExpression.NOT_A_PERIOD);
        period.ifPresent(request::periodExpression);
        String token = body.optionalText("periodToken")
                .or(() -> period.map(PeriodExpression::token))
                .orElse(null);
        Optional.ofNullable(token).flatMap(PeriodToken::parse).ifPresent(request::periodToken);
        return body.attempt(() -> new RenderCall(request.build(), zone, token));
    }

    /** Whether the request says {@code Cache-Control: no-cache}. */
    private static boolean asksForNoCache(Context context) {
        return requireNonNullElse(context.header("Cache-Control"), "")
                .toLowerCase(Locale.ROOT)
                .contains("no-cache");
    }

    private static Optional<Period> period(JsonMembers body, ZoneId zone) {
        Optional<Instant> from = bound(body, "periodFrom", zone);
        Optional<Instant> to = bound(body, "periodTo", zone);
        boolean hasFrom = body.present("periodFrom").isPresent();
        boolean hasTo = body.present("periodTo").isPresent();
        body.require(
                hasFrom == hasTo, hasFrom ? "periodTo" : "periodFrom", "is required, because a period has both bounds");
        return from.flatMap(start -> to.flatMap(end -> body.attempt(() -> new Period(start, end))));
    }

    private static Optional<Instant> bound(JsonMembers body, String name, ZoneId zone) {
        return body.parsed(name, text -> Times.instant(text, zone), Times.NOT_A_TIME);
    }
}
