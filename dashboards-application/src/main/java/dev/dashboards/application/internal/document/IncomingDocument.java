package dev.dashboards.application.internal.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashboards.application.internal.json.Trees;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.fault.Code;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.grid.Grid;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A document that is being saved. A JSON tree takes many times the memory of its text, so it holds only one at a time.
 */
public final class IncomingDocument {

    private final String text;
    private final @Nullable String uid;
    private final JsonNode id;
    private final JsonNode version;

    public IncomingDocument(String text) {
        this.text = text;
        ObjectNode json = Trees.parse(text, "dashboard");
        JsonNode title = json.path("title");
        if (title.asText("").isBlank() && !title.isContainerNode()) {
            throw DashboardsException.invalid(Code.EMPTY_NAME, "Dashboard title cannot be empty");
        }
        var faults = new Faults();
        faults.require(title.isTextual(), "dashboard.title", "must be a string");
        faults.allowText("dashboard.title", title.asText(), Content.MAX_NAME_LENGTH);
        JsonNode givenUid = json.path("uid");
        uid = givenUid.isNull() || givenUid.isMissingNode() || "".equals(givenUid.textValue())
                ? null
                : givenUid.asText();
        faults.require(
                uid == null || (givenUid.isTextual() && Identity.isUid(uid)), "dashboard.uid", Identity.NOT_A_UID);
        faults.throwIfAny();
        id = json.path("id");
        version = json.path("version");
    }

    public Optional<String> uid() {
        return Optional.ofNullable(uid);
    }

    /** The dashboard that it names: by uid, or without one by id. */
    public Optional<DashboardRef> target() {
        return uid().map(DashboardRef::uid)
                .or(() -> Optional.of(id)
                        .filter(JsonNode::canConvertToLong)
                        .map(number -> DashboardRef.number(number.longValue())));
    }

    public boolean isAtVersion(int stored) {
        return version.isNumber() && version.decimalValue().compareTo(BigDecimal.valueOf(stored)) == 0;
    }

    /**
     * The content that it describes.
     *
     * @param earlier what it replaces, whose widgets keep their ids; null for a new dashboard
     */
    public Content toContent(@Nullable Content earlier) {
        Replaced replaced = Replaced.of(earlier);
        ObjectNode json = Trees.parse(text, "dashboard").remove(List.of("id", "uid", "version"));
        DocumentTabs.inherit(json, replaced.extension());
        List<Panel> panels = Panel.allOf(json);
        Grid.checkCount(panels.size());
        Map<String, UUID> known = replaced.identities().match(panels);
        var document = DocumentTree.linking(json, panel -> known.getOrDefault(panel.pointer(), UUID.randomUUID()));
        return DocumentReader.read(document).withDocument(document.close());
    }

    /** What is needed of the earlier document, so that the rest of its tree can go. */
    private record Replaced(PanelMatcher identities, JsonNode extension) {
        static Replaced of(@Nullable Content earlier) {
            DocumentTree tree = earlier == null ? new DocumentTree(Trees.object(), Map.of()) : DocumentTree.of(earlier);
            return new Replaced(PanelMatcher.of(tree.panels()), tree.json().path(Panel.EXTENSION));
        }
    }
}
