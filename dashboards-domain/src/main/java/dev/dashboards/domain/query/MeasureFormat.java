package dev.dashboards.domain.query;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * How pages write a figure. It changes no value in a snapshot or an export. Null leaves a choice to the page.
 *
 * @param decimals from 0 to 20
 * @param compact whether 1,200,000 is written as 1.2M
 * @param prefix text before the number, of at most 20 characters
 * @param suffix text after it, likewise
 */
@Beta
public record MeasureFormat(
        @Nullable Integer decimals,
        @Nullable Boolean compact,
        @Nullable String prefix,
        @Nullable String suffix) {
    /** Leaves everything to the page. */
    public static final MeasureFormat DEFAULT = new MeasureFormat(null, null, null, null);

    private static final int MAX_DECIMALS = 20;
    private static final int MAX_AFFIX = 20;

    /** Throws {@link InvalidInputException} for a member that is out of range. */
    public MeasureFormat {
        var faults = new Faults();
        faults.require(
                decimals == null || (decimals >= 0 && decimals <= MAX_DECIMALS),
                "decimals",
                "must be from 0 to " + MAX_DECIMALS);
        faults.allowText("prefix", requireNonNullElse(prefix, ""), MAX_AFFIX);
        faults.allowText("suffix", requireNonNullElse(suffix, ""), MAX_AFFIX);
        faults.throwIfAny();
    }

    /** This format, with another's choice wherever it makes none. */
    public MeasureFormat orElse(MeasureFormat other) {
        return new MeasureFormat(
                decimals == null ? other.decimals : decimals,
                compact == null ? other.compact : compact,
                prefix == null ? other.prefix : prefix,
                suffix == null ? other.suffix : suffix);
    }
}
