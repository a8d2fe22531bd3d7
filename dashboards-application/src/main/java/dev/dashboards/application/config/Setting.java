package dev.dashboards.application.config;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.text.WireNames;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** The value at one path of the file, which may be absent. A value of the wrong shape is noted, and reads as absent. */
@Beta
public final class Setting {

    private final ConfigFile configFile;
    private final String path;
    private final @Nullable Node node;

    Setting(ConfigFile configFile, String path, @Nullable Node node) {
        this.configFile = configFile;
        this.path = path;
        this.node = node;
    }

    public ConfigFile configFile() {
        return configFile;
    }

    /** The keys that lead here, with dots between them. */
    public String path() {
        return path;
    }

    public boolean isPresent() {
        return node != null
                && !(node instanceof ScalarNode scalar
                        && isNull(scalar)
                        && !scalar.getValue().isEmpty());
    }

    /** Notes a fault if the setting is absent. */
    public Setting required() {
        require(isPresent(), "is required");
        return this;
    }

    public void require(boolean holds, String message) {
        configFile.faults().require(holds, path, message);
    }

    /** A key without a value is empty text and not absent, so a forgotten permission cannot pass for none. */
    public Optional<String> text() {
        if (!isPresent()) {
            return Optional.empty();
        }
        require(node instanceof ScalarNode, "must be a single value");
        return node instanceof ScalarNode scalar ? configFile.expand(path, scalar.getValue()) : Optional.empty();
    }

    public <T> Optional<T> parsed(Function<String, Optional<T>> parser, String otherwise) {
        return text().flatMap(text -> {
            Optional<T> value = parser.apply(text);
            require(value.isPresent(), otherwise + ", not '" + text + "'");
            return value;
        });
    }

    public Optional<Integer> integer(int min) {
        return parsed(
                text -> Optional.of(text)
                        .filter(t -> t.matches("\\d{1,9}"))
                        .map(Integer::parseInt)
                        .filter(n -> n >= min),
                "must be a whole number of at least " + min);
    }

    public Optional<Boolean> flag() {
        return parsed(
                text -> Optional.of(text)
                        .filter(t -> t.matches("(?i)true|false"))
                        .map(Boolean::parseBoolean),
                "must be true or false");
    }

    public <E extends Enum<E>> Optional<E> choice(Class<E> type) {
        return parsed(text -> WireNames.parse(type, text), WireNames.mustBeOneOf(type));
    }

    /** Left blank it is a fault, and does not pass for absent. */
    public Optional<String> filled() {
        Optional<String> name = text();
        require(name.filter(String::isBlank).isEmpty(), "must not be empty");
        return name;
    }

    public Optional<URI> webAddress() {
        return parsed(
                text -> {
                    try {
                        return Optional.of(new URI(text))
                                .filter(url -> text.matches("https?://.*")
                                        && url.getHost() != null
                                        && url.getUserInfo() == null
                                        && url.getFragment() == null);
                    } catch (URISyntaxException e) {
                        return Optional.empty();
                    }
                },
                "must be an http or https URL");
    }

    public List<String> texts() {
        return items().stream().flatMap(item -> item.required().text().stream()).toList();
    }

    public boolean isMap() {
        return node instanceof MappingNode;
    }

    public boolean isList() {
        return node instanceof SequenceNode;
    }

    public List<Setting> items() {
        if (!(node instanceof SequenceNode sequence)) {
            require(isBlank(), "must be a list");
            return List.of();
        }
        List<Setting> items = new ArrayList<>();
        for (Node item : sequence.getValue()) {
            items.add(new Setting(configFile, path + "[" + items.size() + "]", item));
            configFile.locate(items.get(items.size() - 1).path, item);
        }
        return items;
    }

    /** For a map whose keys the operator chooses. */
    public Map<String, Setting> entries() {
        if (!(node instanceof MappingNode mapping)) {
            require(isBlank(), "must be a map of keys and values");
            return Map.of();
        }
        Map<String, Setting> entries = new LinkedHashMap<>();
        for (NodeTuple tuple : mapping.getValue()) {
            if (tuple.getKeyNode() instanceof ScalarNode key) {
                var entry = new Setting(configFile, pathOf(key.getValue()), tuple.getValueNode());
                configFile.locate(entry.path, key);
                entry.require(entries.putIfAbsent(key.getValue(), entry) == null, "appears twice");
            } else {
                require(false, "has a key that is not text");
            }
        }
        return entries;
    }

    /** For a map with these keys and no others. */
    public Section section(String... keys) {
        return new Section(this, List.of(keys));
    }

    /** For a map that several readers share, each with keys of its own. */
    public Section section(List<List<String>> keysOfEach) {
        return new Section(this, keysOfEach.stream().flatMap(List::stream).toList());
    }

    /** Runs a step that validates itself, and notes its faults below this path. */
    public <T> Optional<T> attempt(Supplier<T> step) {
        return Optional.ofNullable(configFile.faults().attempt(pathOf(""), step));
    }

    @Nullable
    Node node() {
        return node;
    }

    String pathOf(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    static boolean isNull(ScalarNode scalar) {
        return scalar.getTag().equals(Tag.NULL);
    }

    private boolean isBlank() {
        return node == null || (node instanceof ScalarNode scalar && isNull(scalar));
    }
}
