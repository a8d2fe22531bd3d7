package dev.dashboards.app.docs;

import static dev.dashboards.app.docs.ManualPage.DOCS;
import static dev.dashboards.app.docs.ManualPage.ROOT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.Scratch;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's links, its index, and how its pages start. */
class StructureTest {

    private static final String ALL_PAGES = "dev.dashboards.app.docs.ManualPage#all";
    private static final Path INDEX = DOCS.resolve("README.md");
    private static final Pattern PAGE_IN_A_COMMENT = Pattern.compile("\\bdocs/[\\w/-]+\\.md(#[\\w-]+)?");

    @ParameterizedTest
    @MethodSource(ALL_PAGES)
    void everyLinkLeadsToAFileAndAHeading(ManualPage page) {
        assertThat(brokenLinks(page)).as("broken links in %s", page).isEmpty();
    }

    @Test
    void aBrokenLinkIsFound() {
        var page = ManualPage.of("""
                [a](gone.md) [b](README.md#gone) ![c](images/gone.png) [d](README.md) `[e](code.md)`

                | [f](gone-too.md) | [g](https://example.com/gone) |
                |---|---|
                """);

        assertThat(brokenLinks(page))
                .containsExactlyInAnyOrder("gone.md", "README.md#gone", "images/gone.png", "gone-too.md");
    }

    @Test
    void everyPageThatTheSourcesNameExists() {
        assertThat(ManualPage.filesBelow(ROOT, ".*\\.(java|ts|xml|yaml)").stream()
                        .flatMap(file ->
                                PAGE_IN_A_COMMENT.matcher(Scratch.read(file)).results())
                        .map(MatchResult::group))
                .isNotEmpty()
                .allMatch(target -> exists(ROOT.resolve("README.md"), target));
    }

    @Test
    void everyPageIsInTheIndex() {
        assertThat(missingFrom(ManualPage.read(INDEX)))
                .as("pages to add to the index")
                .isEmpty();
    }

    @Test
    void aPageThatTheIndexLacksIsFound() {
        assertThat(missingFrom(ManualPage.of("[Tutorial](tutorial.md)")))
                .contains(DOCS.resolve("glossary.md"))
                .doesNotContain(DOCS.resolve("tutorial.md"));
    }

    @ParameterizedTest
    @MethodSource(ALL_PAGES)
    void everyPageStartsWithItsPurposeAndAnExample(ManualPage page) {
        assertThat(startsWell(page))
                .as("%s has a paragraph below its title, and code or a picture by the end of its first section", page)
                .isTrue();
    }

    @Test
    void aPageWithoutAPurposeOrAnEarlyExampleIsFound() {
        assertThat(startsWell(ManualPage.of("# T\n```sh\nls\n```"))).isFalse();
        assertThat(startsWell(ManualPage.of("# T\nWhy.\n## A\n## B\n```sh\nls\n```")))
                .isFalse();
        assertThat(startsWell(ManualPage.of("# T\nWhy.\n## A\n```sh\nls\n```"))).isTrue();
    }

    private static List<String> brokenLinks(ManualPage page) {
        return page.linkTargets().stream()
                .filter(target -> !target.matches("https?://.*") && !exists(page.path(), target))
                .toList();
    }

    private static boolean exists(Path from, String target) {
        Path file = fileOf(from, target);
        int hash = target.indexOf('#');
        return Files.exists(file)
                && (hash < 0 || ManualPage.read(file).anchors().contains(target.substring(hash + 1)));
    }

    private static Path fileOf(Path from, String target) {
        String path = target.replaceFirst("#.*", "");
        return path.isEmpty() ? from : from.resolveSibling(path).normalize();
    }

    private static List<Path> missingFrom(ManualPage index) {
        List<Path> listed = index.linkTargets().stream()
                .map(target -> fileOf(index.path(), target))
                .toList();
        return ManualPage.filesBelow(DOCS, ".*\\.md").stream()
                .filter(page -> !page.equals(INDEX) && !listed.contains(page))
                .toList();
    }

    private static boolean startsWell(ManualPage page) {
        Node title = page.document().getFirstChild();
        Node secondSection = page.nodes()
                .filter(node -> node instanceof Heading heading && heading.getLevel() == 2)
                .skip(1)
                .findFirst()
                .orElse(null);
        return title instanceof Heading
                && title.getNext() instanceof Paragraph
                && page.nodes()
                        .takeWhile(node -> !node.equals(secondSection))
                        .anyMatch(node -> node instanceof FencedCodeBlock || node instanceof Image);
    }
}
