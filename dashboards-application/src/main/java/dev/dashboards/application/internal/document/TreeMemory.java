package dev.dashboards.application.internal.document;

import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Document;
import dev.dashboards.domain.internal.capacity.WorkContext;
import java.util.stream.Stream;

/** Charges the request for the JSON trees of stored documents before they are built. */
final class TreeMemory {
    /** The tree's strings, and the text that is written from them, in two bytes a character. */
    private static final int PER_CHARACTER = 8;

    private static final int PER_TOKEN = 100;

    private TreeMemory() {}

    /** For trees that are open at the same time. */
    static void reserve(Content... contents) {
        WorkContext.current()
                .memory()
                .needWorkspace(Stream.of(contents).mapToLong(TreeMemory::of).sum());
    }

    private static long of(Content content) {
        Document document = content.document();
        return document != null
                ? of(document.json())
                : content.widgets().stream()
                        .mapToLong(widget -> of(widget.spec().configJson()))
                        .sum();
    }

    /** Punctuation inside strings counts too, which errs on the safe side. */
    private static long of(String json) {
        long tokens = json.chars()
                .filter(c -> c == ',' || c == ':' || c == '[' || c == '{')
                .count();
        return (long) PER_CHARACTER * json.length() + PER_TOKEN * tokens;
    }
}
