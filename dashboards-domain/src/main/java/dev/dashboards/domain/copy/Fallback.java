package dev.dashboards.domain.copy;

import dev.dashboards.domain.api.Beta;

/** Why a query that has a copy is answered by its source. */
@Beta
public enum Fallback {
    /** The first copy is not whole yet. */
    LOADING,
    /** There is no copy, because the source could not be read or the disk could not be written. */
    LOAD_FAILED,
    /** The query was invalidated, and the copy has not caught up yet. */
    INVALIDATED,
    /** A value does not fit the copy exactly. */
    VALUE_DOES_NOT_FIT,
    /** The copies need more disk than they may take. */
    OVER_BUDGET,
    /** The copy's file is being checked, or was damaged and is being made again. */
    DAMAGED,
    /** This one statement failed on the copy, for example because a figure has more digits than it can compute with. */
    STATEMENT_FAILED
}
