package dev.dashboards.application.internal.pipeline;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.application.internal.query.scope.ViewerContext;
import dev.dashboards.application.render.Outcome;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.data.QueryTimeoutException;
import dev.dashboards.domain.data.SourceUnavailableException;
import dev.dashboards.domain.fault.Code;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetProblem;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;

/** Turns what a widget threw into what its viewer is told, and logs the rest. */
final class WidgetFailures {
    private static final Logger LOG = LoggerFactory.getLogger(WidgetFailures.class);

    /** Such as the request's id. A failure is logged on whichever thread meets it. */
    private final Map<String, String> logContext = requireNonNullElse(MDC.getCopyOfContextMap(), Map.of());

    private final boolean explains;

    WidgetFailures(ViewerContext viewer) {
        explains = viewer.explains();
    }

    Outcome.Failure of(Widget widget, @Nullable Throwable cause) {
        if (cause instanceof WidgetException refusal) {
            return new Outcome.Failure(refusal.problem(), explains ? refusal.detail() : null, null);
        }
        if (cause instanceof QueryTimeoutException) {
            inContext(() -> LOG.warn("Widget {} ran out of time.", widget.id()));
            return new Outcome.Failure(
                    WidgetProblem.TIMEOUT, explains ? "The widget did not finish within its time limit." : null, null);
        }
        inContext(() -> LOG.warn("Widget {} failed.", widget.id(), cause));
        return new Outcome.Failure(WidgetProblem.FAILED, null, cause);
    }

    DashboardsException ofExport(Widget widget, @Nullable Throwable cause) {
        Outcome.Failure failure = of(widget, cause);
        if (cause instanceof SourceUnavailableException) {
            return sourceUnavailable();
        }
        WidgetProblem problem = failure.problem();
        boolean refused =
                problem == WidgetProblem.NOT_PERMITTED || problem == WidgetProblem.LOCKED_FILTER_NOT_APPLICABLE;
        return new DashboardsException(
                refused ? DashboardsException.Reason.FORBIDDEN : DashboardsException.Reason.RULE_VIOLATED,
                "The widget cannot be exported (" + problem.localizationKey() + ")."
                        + (failure.detail() == null ? "" : " " + failure.detail()));
    }

    static DashboardsException sourceUnavailable() {
        return new DashboardsException(
                DashboardsException.Reason.STORE_UNAVAILABLE,
                Code.SOURCE_UNAVAILABLE,
                "The data source cannot be reached.");
    }

    private void inContext(Runnable logging) {
        Map<String, String> own = requireNonNullElse(MDC.getCopyOfContextMap(), Map.of());
        MDC.setContextMap(logContext);
        try {
            logging.run();
        } finally {
            MDC.setContextMap(own);
        }
    }
}
