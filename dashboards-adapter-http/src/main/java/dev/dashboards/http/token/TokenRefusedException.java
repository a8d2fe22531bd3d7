package dev.dashboards.http.token;

import dev.dashboards.domain.api.Beta;

/** Says why a token is not accepted. The message is for the log and not for the caller, and never holds the token. */
@Beta
public final class TokenRefusedException extends RuntimeException {

    /** What is wrong with a token. */
    public enum Reason {
        /** It cannot be parsed, or is not signed. */
        MALFORMED,
        /** Its {@code typ} header is that of another kind of JWT. */
        TYPE,
        /** There is no key for its algorithm and key id. */
        KEY,
        /** The signature does not match. */
        SIGNATURE,
        /** Its time is over. */
        EXPIRED,
        /** Another issuer made it. */
        ISSUER,
        /** It is meant for another service. */
        AUDIENCE,
        /** A claim is missing, malformed or not met. */
        CLAIM,
        /** It is not in the store. */
        UNKNOWN
    }

    private final Reason reason;

    /** It has no stack trace, because anyone can provoke it. */
    public TokenRefusedException(Reason reason, String message) {
        super(message, null, false, false);
        this.reason = reason;
    }

    /** The kind of fault. The message has the particulars. */
    public Reason reason() {
        return reason;
    }
}
