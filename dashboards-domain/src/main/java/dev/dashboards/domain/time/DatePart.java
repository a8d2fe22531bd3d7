package dev.dashboards.domain.time;

import dev.dashboards.domain.api.Beta;
import java.time.LocalDateTime;
import java.time.temporal.IsoFields;

/** A part of a date or time that repeats, numbered as in ISO 8601: Monday is 1, and week 1 holds 4 January. */
@Beta
public enum DatePart {
    HOUR_OF_DAY,
    DAY_OF_WEEK,
    DAY_OF_MONTH,
    WEEK_OF_YEAR,
    MONTH_OF_YEAR,
    QUARTER_OF_YEAR;

    /** Its number at a local time. Hours count from 0, and all other parts from 1. */
    public int of(LocalDateTime time) {
        return switch (this) {
            case HOUR_OF_DAY -> time.getHour();
            case DAY_OF_WEEK -> time.getDayOfWeek().getValue();
            case DAY_OF_MONTH -> time.getDayOfMonth();
            case WEEK_OF_YEAR -> time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
            case MONTH_OF_YEAR -> time.getMonthValue();
            case QUARTER_OF_YEAR -> time.get(IsoFields.QUARTER_OF_YEAR);
        };
    }

    /** How many different numbers it has. */
    public int valueCount() {
        return switch (this) {
            case HOUR_OF_DAY -> 24;
            case DAY_OF_WEEK -> 7;
            case DAY_OF_MONTH -> 31;
            case WEEK_OF_YEAR -> 53;
            case MONTH_OF_YEAR -> 12;
            case QUARTER_OF_YEAR -> 4;
        };
    }
}
