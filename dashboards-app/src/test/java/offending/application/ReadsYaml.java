package offending.application;

import org.yaml.snakeyaml.Yaml;

public final class ReadsYaml {
    final Yaml yaml = new Yaml();
}
