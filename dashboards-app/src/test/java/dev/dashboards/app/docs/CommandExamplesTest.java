package dev.dashboards.app.docs;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.app.Main;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** Each {@code ./dashboards} command in a shell block is accepted by the real parser. None is run. */
class CommandExamplesTest {

    private static final Pattern COMMAND = Pattern.compile("\\./dashboards ([^#)\\n]*)");
    private static final Pattern ARGUMENT = Pattern.compile("'([^']*)'|\\S+");

    static Stream<String> commands() {
        return ManualPage.all()
                .flatMap(page -> page.blocksTagged("sh").stream())
                .flatMap(block ->
                        COMMAND.matcher(block.text().replace("\\\n", " ")).results())
                .map(command -> command.group(1).strip())
                .distinct();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandParses(String command) {
        assertThatCode(() -> parse(command)).as(command).doesNotThrowAnyException();
    }

    @Test
    void anUnknownOptionIsFound() {
        assertThatThrownBy(() -> parse("serve --prot 80")).hasMessageContaining("--prot");
    }

    private static void parse(String command) {
        new CommandLine(new Main())
                .setExpandAtFiles(false)
                .parseArgs(ARGUMENT.matcher(command)
                        .results()
                        .map(argument -> argument.group(1) == null ? argument.group() : argument.group(1))
                        .toArray(String[]::new));
    }
}
