package dev.dashboards.application.config;

import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.page.PageAccess;
import dev.dashboards.domain.page.PageDefinition;
import dev.dashboards.domain.page.PageRule;
import java.util.Optional;

/** Reads one entry of {@code pages}. The result is empty if it cannot be built. */
final class PageSettings {

    private PageSettings() {}

    static Optional<PageDefinition> page(String pattern, Setting setting) {
        Section keys = setting.section("title", "personal", "viewPermission", "editPermission", "widgets", "default");
        PageDefinition.Builder page = PageDefinition.builder(pattern);
        keys.get("title").text().ifPresent(page::title);
        keys.get("default").text().ifPresent(page::defaultDefinition);
        boolean personal = keys.get("personal").flag().orElse(pattern.equals(PageDefinition.MY_PAGE));
        page.personal(personal);
        if (keys.get("widgets").isPresent()) {
            page.kinds(keys.get("widgets").texts());
        }
        Optional<String> toView = keys.get("viewPermission").filled();
        Optional<String> toEdit = keys.get("editPermission").filled();
        if (toView.isPresent() || toEdit.isPresent()) {
            page.rule(rule(toView, toEdit, personal));
        }
        return setting.attempt(page::build);
    }

    /**
     * With only a view permission, a manager needs it too in order to edit. With only an edit permission, readers may
     * view.
     */
    private static PageRule rule(Optional<String> toView, Optional<String> toEdit, boolean personal) {
        if (toEdit.isPresent()) {
            return PageRule.permissions(toView.orElse(Permissions.READ), toEdit.get());
        }
        String view = toView.orElseThrow();
        PageRule seeing = PageRule.permissions(view, personal ? view : Permissions.MANAGE);
        return (caller, parameters) -> caller.has(view) ? seeing.accessOf(caller, parameters) : PageAccess.NONE;
    }
}
