package dev.dashboards.domain.page;

import dev.dashboards.domain.access.Caller;
import java.util.Map;

/** Decides who may see and edit a page. It is asked on every request, and for each page when dashboards are listed. */
@FunctionalInterface
public interface PageRule {

    /**
     * Decides for one caller and one path.
     *
     * @param parameters the values in the path for the names in the page's pattern
     */
    PageAccess accessOf(Caller caller, Map<String, String> parameters);

    /** Whoever may edit may also see. */
    static PageRule permissions(String toView, String toEdit) {
        return (caller, parameters) -> {
            if (caller.has(toEdit)) {
                return PageAccess.EDIT;
            }
            return caller.has(toView) ? PageAccess.VIEW : PageAccess.NONE;
        };
    }

    /**
     * Every signed-in user may edit. Not an app, nor the holder of a token for certain dashboards only.
     */
    static PageRule everyUser() {
        return (caller, parameters) ->
                caller.app().isPresent() || caller.isConfined() ? PageAccess.NONE : PageAccess.EDIT;
    }
}
