package dev.dashboards.domain.definition;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How the version of the definition that a dashboard took in stands to the one that is registered now. */
public enum DriftStatus {
    /** The dashboard comes from no definition. */
    NOT_APPLICABLE,
    SOURCE_UNREGISTERED,
    /** The registered version is later. */
    BEHIND,
    AHEAD,
    ALIGNED,
    /** The versions differ, and one of them is not numbers with dots. */
    UNKNOWN;

    private static final Pattern VERSION = Pattern.compile("[vV]?(\\d+(?:\\.\\d+)*)(?:-([0-9A-Za-z.-]+))?(?:\\+.*)?");

    /**
     * Compares as semantic versions, with any count of numbers: 1.10 is after 1.9.0, is the same as 1.10.0, and is after
     * 1.10-rc.1.
     */
    public static DriftStatus between(String taken, String registered) {
        if (taken.equals(registered)) {
            return ALIGNED;
        }
        Matcher ours = VERSION.matcher(taken.strip());
        Matcher theirs = VERSION.matcher(registered.strip());
        if (!ours.matches() || !theirs.matches()) {
            return UNKNOWN;
        }
        int order = compare(
                ours.group(1).replaceFirst("(\\.0+)+$", ""), theirs.group(1).replaceFirst("(\\.0+)+$", ""));
        if (order == 0) {
            order = ours.group(2) == null || theirs.group(2) == null
                    ? Boolean.compare(ours.group(2) == null, theirs.group(2) == null)
                    : compare(ours.group(2), theirs.group(2));
        }
        return order == 0 ? ALIGNED : order < 0 ? BEHIND : AHEAD;
    }

    private static int compare(String a, String b) {
        return Arrays.compare(a.split("\\.", -1), b.split("\\.", -1), DriftStatus::comparePart);
    }

    private static int comparePart(String a, String b) {
        boolean isNumber = a.matches("\\d+");
        if (isNumber != b.matches("\\d+")) {
            return isNumber ? -1 : 1;
        }
        return isNumber ? new BigInteger(a).compareTo(new BigInteger(b)) : a.compareTo(b);
    }
}
