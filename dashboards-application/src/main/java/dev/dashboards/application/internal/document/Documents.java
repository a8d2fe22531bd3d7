package dev.dashboards.application.internal.document;

import dev.dashboards.application.internal.json.Trees;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.Document;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import java.util.List;
import java.util.function.Predicate;

/** Gives out a content's document, and keeps it in step with edits. */
public final class Documents {

    private Documents() {}

    /** The edited content with the earlier one's document, if that had one, changed to match. */
    public static Content carryOver(Content before, Content edited) {
        Content after = edited.withDocument(before.document());
        if (before.document() == null || after.equals(before)) {
            return after;
        }
        return after.withDocument(
                DocumentEdit.apply(DocumentTree.of(before), before, after).close());
    }

    /**
     * The dashboard's document, with its {@code id}, {@code uid} and {@code version}.
     *
     * @param showsConfig of any other widget's panel only the title and place are left
     */
    public static String write(Dashboard dashboard, Predicate<WidgetSpec> showsConfig) {
        String json = textOf(dashboard.content(), showsConfig);
        String names = Trees.write(Trees.object()
                .put("id", dashboard.identity().number())
                .put("uid", dashboard.uid())
                .put("version", dashboard.version()));
        // A document has none of the three, and always has a title.
        return json.substring(0, json.length() - 1) + "," + names.substring(1);
    }

    /** Most readers get the stored text as it is, without the tree that a large document would make. */
    private static String textOf(Content content, Predicate<WidgetSpec> showsConfig) {
        List<Widget> withheld = content.widgets().stream()
                .filter(widget -> !showsConfig.test(widget.spec()))
                .toList();
        Document stored = content.document();
        if (stored != null && withheld.isEmpty()) {
            return stored.json();
        }
        DocumentTree document = DocumentTree.of(content);
        withheld.forEach(
                widget -> document.panelOf(widget.id()).json().retain("id", "type", "title", "gridPos", "panels"));
        return Trees.write(document.json());
    }
}
