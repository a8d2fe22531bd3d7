package dev.dashboards.domain.fault;

/**
 * One thing wrong with one member of the input.
 *
 * @param member its path, such as {@code widgets[2].width}
 * @param message what is wrong, worded to follow the member's name
 */
public record Fault(String member, String message) {

    @Override
    public String toString() {
        return member + ": " + message;
    }
}
