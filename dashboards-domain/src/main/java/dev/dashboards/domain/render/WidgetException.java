package dev.dashboards.domain.render;

import org.jspecify.annotations.Nullable;

/** Ends the rendering of one widget for a reason that the viewer is told. */
public final class WidgetException extends RuntimeException {

    private final WidgetProblem problem;

    public WidgetException(WidgetProblem problem) {
        this(problem, null);
    }

    /**
     * Ends a widget.
     *
     * @param detail shown to the viewer
     */
    public WidgetException(WidgetProblem problem, @Nullable String detail) {
        super(detail, null, false, false);
        this.problem = problem;
    }

    public static WidgetException invalidConfig(String member, String why) {
        return new WidgetException(WidgetProblem.INVALID_CONFIG, member + ": " + why);
    }

    public WidgetProblem problem() {
        return problem;
    }

    public @Nullable String detail() {
        return getMessage();
    }
}
