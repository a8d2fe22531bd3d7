package dev.dashboards.app.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.docs.ManualPage.CodeBlock;
import dev.dashboards.app.support.Scratch;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Java in the manual, and any block that is tagged {@code excerpt}, is copied from a file that the build uses. */
class ExcerptsTest {

    private static final String OMISSION = "(?m)^\\s*// \\.\\.\\..*$";
    private static final List<String> SOURCES =
            ManualPage.filesBelow(ManualPage.ROOT, ".*\\.(java|js|html|sql|xml|yaml)").stream()
                    .filter(file -> !file.endsWith("ExcerptsTest.java"))
                    .map(file -> withoutSpace(Scratch.read(file)))
                    .toList();

    static Stream<CodeBlock> excerpts() {
        return ManualPage.all()
                .flatMap(page -> Stream.of("java", "excerpt").flatMap(tag -> page.blocksTagged(tag).stream()));
    }

    @ParameterizedTest
    @MethodSource("excerpts")
    void everyExcerptIsInASourceFile(CodeBlock block) {
        assertThat(isInASourceFile(block.text()))
                .as("%s is copied from a source file:%n%s", block, block.text())
                .isTrue();
    }

    @Test
    void codeThatNoFileHasIsFound() {
        assertThat(isInASourceFile("Dashboards.builder().stoer(store)")).isFalse();
        assertThat(isInASourceFile("package com.example.funnel;\n// ...\nreturn \"Funnel\";"))
                .isTrue();
        assertThat(isInASourceFile("return \"Funnel\";\n// ...\npackage com.example.funnel;"))
                .isFalse();
    }

    private static boolean isInASourceFile(String excerpt) {
        List<String> parts = Stream.of(excerpt.split(OMISSION, -1))
                .map(ExcerptsTest::withoutSpace)
                .toList();
        return SOURCES.stream().anyMatch(source -> containsInOrder(source, parts));
    }

    private static boolean containsInOrder(String source, List<String> parts) {
        int from = 0;
        for (String part : parts) {
            int start = source.indexOf(part, from);
            if (start < 0) {
                return false;
            }
            from = start + part.length();
        }
        return true;
    }

    private static String withoutSpace(String code) {
        return code.replaceAll("\\s+", "");
    }
}
