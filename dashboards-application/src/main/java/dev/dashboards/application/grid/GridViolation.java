package dev.dashboards.application.grid;

import org.jspecify.annotations.Nullable;

/**
 * One thing wrong with a grid.
 *
 * @param widgetIndex the widget's place in the request, if it is about one
 */
public record GridViolation(
        String attribute, String message, @Nullable Integer widgetIndex) {

    public static final GridViolation PAGE_NOT_ALLOWED =
            new GridViolation("page", "Page is not set to one of the allowed values.", null);
    public static final GridViolation PAGE_TAKEN = new GridViolation("page", "Page has already been taken.", null);
    public static final GridViolation PAGE_READ_ONLY =
            new GridViolation("page", "You must not write a read-only attribute.", null);
}
