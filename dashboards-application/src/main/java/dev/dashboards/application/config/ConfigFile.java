package dev.dashboards.application.config;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.fault.Fault;
import dev.dashboards.domain.fault.Faults;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;

/**
 * One configuration file while it is read: where its keys are, and what is wrong with them. Faults are collected, so that
 * all are reported together. It is not thread-safe.
 *
 * <p>Call {@link #parse(String)}, pass the keys to their readers, such as {@link BuilderSettings}, and end with {@link
 * #throwIfFaulty}.
 */
@Beta
public final class ConfigFile {

    private static final Pattern VARIABLE = Pattern.compile("\\$(\\$?)\\{([A-Za-z_]\\w*)(?::-([^}]*))?}");
    private static final int MAX_ALIASES = 1_000;
    private static final int HINT_LINES = 4;

    private final String name;
    private final Function<String, @Nullable String> environment;
    private final Map<String, Integer> lines = new HashMap<>();
    private final Faults faults = new Faults();
    private List<String> textLines = List.of();

    /**
     * A file that is yet to be parsed.
     *
     * @param name what faults call it
     * @param environment gives the value of a variable that the file names, or null if it is not set
     */
    public ConfigFile(String name, Function<String, @Nullable String> environment) {
        this.name = name;
        this.environment = environment;
    }

    /** Decodes UTF-8, UTF-16 or UTF-32, and then does as {@link #parse(String)} does. */
    public Setting parse(byte[] content) {
        return parse(ConfigText.decode(name, content));
    }

    /**
     * Keeps YAML's nodes and not its values, so that {@code 1.10} and {@code no} stay as they are written.
     *
     * @throws ConfigException if the text is not YAML
     */
    public Setting parse(String text) {
        textLines = text.lines().toList();
        var options = new LoaderOptions();
        options.setMergeOnCompose(true);
        options.setMaxAliasesForCollections(MAX_ALIASES);
        try {
            return new Setting(this, "", new Yaml(options).compose(new StringReader(text)));
        } catch (MarkedYAMLException e) {
            int line = e.getProblemMark().getLine() + 1;
            // The parser often notices a mistake only on the next line that has a key.
            throw new ConfigException(IntStream.iterate(
                            line, above -> above > Math.max(0, line - HINT_LINES), above -> above - 1)
                    .mapToObj(
                            number -> hintAt(number).map(hint -> name + ":" + number + ": is not valid YAML: " + hint))
                    .flatMap(Optional::stream)
                    .findFirst()
                    .orElse(name + ":" + line + ": is not valid YAML: "
                            + (e.getContext() == null ? "" : e.getContext() + ", ") + e.getProblem()));
        } catch (YAMLException e) {
            throw new ConfigException(name + ": is not valid YAML: "
                    + requireNonNullElse(e.getMessage(), e.toString())
                            .strip()
                            .lines()
                            .findFirst()
                            .orElse(""));
        }
    }

    /** The faults so far. Each member is a path in the file, such as {@code queries.Orders.table}. */
    public Faults faults() {
        return faults;
    }

    void locate(String path, Node node) {
        lines.put(path, node.getStartMark().getLine() + 1);
    }

    /** Replaces {@code ${NAME}} and {@code ${NAME:-default}}; {@code $${NAME}} is the text itself. */
    Optional<String> expand(String path, String text) {
        List<String> unset = new ArrayList<>();
        String expanded = VARIABLE.matcher(text).replaceAll(match -> {
            String value = match.group(1).isEmpty()
                    ? environment.apply(match.group(2))
                    : match.group().substring(1);
            if (match.group(3) != null && (value == null || value.isEmpty())) {
                value = match.group(3);
            }
            if (value == null) {
                unset.add(match.group(2));
            }
            return Matcher.quoteReplacement(requireNonNullElse(value, ""));
        });
        unset.forEach(variable -> faults.add(path, "the environment variable " + variable + " is not set"));
        return unset.isEmpty() ? Optional.of(expanded) : Optional.empty();
    }

    /** The way to write a text so that nothing in it is taken for a variable. */
    public static String literal(String text) {
        return VARIABLE.matcher(text).replaceAll(match -> Matcher.quoteReplacement("$" + match.group()));
    }

    /** Throws a {@link ConfigException} if any fault was noted. */
    public void throwIfFaulty() {
        String report = String.join(System.lineSeparator(), linesFor(faults.toList()));
        if (!report.isEmpty()) {
            throw new ConfigException(report);
        }
    }

    /** One line for each fault, in the order of the file. */
    public List<String> linesFor(List<Fault> found) {
        return found.stream()
                .distinct()
                .sorted(Comparator.comparingInt(this::lineOf))
                .map(fault -> name + ":" + lineOf(fault) + ": "
                        + (fault.member().isEmpty() ? fault.message() : fault)
                        + hintAt(lineOf(fault)).map(hint -> " (" + hint + ")").orElse(""))
                .toList();
    }

    private Optional<String> hintAt(int line) {
        return line > textLines.size() ? Optional.empty() : TypingHints.forLine(textLines.get(line - 1));
    }

    /** A key that is missing has the line of the nearest section that is there. */
    private int lineOf(Fault fault) {
        String path = fault.member();
        while (!lines.containsKey(path) && path.contains(".")) {
            path = path.substring(0, path.lastIndexOf('.'));
        }
        return lines.getOrDefault(path, 1);
    }
}
