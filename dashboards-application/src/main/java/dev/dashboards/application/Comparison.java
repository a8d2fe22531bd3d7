package dev.dashboards.application;

import static java.util.Objects.requireNonNull;

import dev.dashboards.application.internal.catalog.Messages;
import dev.dashboards.application.internal.document.DocumentPair;
import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.version.Change;
import dev.dashboards.domain.version.DiffLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** What differs between two versions. */
public final class Comparison {

    private final DocumentPair pair;
    private final Messages messages;
    private final UnaryOperator<String> titles;

    Comparison(DocumentPair pair, Messages messages) {
        this(pair, messages, messages::text);
    }

    private Comparison(DocumentPair pair, Messages messages, UnaryOperator<String> titles) {
        this.pair = pair;
        this.messages = messages;
        this.titles = titles;
    }

    /** The same comparison, with titles in another language than the default one. */
    @Beta
    public Comparison in(Locale locale) {
        return new Comparison(pair, messages, key -> messages.find(key, locale).orElse(key));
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

    /** A widget's title, in the default locale unless {@link #in} chose another. */
    public String titleOf(Widget widget) {
        return titles.apply(widget.spec().titleKey());
    }

    private Change withTitlesResolved(Change change) {
        return new Change(
                change.kind(),
                change.widget(),
                titles.apply(requireNonNull(change.before())),
                titles.apply(requireNonNull(change.after())));
    }
}
