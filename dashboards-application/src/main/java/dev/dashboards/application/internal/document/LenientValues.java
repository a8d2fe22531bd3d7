package dev.dashboards.application.internal.document;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashboards.domain.fault.Faults;
import java.util.Optional;

/** Reads the values of real documents, which follow no schema. */
final class LenientValues {

    private LenientValues() {}

    /** A number, also from text such as {@code 250px}, within a range that sums cannot overflow. */
    static Optional<Double> number(JsonNode json) {
        String text =
                json.isNumber() || json.isTextual() ? json.asText().strip().replaceFirst("px$", "") : "";
        return text.matches("-?\\d+(\\.\\d*)?([eE][-+]?\\d+)?")
                ? Optional.of(Math.max(-1e6, Math.min(1e6, Double.parseDouble(text))))
                : Optional.empty();
    }

    static Optional<Integer> integer(JsonNode json) {
        return number(json).map(number -> (int) Math.round(number));
    }

    /** Text that a widget can hold: cut to a length, with U+FFFD for what cannot be stored. */
    static String storableText(String text, int maxLength) {
        var storableText = new StringBuilder();
        text.codePoints()
                .limit(maxLength)
                .forEach(c -> storableText.appendCodePoint(Faults.isStorable(Character.toString(c)) ? c : '\uFFFD'));
        return storableText.toString();
    }
}
