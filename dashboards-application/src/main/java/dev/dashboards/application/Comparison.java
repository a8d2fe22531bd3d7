package dev.dashboards.application;

import dev.dashboards.application.internal.catalog.Messages;
import dev.dashboards.application.internal.document.DocumentPair;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.version.Change;
import dev.dashboards.domain.version.DiffLine;
import java.util.List;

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
        return pair.diff().changes();
    }

    /** Both documents as one, without their {@code id}, {@code uid} and {@code version}, and with sorted members. */
    public List<DiffLine> lines() {
        return pair.lines();
    }

    /** A widget's title in the default locale. */
    public String titleOf(Widget widget) {
        return messages.text(widget.spec().titleKey());
    }
}
