package dev.dashboards.domain.share;

import dev.dashboards.domain.fault.Code;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.internal.text.Uuids;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** The secret in a link. Its text stays out of {@link #toString}, and so out of logs. */
public record AccessToken(String value) {

    private static final Pattern HEX = Pattern.compile("\\p{XDigit}{32}");
    private static final int BYTES = 16;

    /**
     * Checks the form of the token, not whether it opens anything.
     *
     * @throws DashboardsException unless it is 32 hex digits or a UUID
     */
    public AccessToken {
        if (!HEX.matcher(value).matches() && Uuids.parse(value).isEmpty()) {
            throw DashboardsException.invalid(Code.INVALID_ACCESS_TOKEN, "An access token is 32 hex digits or a UUID.");
        }
    }

    /** 128 random bits. */
    public static AccessToken random() {
        var bytes = new byte[BYTES];
        new SecureRandom().nextBytes(bytes);
        return new AccessToken(HexFormat.of().formatHex(bytes));
    }

    @Override
    public String toString() {
        return "AccessToken[hidden]";
    }
}
