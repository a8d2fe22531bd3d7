package dev.dashboards.domain.fault;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An operation was refused and changed nothing. The message is safe to show to the caller. */
public sealed class DashboardsException extends RuntimeException permits InvalidInputException {

    /** The kinds of refusal; each API maps them to its own statuses. */
    public enum Reason {
        /** A member is missing or malformed; see {@link InvalidInputException}. */
        INVALID_INPUT,
        /** The caller lacks a permission. */
        FORBIDDEN,
        /** There is no such thing, or it belongs to another tenant. */
        NOT_FOUND,
        /** The dashboard's status does not allow it. */
        CONFLICT,
        /** Someone else wrote after the version that the caller named. */
        STALE_VERSION,
        /** Well-formed input breaks a rule of the grid or a limit. */
        RULE_VIOLATED,
        /**
         * The store cannot be reached, or with {@link Code#SOURCE_UNAVAILABLE} a data source. A write that ends this way
         * may or may not have landed.
         */
        STORE_UNAVAILABLE
    }

    private final Reason reason;
    private final @Nullable Code code;

    /** An exception without a {@link Code}. The message must be safe to show to the caller. */
    public DashboardsException(Reason reason, String message) {
        this(reason, null, message, null);
    }

    /** An exception with a code, for a case that an API names apart from others of its reason. */
    public DashboardsException(Reason reason, Code code, String message) {
        this(reason, code, message, null);
    }

    /** An exception with a cause, which is for the log and is not shown to the caller. */
    public DashboardsException(Reason reason, String message, Throwable cause) {
        this(reason, null, message, cause);
    }

    private DashboardsException(Reason reason, @Nullable Code code, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.code = code;
        this.reason = reason;
    }

    /**
     * For malformed input that has a code of its own. To name the members at fault, use {@link InvalidInputException}.
     */
    public static DashboardsException invalid(Code code, String message) {
        return new DashboardsException(Reason.INVALID_INPUT, code, message);
    }

    /**
     * For a caller who lacks a permission; 403 over HTTP. Use {@link #notFound} if they must not learn that the thing
     * exists.
     */
    public static DashboardsException forbidden(String message) {
        return new DashboardsException(Reason.FORBIDDEN, message);
    }

    /** For something that does not exist or is another tenant's; 404 over HTTP. */
    public static DashboardsException notFound(String message) {
        return new DashboardsException(Reason.NOT_FOUND, message);
    }

    /** For an operation that the current state does not allow; 409 over HTTP. */
    public static DashboardsException conflict(String message) {
        return new DashboardsException(Reason.CONFLICT, message);
    }

    /** For well-formed input that breaks a rule of the grid, a limit or a quota; 422 over HTTP. */
    public static DashboardsException ruleViolated(String message) {
        return new DashboardsException(Reason.RULE_VIOLATED, message);
    }

    /** The kind of failure. Branch on this and on the {@link #code}, and not on the message. */
    public Reason reason() {
        return reason;
    }

    /** The exact case, where one reason has several that an API tells apart; otherwise empty. */
    public Optional<Code> code() {
        return Optional.ofNullable(code);
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
