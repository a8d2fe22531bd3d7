package dev.dashboards.domain.formula;

import dev.dashboards.domain.api.Beta;

/** A formula cannot be used. The message gives the reason and the place. */
@Beta
public final class FormulaException extends RuntimeException {
    /** The index counts from 0, and the message's place from 1. */
    public FormulaException(String reason, int index) {
        super(reason + " (at character " + (index + 1) + ")", null, false, false);
    }
}
