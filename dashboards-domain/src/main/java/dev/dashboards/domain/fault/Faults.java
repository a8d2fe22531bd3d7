package dev.dashboards.domain.fault;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Collects validation errors so that they can be reported together. It is not thread-safe. */
public final class Faults {

    private final List<Fault> found = new ArrayList<>();

    /**
     * Records a fault without throwing. A member can have several.
     *
     * @param message worded to follow the member's name, such as "must not be empty"
     */
    public void add(String member, String message) {
        found.add(new Fault(member, message));
    }

    /** Records a fault unless the condition holds. It does not throw, so later checks must cope with the bad value. */
    public void require(boolean holds, String member, String message) {
        if (!holds) {
            add(member, message);
        }
    }

    /** Requires text that is not blank, can be stored, and has at most {@code maxLength} characters. */
    public void requireText(String member, String text, int maxLength) {
        require(!text.isBlank(), member, "must not be empty");
        allowText(member, text, maxLength);
    }

    /** Like {@link #requireText}, but null and blank text pass. */
    public void allowText(String member, @Nullable String text, int maxLength) {
        if (text != null) {
            require(
                    text.codePointCount(0, text.length()) <= maxLength,
                    member,
                    "must have at most " + maxLength + " characters");
            require(isStorable(text), member, "must not contain a NUL character or half a surrogate pair");
        }
    }

    /** Whether a database can hold the text unchanged. */
    public static boolean isStorable(String text) {
        return text.codePoints().noneMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE);
    }

    /**
     * Runs a step that validates itself and keeps its faults, with {@code prefix} before each member. A member that
     * already has a fault gets no more from the step, because the step only saw a stand-in for it.
     *
     * @return the step's result, or null if it was refused
     */
    public <T> @Nullable T attempt(String prefix, Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException e) {
            Set<String> known = found.stream().map(Fault::member).collect(Collectors.toSet());
            for (Fault fault : e.faults()) {
                require(known.contains(prefix + fault.member()), prefix + fault.member(), fault.message());
            }
            return null;
        }
    }

    /** An unmodifiable copy of the faults so far, in the order in which they were recorded. */
    public List<Fault> toList() {
        return List.copyOf(found);
    }

    /**
     * Ends the validation.
     *
     * @throws InvalidInputException with all the faults, if there is at least one
     */
    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw new InvalidInputException(found);
        }
    }
}
