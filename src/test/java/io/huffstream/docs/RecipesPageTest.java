package io.huffstream.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each code block of docs/recipes.md is from the file that the last link before it names, which CI runs. */
class RecipesPageTest {
    private static final Path PAGE = Path.of("docs/recipes.md");
    private static final Path RECIPES = Path.of("src/it/recipes");

    private record Block(Path file, String text) {}

    @Test
    void aRecipesFileIsShownWholeButForItsImports() throws IOException {
        List<Block> blocks = blocks();
        try (Stream<Path> tree = Files.walk(RECIPES)) {
            List<Path> files = tree.filter(RecipesPageTest::isRecipe).toList();
            assertThat(files).isNotEmpty();
            for (Path file : files) {
                String text = Files.readString(file).replaceFirst("(?s).*\nimport [^\n]*\n\n", "");
                assertThat(blocks).contains(new Block(file, text));
            }
        }
    }

    @Test
    void everyBlockIsInItsFileButForIndentation() throws IOException {
        for (Block block : blocks()) {
            assertThat(Files.readAllLines(block.file).stream().map(String::strip))
                    .containsSequence(block.text.lines().map(String::strip).toList());
        }
    }

    @Test
    void theVersionsAreThoseThatRun() throws IOException {
        List<MatchResult> artifacts = find("`[a-z.\\d]+:([a-z\\d-]+):(\\d[^`]*)`");
        assertThat(artifacts).isNotEmpty();
        StringBuilder poms = new StringBuilder();
        try (Stream<Path> tree = Files.walk(RECIPES, 2)) {
            for (Path pom : tree.filter(file -> file.endsWith("pom.xml")).toList()) {
                poms.append(Files.readString(pom).replaceAll("\\s", ""));
            }
        }
        for (MatchResult artifact : artifacts) {
            assertThat(poms).contains(">" + artifact.group(1) + "</artifactId><version>" + artifact.group(2) + "<");
        }
    }

    private static boolean isRecipe(Path file) {
        return Files.isRegularFile(file) && RECIPES.relativize(file).toString().matches("(?!rolling)\\w+.src.main.*");
    }

    private static List<Block> blocks() throws IOException {
        List<MatchResult> links = find("\\(\\.\\./(src/it/recipes/[^)]+)\\)");
        return find("(?s)```\\w*\n(.*?)```").stream()
                .map(block -> new Block(lastBefore(block, links), block.group(1)))
                .toList();
    }

    private static Path lastBefore(MatchResult block, List<MatchResult> links) {
        return links.stream()
                .filter(link -> link.start() < block.start())
                .reduce((earlier, later) -> later)
                .map(link -> Path.of(link.group(1)))
                .orElseThrow();
    }

    private static List<MatchResult> find(String regex) throws IOException {
        return Pattern.compile(regex).matcher(Files.readString(PAGE)).results().toList();
    }
}
