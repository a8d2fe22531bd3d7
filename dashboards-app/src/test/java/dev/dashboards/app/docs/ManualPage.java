package dev.dashboards.app.docs;

import dev.dashboards.app.support.Scratch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** A Markdown page of the manual. */
record ManualPage(Path path, Node document) {

    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    static final Path DOCS = ROOT.resolve("docs");

    private static final Set<String> GENERATED_FOLDERS = Set.of("node_modules", "target");

    /** A fenced block. Its tags are the words after the opening fence, of which the first is the language. */
    record CodeBlock(String location, List<String> tags, String text) {

        @Override
        public String toString() {
            return location;
        }
    }

    /** The README and every page below {@code docs}. */
    static Stream<ManualPage> all() {
        return Stream.concat(Stream.of(ROOT.resolve("README.md")), filesBelow(DOCS, ".*\\.md").stream())
                .map(ManualPage::read);
    }

    static ManualPage read(Path path) {
        return parse(path, Scratch.read(path));
    }

    /** A page that is not on disk, for showing that a check can fail. */
    static ManualPage of(String markdown) {
        return parse(DOCS.resolve("unsaved.md"), markdown);
    }

    /** The files whose names match, without build output. */
    static List<Path> filesBelow(Path folder, String namePattern) {
        List<Path> files = new ArrayList<>();
        try {
            Files.walkFileTree(folder, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                    String name = directory.getFileName().toString();
                    return !directory.equals(folder) && (GENERATED_FOLDERS.contains(name) || name.startsWith("."))
                            ? FileVisitResult.SKIP_SUBTREE
                            : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (file.getFileName().toString().matches(namePattern)) {
                        files.add(file);
                    }
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return files.stream().sorted().toList();
    }

    /** Every node, in reading order. */
    Stream<Node> nodes() {
        return withDescendants(document);
    }

    /** Where its links and images lead, as they are written. */
    List<String> linkTargets() {
        return Stream.concat(
                        nodes(Link.class).map(Link::getDestination),
                        nodes(Image.class).map(Image::getDestination))
                .toList();
    }

    /** The anchors that GitHub gives its headings. */
    Set<String> anchors() {
        Set<String> anchors = new HashSet<>();
        nodes(Heading.class).forEach(heading -> {
            String slug = textOf(heading)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N} _-]", "")
                    .replace(' ', '-');
            String anchor = slug;
            for (int repeat = 1; !anchors.add(anchor); repeat++) {
                anchor = slug + "-" + repeat;
            }
        });
        return anchors;
    }

    List<CodeBlock> blocksTagged(String tag) {
        return nodes(FencedCodeBlock.class)
                .map(block -> new CodeBlock(
                        this + ":" + (block.getSourceSpans().get(0).getLineIndex() + 1),
                        List.of(block.getInfo().split(" ", -1)),
                        block.getLiteral()))
                .filter(block -> block.tags().contains(tag))
                .toList();
    }

    @Override
    public String toString() {
        return ROOT.relativize(path).toString();
    }

    private static ManualPage parse(Path path, String markdown) {
        Parser parser =
                Parser.builder().includeSourceSpans(IncludeSourceSpans.BLOCKS).build();
        return new ManualPage(path, parser.parse(markdown));
    }

    private <T extends Node> Stream<T> nodes(Class<T> type) {
        return nodes().filter(type::isInstance).map(type::cast);
    }

    private static Stream<Node> withDescendants(Node node) {
        return Stream.concat(
                Stream.of(node),
                Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext)
                        .flatMap(ManualPage::withDescendants));
    }

    private static String textOf(Heading heading) {
        return withDescendants(heading)
                .map(node -> node instanceof Text text
                        ? text.getLiteral()
                        : node instanceof Code code ? code.getLiteral() : "")
                .collect(Collectors.joining());
    }
}
