package org.stenciltck.runner.scenarios;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stenciltck.model.result.StepResult;
import org.stenciltck.spi.CannotRunException;

/** A slip in a user's feature file never drops a check, and prose is never taken for a slip. */
class SlipCheckTest {
    /** Every kind of line, after every kind of line that it may follow. */
    private static final String SOUND = """
            Feature: All positions
              Background:
                Given a new context of 1 by 1 cells
              Scenario: After a background
                When I call glStencilMask(3)
                Then GL_STENCIL_WRITEMASK reads 3
              Rule: Starts with a background
                Background:
                  Given a stencil buffer holding
                    | 3 | 4 |
                Scenario Outline: Reads <ref>
                  When I call glStencilFunc(GL_LESS, <ref>, 1)
                  Then GL_STENCIL_REF reads <ref>
                  Examples: Small
                    | ref |
                    | 1   |
                    | 2   |
                  Examples: Large
                    | ref |
                    | 9   |
              Rule: Starts with a scenario
                Scenario: A lone check
                  Then the error is GL_NO_ERROR
                Scenario: Draws
                  When I draw a point in magenta
                  Then the pixels drawn are
                    | # |
              Rule: Starts with an outline
                Scenario Outline: Asks <query>
                  Then <query> reads 0
                  Examples:
                    | query          |
                    | GL_STENCIL_REF |
                Scenario: Last
                  * GL_STENCIL_REF reads 0
            """;

    private static final String CHECK = "Given a new context of 1 by 1 cells / Then GL_STENCIL_REF reads 0";

    @TempDir
    Path folder;

    private static List<List<StepResult>> scripts(String text) {
        return SlipCheck.parse("my.feature", text).runnable("user", false).stream()
                .map(RunnableScenario::script)
                .toList();
    }

    /** Returns the ways to mistype a line. */
    private static Stream<String> slips(String line) {
        if (line.startsWith("|")) {
            return Stream.of(
                    line.substring(1),
                    line.substring(0, line.length() - 1),
                    line.replace('|', '｜'),
                    line.replaceFirst("\\|$", "\\\\|"));
        }
        String keyword = line.split("[ :]", 2)[0];
        String rest = line.substring(keyword.length());
        Stream<String> ofTheKeyword = Stream.of(
                        keyword.toLowerCase(Locale.ROOT),
                        keyword.toUpperCase(Locale.ROOT),
                        keyword.substring(1),
                        keyword + "s",
                        keyword.replaceFirst("(.)(.)$", "$2$1"),
                        keyword.replace('e', 'е'),
                        "\u200B" + keyword,
                        "- " + keyword,
                        keyword + " ",
                        "Dann",
                        "Étant donné que",
                        "")
                .map(typed -> typed + rest);
        Stream<String> afterIt = line.contains(":")
                ? Stream.of("", ";", " :", "：", ".", " -").map(typed -> line.replace(":", typed))
                : Stream.of("", ": ", ", ", "\t", "\u00A0", "\u3000").map(typed -> keyword + typed + rest.strip());
        return Stream.concat(Stream.concat(ofTheKeyword, afterIt), Stream.of(line.toUpperCase(Locale.ROOT)));
    }

