package org.stenciltck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stenciltck.model.result.Coverage;
import org.stenciltck.model.result.Verdict;
import org.stenciltck.reports.files.ResultJson;
import org.stenciltck.runner.scenarios.KitFiles;

class CommandLineTest {
    @TempDir
    Path folder;

    private Kit.Outcome run(String words) {
        return Kit.inProcess(Stream.of(words.split(" ", -1))
                .map(word -> word.replace("DIR", folder.toString()))
                .toArray(String[]::new));
    }

    @Test
    void theReferenceIsConformantWithNoClauseUntested() {
        Kit.Outcome outcome = run("certify --out DIR");
        assertThat(outcome.status()).as(outcome.toString()).isZero();
        assertThat(outcome.out())
                .contains("conformant", "Report: " + folder.resolve("index.html"))
                .doesNotContain("not tested", "nonconformant", "\u001b");
        assertThat(Stream.of(
                        "result.json", "failures.csv", "junit.xml", "allure-results", "index.html", "certificate.html"))
                .allMatch(name -> Files.exists(folder.resolve(name)));
    }

    @Test
    void aRunInWhichNothingCanRunIsRefusedUnlessItLostWhatItsBaselineRan() {
        String wraps = "certify --no-html --only actions/decr-wrap-goes-round-to-the-top --out DIR/";
        assertThat(run(wraps + "first").status()).isZero();
        assertThat(run(wraps + "second --profile gl1.1").err()).contains("None of the scenarios chosen can run");
        Kit.Outcome lost = run(wraps + "second --profile gl1.1 --baseline DIR/first");
        assertThat(lost.status()).isOne();
        assertThat(lost.out()).contains("Lost coverage");
        assertThat(run("compare DIR/first DIR/second --out DIR/page").status()).isOne();
        assertThat(folder.resolve("page/index.html")).exists();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --profile gl9.9            | Use gl1.1 to gl4.6
            --clause nothing.*         | No clause matches 'nothing.*'
            --tags @nothing            | No scenario passes all the filters
            --tags (                   | Write it as in
            --only actions/incr-adds-on | Did you mean 'actions/incr-adds-one'?
            --only ******************************! | There is no scenario
            --only actions/incr-adds-one#0 | has no row 0
            --shard 3/2                | with I from 1 to N
            --no-annexes --require-annexes | Give one of them
            --jobs 0                   | Give 1 to 256
            --timeout 0                | out of range
            elg                        | Did you mean 'egl'?
            egl --api vulkan           | Use gl, gl-core, gles
            egl --profile es2.0        | --profile is not for the target egl
            egl --egl-library DIR/none | EGL
            exec                       | exec needs a command
            exec -- DIR/none           | none
            jar DIR/none.jar           | none.jar
            --golden DIR/none.csv      | none.csv
            --features DIR/none        | There is no folder
            --baseline DIR/none.csv    | none.csv
            """)
    void aRunThatCannotBeMadeSaysWhyAndLeavesNoOldVerdict(String words, String message) throws IOException {
        Files.writeString(folder.resolve("mine.txt"), "kept");
        assertThat(run("certify --no-html --out DIR --only actions/incr-adds-one")
                        .status())
                .isZero();
        Kit.Outcome outcome = run("certify --out DIR " + words);
        assertThat(outcome.status()).as(outcome.toString()).isEqualTo(2);
        assertThat(outcome.err())
                .containsOnlyOnce("stencil-tck: ")
                .contains(message)
                .doesNotContain("Exception");
        assertThat(folder.resolve("result.json")).doesNotExist();
        assertThat(folder.resolve("mine.txt")).hasContent("kept");
    }

    @ParameterizedTest
    @CsvSource({
        "empty-examples, 16",
        "lower-case-scenario, 3",
        "no-colon, 3",
        "row-without-closing-bar, 5",
        "space-before-colon, 3"
    })
    void aSlipInAFeatureFileIsRefusedWithItsLine(String slip, int line) {
        Kit.Outcome outcome = run("certify --out DIR --features src/test/resources/slips/" + slip + ".feature");

        assertThat(outcome.status()).as(outcome.toString()).isEqualTo(2);
        assertThat(outcome.err()).contains(slip + ".feature:" + line + ": ").doesNotContain("Exception", "\tat ");
    }

    @Test
    void anOutputFolderThatCannotBeWrittenIsRefused() throws IOException {
        Files.writeString(folder.resolve("file"), "");
        Kit.Outcome outcome = run("certify --out DIR/file/below");
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("--out");
    }

    @Test
    void aFilteredRunIsIncompleteAndStrictFailsIt() {
        assertThat(run("certify --no-html --out DIR --clause op.incr").out()).contains("incomplete");
        assertThat(run("certify --no-html --out DIR --clause op.incr --strict").status())
                .isEqualTo(1);
    }

    @Test
    void aUsersTableFailsTheRunAndChangesNoClause() throws IOException {
        Files.writeString(folder.resolve("mine.csv"), "Func;Ref;Stored;Passes\r\nless;1;2;no\r\n");
        Files.writeString(folder.resolve("more.csv"), "stored,result\n1,1\n");
        Kit.Outcome outcome =
                run("certify --no-html --fail-fast --out DIR/out --golden DIR/mine.csv --golden DIR/more.csv");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).contains("mine.csv:2", "expected not drawn, got drawn");
        assertThat(Coverage.of(ResultJson.read(folder.resolve("out"))).verdict())
                .isEqualTo(Verdict.CONFORMANT);
    }

    @Test
    void mistypedWordsGetASuggestion() {
        assertThat(run("certfy").err()).contains("Did you mean 'certify'?");
        assertThat(run("certify --exhastive").err()).contains("Did you mean '--exhaustive'?");
        assertThat(run("explain op.incr-clamp").err()).contains("op.incr-clamps");
    }

    @Test
    void theOtherCommandsAnswer() {
        assertThat(run("--version").out()).isEqualToIgnoringNewLines("stencil-tck " + KitFiles.version());
        assertThat(run("--help").out()).contains("Examples:", "certify", "merge");
        assertThat(run("certify --help").out()).contains("Examples:", "--baseline");
        assertThat(run("completion").out()).contains("complete -F", "--exhaustive", "gl-core");
        assertThat(run("clauses op.incr*").out())
                .contains("INCR stops at 2^n-1", "actions/incr-stops-at-the-top")
                .doesNotContain("op.decr");
        assertThat(run("explain op.incr-clamps").out()).contains("actions/incr-stops-at-the-top");
        assertThat(run("explain --func EQUAL --ref 300 --stored 44").out()).contains("ref.clamp-high");
        assertThat(run("explain glStencilFunc(GL_EQUAL,300,0xFF); --stored 44").out())
                .contains("ref.clamp-high");
    }
}
