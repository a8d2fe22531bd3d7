package dev.dashboards.application.internal.document;

import static java.util.Objects.requireNonNull;

import dev.dashboards.application.internal.json.Trees;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.Document;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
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

    /** The content with other tags. They are a member of its document, so one without a document gets one. */
    public static Content withTags(Content content, List<String> tags) {
        if (tags.equals(
                content.document() == null ? List.of() : content.document().tags())) {
            return content;
        }
        DocumentTree document = DocumentTree.of(content);
        tags.forEach(document.json().putArray("tags")::add);
        return content.withDocument(document.close());
    }

    /** The same content and document, for another dashboard. */
    public static Content withNewWidgetIds(Content content) {
        Document document = content.document();
        Map<UUID, String> panels = new HashMap<>();
        List<Widget> widgets = new ArrayList<>();
        for (Widget widget : content.widgets()) {
            var copy = new Widget(UUID.randomUUID(), widget.slug(), widget.spec());
            widgets.add(copy);
            if (document != null) {
                panels.put(copy.id(), requireNonNull(document.panels().get(widget.id())));
            }
        }
        return content.withTabs(content.tabs(), widgets)
                .withDocument(document == null ? null : new Document(document.json(), panels, document.tags()));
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
