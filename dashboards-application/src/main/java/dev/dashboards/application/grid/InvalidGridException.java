package dev.dashboards.application.grid;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** A grid was refused, and nothing was stored. */
public final class InvalidGridException extends RuntimeException {

    private final List<GridViolation> violations;

    /** Copies the violations, and joins their messages into the exception's. */
    public InvalidGridException(List<GridViolation> violations) {
        super(violations.stream().map(GridViolation::message).collect(joining(" ")));
        this.violations = List.copyOf(violations);
    }

    /** Every violation, not only the first. */
    public List<GridViolation> violations() {
        return violations;
    }
}
