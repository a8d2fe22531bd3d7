package dev.dashboards.domain.page;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.PageBinding;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A page, or a family of pages such as {@code /projects/{id}/overview}, that holds a grid.
 *
 * <pre>{@code
 * PageDefinition.builder("/projects/{id}/overview")
 *         .rule((caller, path) -> isMember(caller, path.get("id")) ? PageAccess.EDIT : PageAccess.NONE)
 *         .build();
 * }</pre>
 */
public final class PageDefinition {

    /** The path of the page that every user has, unless the host declares it otherwise. */
    public static final String MY_PAGE = "/my/page";

    private static final String SEGMENT = "[\\w~-][\\w.~-]*";
    private static final Pattern PATTERN = Pattern.compile("(/(" + SEGMENT + "|\\{\\w+}))+");

    private final String pattern;
    private final @Nullable String title;
    private final boolean personal;
    private final PageRule rule;
    private final @Nullable Set<String> kinds;
    private final @Nullable String defaultDefinition;

    private PageDefinition(Builder builder) {
        pattern = builder.pattern;
        title = builder.title;
        personal = builder.personal;
        rule = requireNonNullElse(
                builder.rule,
                personal ? PageRule.everyUser() : PageRule.permissions(Permissions.READ, Permissions.MANAGE));
        kinds = builder.kinds;
        defaultDefinition = builder.defaultDefinition;
    }

    /** {@link #MY_PAGE} starts as personal and titled "My page"; any other as shared and titled by its path. */
    public static Builder builder(String pattern) {
        var builder = new Builder(pattern);
        return pattern.equals(MY_PAGE) ? builder.personal(true).title("My page") : builder;
    }

    /** The path as it was declared, with its placeholders, such as {@code /projects/{id}/overview}. */
    public String pattern() {
        return pattern;
    }

    /** Whether the pattern is one path. */
    public boolean isSingle() {
        return !pattern.contains("{");
    }

    /** Whether each user has a grid of their own on it. */
    public boolean isPersonal() {
        return personal;
    }

    /** The name of a new grid at a path: the page's title, or the path itself if it has none. */
    public String titleAt(String path) {
        return requireNonNullElse(title, path);
    }

    /** Whether a widget of the kind may be added. True for every kind unless {@link Builder#kinds} was called. */
    public boolean allows(String kind) {
        return kinds == null || kinds.contains(kind);
    }

    /** The name of the definition that a new grid starts as; empty if it starts blank. */
    public Optional<String> defaultDefinition() {
        return Optional.ofNullable(defaultDefinition);
    }

    /**
     * Whether the path fits the pattern. A placeholder stands for exactly one segment, case matters, and a trailing
     * slash does not match.
     */
    public boolean matches(String path) {
        return parametersIn(path).isPresent();
    }

    /** Which grid the caller has at a path that this page matches. */
    public PageBinding bindingFor(Caller caller, String path) {
        return new PageBinding(path, personal ? caller.subject() : null);
    }

    /**
     * Asks the page's rule what the caller may do with a grid. Another user's personal grid is always
     * {@link PageAccess#NONE}.
     */
    public PageAccess accessOf(Caller caller, PageBinding grid) {
        return parametersIn(grid.path())
                .filter(parameters -> grid.equals(bindingFor(caller, grid.path())))
                .map(parameters -> rule.accessOf(caller, parameters))
                .orElse(PageAccess.NONE);
    }

    private Optional<Map<String, String>> parametersIn(String path) {
        String[] wanted = pattern.split("/", -1);
        String[] given = path.split("/", -1);
        if (wanted.length != given.length || path.length() > Content.MAX_NAME_LENGTH) {
            return Optional.empty();
        }
        Map<String, String> parameters = new HashMap<>();
        for (int i = 0; i < wanted.length; i++) {
            if (wanted[i].startsWith("{") && given[i].matches(SEGMENT)) {
                parameters.put(wanted[i].substring(1, wanted[i].length() - 1), given[i]);
            } else if (wanted[i].startsWith("{") || !wanted[i].equals(given[i])) {
                return Optional.empty();
            }
        }
        return Optional.of(parameters);
    }

    /** Builds a {@link PageDefinition}. */
    public static final class Builder {

        private final String pattern;
        private @Nullable String title;
        private boolean personal;
        private @Nullable PageRule rule;
        private @Nullable Set<String> kinds;
        private @Nullable String defaultDefinition;

        private Builder(String pattern) {
            this.pattern = pattern;
        }

        /** The name that a new grid gets as a dashboard. */
        public Builder title(String text) {
            title = text;
            return this;
        }

        /** Gives each user a grid of their own, which nobody else can see. */
        public Builder personal(boolean isPersonal) {
            personal = isPersonal;
            return this;
        }

        /** By default a personal page is open to every user, and a shared one follows the built-in permissions. */
        public Builder rule(PageRule access) {
            rule = access;
            return this;
        }

        /** The only kinds of widget that may be added. By default any may. */
        public Builder kinds(Collection<String> allowed) {
            kinds = Set.copyOf(allowed);
            return this;
        }

        /** The definition that a new grid starts as, without the kinds that the page does not allow. */
        public Builder defaultDefinition(String name) {
            defaultDefinition = name;
            return this;
        }

        /**
         * Builds the page.
         *
         * @throws InvalidInputException if the pattern is not an absolute path of plain segments and placeholders, or
         *     the title is blank or too long
         */
        public PageDefinition build() {
            var faults = new Faults();
            faults.require(
                    pattern.length() <= Content.MAX_NAME_LENGTH
                            && PATTERN.matcher(pattern).matches(),
                    "path",
                    "must be a path such as /team/overview or /projects/{id}/overview");
            faults.requireText("title", requireNonNullElse(title, "untitled"), Content.MAX_NAME_LENGTH);
            faults.throwIfAny();
            return new PageDefinition(this);
        }
    }
}
