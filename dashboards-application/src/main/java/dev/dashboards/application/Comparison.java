package dev.dashboards.application;

import static java.util.Objects.requireNonNull;

import dev.dashboards.application.internal.catalog.Messages;
import dev.dashboards.application.internal.document.DocumentPair;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.version.Change;
import dev.dashboards.domain.version.DiffLine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** What differs between two versions. */
public final class Comparison {

    private final DocumentPair pair;
    private final Messages messages;

    Comparison(DocumentPair pair, Messages messages) {
        this.pair = pair;
        this.messages = messages;
    }

    /** What happened to the dashboard and to each widget. */
    public List<Change> changes() {
        return pair.diff().changes().stream()
                .map(change -> change.kind() == Change.Kind.RETITLED ? withTitlesResolved(change) : change)
                .toList();
    }

    /** Both documents as one, without their {@code id}, {@code uid} and {@code version}, and with sorted members. */
    public List<DiffLine> lines() {
        List<DiffLine> lines = new ArrayList<>();
        forEachLine(lines::add);
        return lines;
    }

    /** Gives the {@link #lines} one at a time. Together they take many times the room of their documents. */
    public void forEachLine(Consumer<DiffLine> action) {
        pair.forEachLine(action);
    }

    /** A widget's title in the default locale. */
    public String titleOf(Widget widget) {
        return messages.text(widget.spec().titleKey());
    }

    private Change withTitlesResolved(Change change) {
        return new Change(
                change.kind(),
                change.widget(),
                messages.text(requireNonNull(change.before())),
                messages.text(requireNonNull(change.after())));
    }
}