    @Test
    void anyOneSlipIsRefusedWithItsLineOrChangesNothingThatRuns() {
        List<String> lines = SOUND.lines().map(String::strip).toList();
        List<String> meant = scripts(SOUND).stream()
                .flatMap(List::stream)
                .map(step -> step.text() + step.table())
                .toList();
        int refused = 0;
        for (int i = 0; i < lines.size(); i++) {
            for (String slip : slips(lines.get(i)).toList()) {
                List<String> typed = new ArrayList<>(lines);
                typed.set(i, slip);
                try {
                    assertThat(scripts(String.join("\n", typed)).stream()
                                    .flatMap(List::stream)
                                    .map(step -> step.text() + step.table()))
                            .as("line %d as '%s'", i + 1, slip)
                            .containsExactlyElementsOf(meant);
                } catch (CannotRunException e) {
                    refused++;
                    // A lost row shows at its step or its heading, and a lost heading may show at the line after it.
                    assertThat(e.getMessage())
                            .as("line %d as '%s'", i + 1, slip)
                            .containsPattern("my\\.feature:(" + i + "|" + (i + 1) + "|" + (i + 2) + "): \\S");
                }
            }
        }
        assertThat(refused).isGreaterThan(400);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            scenario: A / Some prose. / CHECK / Scenario: B / CHECK        ¦ 2: 'scenario: A' is read as prose
            CHECK / Scenario: B / CHECK                                    ¦ 2: 'Given a new context
            Rule: A / CHECK / Scenario: B / CHECK                          ¦ 3: 'Given a new context
            Test: A / CHECK / Scenario: B / CHECK                          ¦ 3: 'Given a new context
            `# Scenario: A / CHECK / Scenario: B / CHECK` ¦ 3: 'Given a new context
            Scenario: A / Some prose. / when I draw a line / CHECK         ¦ 4: 'when I draw a line' is read as prose
            Scenario: A / CHECK / Scenarios: B / CHECK                     ¦ 6: 'Given a new context
            Scenario: A / CHECK / Examples: / | a |                        ¦ 5: these examples have no rows
            Scenario: A / CHECK / Examples: / | a | / | 1 | / Examples:    ¦ 8: these examples have no rows
            Scenario: A / CHECK / Examples: / | a | a | / | 1 | 2 |        ¦ 6: two columns have one name
            Scenario: A / CHECK / And the pixels drawn are / | . | #       ¦ 6: the row has no closing bar
            Scenario: A / CHECK / And the pixels drawn are                 ¦ 5: this step takes a table
            Scenario: A / CHECK / | 1 |                                    ¦ 4: this step takes no table
            Scenario: A / CHECK / ''' / Some text. / '''                   ¦ 5: no step reads a doc string
            Scenario: A / CHECK / ''' / And the error is GL_NO_ERROR       ¦ unexpected end of file, in a doc string
            Scenario: A / CHECK / # And the error is GL_NO_ERROR           ¦ 5: '# And the error is GL_NO_ERROR' is a check
            Scenario: A / CHECK / And the pixel drawn is                   ¦ The nearest is 'the pixels drawn are'
            Scenario: A / Scenario: B / CHECK                              ¦ 2: the scenario checks nothing
            Scenario: A / Given a new context of 1 by 1 cells              ¦ 2: the scenario checks nothing
            Scenario: A / CHECK / Rule: B / Background: / CHECK            ¦ 7: no scenario runs this step
            Background: Given the stencil test is enabled / Scenario: A / CHECK ¦ 2: this step is read as a title
            Background: / CHECK                                            ¦ 1: the file has no scenario
            @Clause:op.incr / Scenario: A / CHECK                          ¦ 3: the tag @Clause:op.incr cites no clause
            @clause:op.inrc / Scenario: A / CHECK                          ¦ 3: There is no clause 'op.inrc'
            @clause:op.incr Scenario: A / CHECK                            ¦ 2: A tag may not contain whitespace
            @in:webgl @in:desktop / Scenario: A / CHECK                    ¦ 3: its tags fit no profile
            """)
    void theCauseIsNamed(String body, String message) {
        assertThatThrownBy(() -> read("Feature: Mine / " + body))
                .isInstanceOf(CannotRunException.class)
                .hasMessageContainingAll("my.feature:", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            Scenario: A / CHECK                                                 ¦ 1: the file must start with 'Feature: '
            `# language: xx / Feature: A` ¦ 1: Language not supported
            # nothing                                                           ¦ 1: the file has no feature
            `# language: de / Funktion: A / szenario: B / Dann GL_STENCIL_REF reads 0` ¦ 3: 'szenario: B' is read as prose
            `# language: de / Funktion: A / Scenario: B / CHECK` ¦ 4: 'Given a new context
            `# language: ja / 機能: A / シナリオ：B / ならばGL_STENCIL_REF reads 0` ¦ 3: 'シナリオ：B' is read as prose
            """)
    void soItIsInOtherLanguagesAndWithoutAFeature(String text, String message) {
        assertThatThrownBy(() -> read(" " + text)).hasMessageContaining("my.feature:" + message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "When the stencil test is enabled, fragments may be dropped.",
                "Given the stencil test is enabled.",
                "When I call glStencilFunc with a large reference it is clamped",
                "When I draw a polygon, the stencil buffer is unchanged",
                "And GL_STENCIL_REF reads back what was clamped",
                "Then the error is ours / But not always",
                "Examples of this are mirrors: / When one faces another, they nest.",
                "Scenario writers, take note / Given time, all of it will be covered",
                "Checks that the stencil buffer is unchanged",
                "The stencil buffer is unchanged",
                "It holds if: / - the stencil test is enabled / * the stencil buffer is unchanged",
                "| func | passes | / | LESS | some |",
                "# Then we look at the pixels / # the stencil buffer is unchanged",
                "# Scenario: Put aside / # Then GL_STENCIL_REF reads 5"
            })
    void proseIsLawful(String prose) throws IOException {
        assertThat(read("Feature: Mine / PROSE / Rule: One / PROSE / Scenario: A / CHECK".replace("PROSE", prose)))
                .hasSize(1);
    }

    @Test
    void soIsProseUnderAScenarioAndItsExamplesAndACommentAfterARow() throws IOException {
        assertThat(
                        read(
                                "Feature: Mine / Scenario Outline: A <n> / when the mask is 0, nothing is written, / and the"
                                        + " stencil buffer is unchanged. / CHECK / Examples: / Given in order of size. / | n | # the size / | 1 |"))
                .hasSize(1);
    }

    static List<String> ownFiles() {
        return KitScenarios.load().entries().stream()
                .map(entry -> entry.outline().file())
                .distinct()
                .toList();
    }

    @ParameterizedTest
    @MethodSource("ownFiles")
    void theKitsOwnFeaturesPass(String file) {
        assertThat(scripts(KitFiles.text(KitScenarios.FOLDER + file))).isNotEmpty();
    }

    @Test
    void everyStepOfTheKitIsKnownInProse() {
        ProseCheck prose = new ProseCheck(FeatureFile.parse("my.feature", "Feature: Mine"));
        assertThat(KitScenarios.load().entries().stream()
                        .flatMap(entry -> entry.script().stream())
                        .map(StepResult::text)
                        .distinct())
                .allMatch(step -> prose.isStep("tehn " + step, false, false));
    }

    @Test
    void aFileReadsAlikeHoweverItIsSaved() throws IOException {
        for (byte[] saved : List.of(
                ("\uFEFF" + SOUND.replace("\n", "\r\n")).getBytes(UTF_8),
                SOUND.replace("\n", "\r").replace("  ", "\t").getBytes(UTF_8),
                SOUND.replace("\n", "\u00A0\u2028").getBytes(UTF_16))) {
            Path file = Files.write(folder.resolve("my.FEATURE"), saved);
            assertThat(UserCases.read(List.of(), List.of(file), warning -> {}))
                    .extracting(RunnableScenario::script)
                    .isEqualTo(scripts(SOUND));
        }
    }

    @Test
    void aFileWithAMistypedNameIsPointedOut() throws IOException {
        Files.writeString(folder.resolve("one.feature"), SOUND);
        Files.writeString(folder.resolve("two.feature.txt"), SOUND);
        List<String> warnings = new ArrayList<>();
        UserCases.read(List.of(), List.of(folder), warnings::add);
        assertThat(warnings).singleElement().asString().contains("two.feature.txt is left out");
    }

    private List<RunnableScenario> read(String lines) throws IOException {
        String text = lines.replace("CHECK", CHECK).replace(" / ", "\n").replace("'''", "\"\"\"");
        return UserCases.read(List.of(), List.of(Files.writeString(folder.resolve("my.feature"), text)), warning -> {});
    }
}
