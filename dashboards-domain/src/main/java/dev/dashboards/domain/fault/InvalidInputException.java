package dev.dashboards.domain.fault;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Names every member that is wrong, not only the first. */
public final class InvalidInputException extends DashboardsException {

    private final List<Fault> faults;

    /** For a single fault. Use {@link Faults} to report several together. */
    public InvalidInputException(String member, String message) {
        this(List.of(new Fault(member, message)));
    }

    InvalidInputException(List<Fault> faults) {
        super(Reason.INVALID_INPUT, faults.stream().map(Fault::toString).collect(joining("; ")));
        this.faults = List.copyOf(faults);
    }

    /** The faults in the order in which they were found. Never empty. */
    public List<Fault> faults() {
        return faults;
    }
}
