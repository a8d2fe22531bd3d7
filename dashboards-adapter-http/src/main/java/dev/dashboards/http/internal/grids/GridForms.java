package dev.dashboards.http.internal.grids;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashboards.application.grid.GridForm;
import dev.dashboards.application.grid.GridRequest;
import dev.dashboards.application.grid.GridViolation;
import dev.dashboards.domain.page.PageDefinition;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Forms: a request completed, the schema that it must meet, and what is wrong with it. */
record GridForms(GridBodies bodies) {

    ObjectNode forCreating(GridForm form, List<PageDefinition> pages) {
        ObjectNode body = form(form, bodies.path(), "post");
        ArrayNode allowed =
                body.withObject("/_embedded/schema/page").put("writable", true).withArray("/_links/allowedValues");
        pages.forEach(
                page -> allowed.addObject().put("href", page.pattern()).put("title", page.titleAt(page.pattern())));
        return body;
    }

    ObjectNode forUpdating(GridForm form, long number) {
        return form(form, bodies.pathOf(number), "patch");
    }

    private static ObjectNode form(GridForm form, String target, String method) {
        ObjectNode body = GridBodies.typed("Form");
        ObjectNode embedded = body.putObject("_embedded");
        GridRequest merged = form.merged();
        ObjectNode payload = embedded.putObject("payload")
                .put("rowCount", merged.rowCount())
                .put("columnCount", merged.columnCount());
        payload.putArray("widgets")
                .addAll(requireNonNull(merged.widgets()).stream()
                        .map(GridBodies::widget)
                        .toList());
        Optional.ofNullable(merged.page()).ifPresent(page -> GridBodies.linkPage(payload, page));
        embedded.set("schema", schema());

        ObjectNode errors = embedded.putObject("validationErrors");
        form.violations().stream()
                .collect(Collectors.groupingBy(GridViolation::attribute, LinkedHashMap::new, Collectors.toList()))
                .forEach((attribute, violations) -> errors.set(attribute, HalErrors.of(violations)));
        GridBodies.link(body, "self", target + "/form").put("method", "post");
        GridBodies.link(body, "validate", target + "/form").put("method", "post");
        if (form.violations().isEmpty()) {
            GridBodies.link(body, "commit", target).put("method", method);
        }
        return body;
    }

    private static ObjectNode schema() {
        ObjectNode schema = GridBodies.typed("Schema");
        property(schema, "id", "Integer", "ID", false);
        property(schema, "createdAt", "DateTime", "Created on", false);
        property(schema, "updatedAt", "DateTime", "Updated on", false);
        property(schema, "rowCount", "Integer", "Number of rows", true);
        property(schema, "columnCount", "Integer", "Number of columns", true);
        property(schema, "page", "Href", "Page", false).putObject("_links");
        property(schema, "widgets", "[]GridWidget", "Widgets", true).putObject("_links");
        schema.putObject("_links");
        return schema;
    }

    private static ObjectNode property(ObjectNode schema, String member, String type, String name, boolean writable) {
        return schema.putObject(member)
                .put("type", type)
                .put("name", name)
                .put("required", true)
                .put("hasDefault", false)
                .put("writable", writable);
    }
}
