package dev.dashboards.app.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuidesTest {

    private static final Path DOCS = Path.of("../docs");

    @ParameterizedTest
    @ValueSource(strings = {"how-to/embed.md", "how-to/write-a-plugin.md"})
    void everySnippetComesFromAnExampleThatIsBuilt(String guide) throws IOException {
        var examples = new StringBuilder();
        try (Stream<Path> files = Files.walk(DOCS.resolve("examples"))) {
            for (Path file : files.filter(path -> path.toString().matches(".*/src/.*\\.(java|js)"))
                    .toList()) {
                examples.append(withoutSpace(Files.readString(file)));
            }
        }
        assertThat(Pattern.compile("```\\w+\n(.*?)```", Pattern.DOTALL)
                        .matcher(Files.readString(DOCS.resolve(guide)))
                        .results())
                .isNotEmpty()
                .allSatisfy(snippet -> assertThat(examples.indexOf(withoutSpace(snippet.group(1))))
                        .as(snippet.group(1))
                        .isNotNegative());
    }

    private static String withoutSpace(String code) {
        return code.replaceAll("\\s+", "");
    }
}
