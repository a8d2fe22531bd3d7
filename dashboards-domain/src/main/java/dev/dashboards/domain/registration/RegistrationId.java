package dev.dashboards.domain.registration;

import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;
import java.util.regex.Pattern;

/**
 * The name of a registered widget. Its text, such as {@code acme/tasks}, is the widget's kind.
 *
 * @param namespace the name of the app that registered it
 */
public record RegistrationId(String namespace, String name) {

    private static final String NAMESPACE = "[a-z-]{1,80}";
    private static final String NAME = "[a-z][a-z0-9]{0,11}";
    private static final Pattern KIND = Pattern.compile(NAMESPACE + "/" + NAME);

    /**
     * Checks both parts.
     *
     * @throws InvalidInputException unless the namespace is 1 to 80 lower-case letters and hyphens, and the name a
     *     lower-case letter with at most 11 more letters or digits
     */
    public RegistrationId {
        var faults = new Faults();
        faults.attempt("", () -> checkNamespace(namespace));
        faults.require(name.matches(NAME), "id", "must be a lower-case letter and at most 11 more letters or digits");
        faults.throwIfAny();
    }

    /** Returns the text if an app can have it as its name. */
    public static String checkNamespace(String namespace) {
        if (!namespace.matches(NAMESPACE)) {
            throw new InvalidInputException("namespace", "must be at most 80 lower-case letters and hyphens");
        }
        return namespace;
    }

    /** Whether a widget kind has the form {@code namespace/name}. It need not be registered. */
    public static boolean isKind(String kind) {
        return KIND.matcher(kind).matches();
    }

    /** The kind of this registration's widgets: {@code namespace/name}. */
    public String kind() {
        return namespace + "/" + name;
    }
}
