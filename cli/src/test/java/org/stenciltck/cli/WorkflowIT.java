package org.stenciltck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stenciltck.model.result.ClauseStatus;
import org.stenciltck.model.result.Coverage;
import org.stenciltck.model.result.Run;
import org.stenciltck.model.result.ScenarioResult;
import org.stenciltck.model.result.ScenarioStatus;
import org.stenciltck.model.result.Verdict;
import org.stenciltck.steps.check.Applicability;

/** A team's days with an imperfect implementation, through the packaged jar and a child process. */
class WorkflowIT {
    @TempDir
    Path folder;

    @BeforeEach
    void packProvider() throws IOException {
        MisbehavingProvider.packInto(folder.resolve("mine.jar"));
    }

    private Kit kit(String misbehaviour) {
        return new Kit(folder, Map.of(MisbehavingProvider.VARIABLE, misbehaviour));
    }

    private Kit.Outcome certify(String misbehaviour, String options) {
        return kit(misbehaviour).run(("certify jar mine.jar --no-html " + options).split(" ", -1));
    }

    @Test
    void aBaselineHoldsUntilTheBugChangesOrIsMended() {
        Kit.Outcome first = certify("incr-wraps", "--clause op.* --out first");
        assertThat(first.status()).isEqualTo(1);
        assertThat(first.out())
                .contains("FAILED op.incr-clamps", "behaves like: INCR wraps around")
                .doesNotContain("\u001b");
        String again = first.out()
                .lines()
                .filter(line -> line.contains("again: "))
                .findFirst()
                .orElseThrow()
                .replaceFirst(".*stencil-tck ", "");
        assertThat(kit("incr-wraps").run((again + " --no-html").split(" ", -1)).status())
                .isEqualTo(1);

        assertThat(certify("incr-wraps", "--clause op.* --baseline first/failures.csv")
                        .status())
                .isZero();
        assertThat(certify("none", "--clause op.* --baseline first/failures.csv --out mended")
                        .status())
                .isEqualTo(1);
        assertThat(certify("incr-wraps", "--clause op.* --baseline first --out first")
                        .status())
                .isZero();
        assertThat(kit("").run("compare", "first", "mended").status()).isZero();
        assertThat(kit("").run("compare", "mended", "first").status()).isEqualTo(1);
    }

    @Test
    void mergedShardsAreTheWholeRun() {
        Kit kit = kit("");
        // These have tables and random sequences among them.
        String clauses = "--clause op.* --clause stage.sequences ";
        certify("incr-wraps", clauses + "--out whole");
        certify("incr-wraps", clauses + "--shard 1/2 --out one");
        certify("incr-wraps", clauses + "--shard 2/2 --out two");
        assertThat(kit.run("merge", "--no-html", "--out", "merged", "two", "one")
                        .status())
                .isEqualTo(1);
        Function<Run, List<List<Object>>> outcomes = run -> run.scenarios().stream()
                .map(r -> List.<Object>of(r.id(), r.status(), r.clauses(), r.failures(), r.cases()))
                .toList();
        assertThat(outcomes.apply(kit.result("merged"))).isEqualTo(outcomes.apply(kit.result("whole")));
        // Each shard shrinks a case of its own.
        Function<Run, List<List<Object>>> bugs = run -> run.findings().stream()
                .map(bug -> List.<Object>of(bug.clause(), bug.sentence(), Set.copyOf(bug.scenarios())))
                .toList();
        assertThat(bugs.apply(kit.result("merged"))).hasSize(1).isEqualTo(bugs.apply(kit.result("whole")));
        Kit.Outcome half = kit.run("merge", "--no-html", "--out", "half", "--baseline", "whole/failures.csv", "one");
        assertThat(half.status()).isOne();
        assertThat(half.out()).contains("does not match", "shard 2 of 2 is missing");
        assertThat(kit.run("merge", "--out", "twice", "one", "one").status()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"halt, CRASHED", "hang, TIMED_OUT"})
    void aCrashOrAHangCostsOneScenario(String misbehaviour, ScenarioStatus status) {
        assertThat(certify(
                                misbehaviour,
                                "--clause op.decr* --clause op.unsigned --only actions/* --timeout 5 --jobs 1 --out run")
                        .status())
                .isEqualTo(1);
        Run run = kit("").result("run");
        ScenarioResult lost =
                run.scenario("actions/decr-wrap-goes-round-to-the-top").orElseThrow();
        assertThat(lost.status()).isEqualTo(status);
        assertThat(lost.message()).contains("about to " + misbehaviour).containsPattern("GL_DECR_WRAP\\)(\n\\S|$)");
        assertThat(Kit.clauses(run, ClauseStatus.FAILED)).containsExactly("op.decr-wrap");
        assertThat(Kit.clauses(run, ClauseStatus.PASSED)).contains("op.decr", "op.unsigned");
    }

    @ParameterizedTest
    @CsvSource({"halt-on-a-top-bit, CRASHED", "hang-on-a-top-bit, TIMED_OUT"})
    void aCrashOrAHangInAnAdvisoryScenarioFailsTheRun(String misbehaviour, ScenarioStatus status) {
        Kit.Outcome outcome = certify(misbehaviour, "--clause get.mask-high-bits --timeout 4 --jobs 1 --out run");

        assertThat(outcome.status()).as(outcome.toString()).isEqualTo(1);
        Run run = kit("").result("run");
        assertThat(Coverage.of(run).verdict()).isEqualTo(Verdict.NONCONFORMANT);
        assertThat(run.scenarios())
                .filteredOn(scenario -> scenario.status().isFailure())
                .isNotEmpty()
                .allMatch(scenario -> scenario.status() == status && Applicability.isAdvisory(scenario.outline()));
    }

    @Test
    void ctrlCKeepsTheResultsSoFarAndLeavesNoChild() throws Exception {
        Kit kit = kit("none");
        Kit.require(kit.execute(List.of("env", "--default-signal=INT", "true")).status() == 0, "GNU env");
        // A shell's background jobs ignore SIGINT, and pass that on to all that they start.
        Process process = kit.start(Stream.concat(
                        Stream.of("env", "--default-signal=INT"),
                        Kit.command("certify", "jar", "mine.jar", "--exhaustive", "--no-html", "--out", "run").stream())
                .toList());
        while (process.isAlive() && !Files.readString(folder.resolve("err.log")).contains(" left")) {
            Thread.sleep(100);
        }
        List<ProcessHandle> children = process.descendants().toList();
        new ProcessBuilder("sh", "-c", "kill -INT " + process.pid()).start().waitFor();
        assertThat(kit.await(process).status()).isEqualTo(130);
        Run run = kit.result("run");
        assertThat(Coverage.of(run).verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(run.stoppedBecause()).contains("interrupted");
        assertThat(run.scenarios()).anyMatch(result -> result.status() == ScenarioStatus.PASSED);
        assertThat(children)
                .isNotEmpty()
                .allSatisfy(child -> assertThat(child.onExit()).succeedsWithin(Duration.ofSeconds(30)));
    }
}
