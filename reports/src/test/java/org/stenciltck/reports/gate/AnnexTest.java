package org.stenciltck.reports.gate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.stenciltck.reports.SampleRuns.BLIT;
import static org.stenciltck.reports.SampleRuns.INCR;
import static org.stenciltck.reports.SampleRuns.passing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stenciltck.model.gate.Baseline;
import org.stenciltck.model.gate.ExitStatus;
import org.stenciltck.model.result.AnnexResult.AnnexVerdict;
import org.stenciltck.model.result.ClauseResult;
import org.stenciltck.model.result.ClauseStatus;
import org.stenciltck.model.result.Coverage;
import org.stenciltck.model.result.Run;
import org.stenciltck.model.result.RunOptions;
import org.stenciltck.model.result.Skip;
import org.stenciltck.model.result.Verdict;
import org.stenciltck.reports.files.FailuresCsv;
import org.stenciltck.reports.files.OutputFolder;
import org.stenciltck.reports.files.Reports;
import org.stenciltck.reports.text.BaselineText;

class AnnexTest {
    private final Run broken = passing().withBlit().fail(BLIT).run();

    @TempDir
    Path folder;

    @Test
    void aFailureIsTheAnnexsAloneAndIsSaidPlainly() throws IOException {
        assertThat(blit(broken)).isEqualTo(AnnexVerdict.NONCONFORMANT);
        assertThat(Coverage.of(broken).verdict()).isEqualTo(Verdict.CONFORMANT);
        assertThat(Coverage.of(broken).clauses(ClauseStatus.FAILED))
                .extracting(ClauseResult::id)
                .containsExactly("blit.sample");
        assertThat(ExitStatus.of(broken, null, true, false)).isZero();
        assertThat(ExitStatus.of(broken, null, false, true)).isOne();
        write(broken);
        assertThat(folder.resolve("failures.csv")).content().contains(BLIT).endsWith(",blit\n");
        assertThat(folder.resolve("summary.md"))
                .content()
                .contains("FAILED blit.sample", "blit FAILED", "--require-annexes --only " + BLIT);
        assertThat(folder.resolve("result.json"))
                .content()
                .containsPattern("\"id\": \"blit\",\\s*\"verdict\": \"nonconformant\"");
        assertThat(folder.resolve("certificate.html"))
                .content(UTF_8)
                .contains("Certificate of conformance")
                .containsPattern("data-annex=\"blit\">.*nonconformant");
        assertThat(folder.resolve("allure-results/environment.properties"))
                .content()
                .contains("Annex\\ blit=nonconformant");
    }

    @ParameterizedTest
    @CsvSource({"CAPABILITY, NOT_CLAIMED", "PROFILE, NOT_APPLICABLE"})
    void anAnnexThatDoesNotRunLeavesNoGap(Skip.Kind why, AnnexVerdict verdict) {
        Run run = passing().withBlit().skipAnnexes(why).run();
        assertThat(blit(run)).isEqualTo(verdict);
        assertThat(Coverage.of(run).verdict()).isEqualTo(Verdict.CONFORMANT);
        assertThat(Coverage.of(run).clauses(ClauseStatus.NOT_TESTED)).isEmpty();
        assertThat(ExitStatus.of(run, null, true, true)).isZero();
    }

    @Test
    void anAnnexThatRanInPartIsIncomplete() {
        Run run = passing()
                .withBlit()
                .add(BLIT + "-2", true, "More", "blit.sample")
                .skip(BLIT, Skip.Kind.CAPABILITY, "no")
                .run();
        assertThat(blit(passing().withBlit().run())).isEqualTo(AnnexVerdict.CONFORMANT);
        assertThat(blit(run)).isEqualTo(AnnexVerdict.INCOMPLETE);
        assertThat(ExitStatus.of(run, null, true, false)).isZero();
        assertThat(ExitStatus.of(run, null, true, true)).isOne();
    }

    @Test
    void leavingTheAnnexesOutKeepsTheCoreWholeAndLosesNothing() {
        RunOptions options = new RunOptions(List.of("egl"), List.of("--no-annexes"), List.of(), 1, false, 1, 1);
        Run run = passing()
                .withBlit()
                .skipAnnexes(Skip.Kind.FILTER)
                .options(options)
                .run();
        assertThat(Coverage.of(run).verdict()).isEqualTo(Verdict.CONFORMANT);
        assertThat(blit(run)).isEqualTo(AnnexVerdict.NOT_CLAIMED);
        assertThat(Baseline.of("", broken).check(run).matches()).isTrue();
        assertThat(Baseline.of("", broken)
                        .check(passing()
                                .withBlit()
                                .skipAnnexes(Skip.Kind.CAPABILITY)
                                .run())
                        .isWorse())
                .isTrue();
    }

    @Test
    void aFindingFromAnAnnexsFailuresAloneFailsNoCoreClause() {
        Run run = passing()
                .withBlit()
                .fail(BLIT)
                .diagnosed("clear.value", "Lost.", BLIT)
                .run();
        assertThat(Coverage.of(run).verdict()).isEqualTo(Verdict.CONFORMANT);
        assertThat(blit(run)).isEqualTo(AnnexVerdict.NONCONFORMANT);
    }

    @Test
    void aBugOfTheCoreBlocksAnAnnexAndDoesNotBlameIt() {
        Run run = passing()
                .withBlit()
                .fail(BLIT)
                .fail(INCR)
                .diagnosed("clear.value", "Lost.", INCR, BLIT)
                .run();
        assertThat(blit(run)).isEqualTo(AnnexVerdict.INCOMPLETE);
    }

    @Test
    void aBaselineFromBeforeTheAnnexesStaysGreenUnlessTheyAreRequired() throws IOException {
        Baseline old = table("scenario,case,status,reason,clauses,place,inputs,expected,actual,message,flaky\n");
        assertThat(old.check(broken).matches()).isTrue();
        assertThat(new BaselineText(old.check(broken)).sections())
                .anyMatch(each ->
                        each.heading().contains("does not hold") && each.lines().size() == 1);
        assertThat(old.holdingAnnexes().check(broken).matches()).isFalse();
    }

    @Test
    void aBaselineThatKnowsOfAnnexesHoldsThemLikeAnyOtherScenario() throws IOException {
        Run clean = passing().withBlit().run();
        write(clean);
        assertThat(FailuresCsv.readBaseline(folder.resolve("failures.csv"))
                        .check(broken)
                        .matches())
                .isFalse();
        assertThat(Baseline.of("", clean).check(broken).matches()).isFalse();
        Baseline byHand = table("scenario\n" + BLIT);
        assertThat(byHand.check(broken).matches()).isTrue();
        assertThat(byHand.check(clean).matches()).isFalse();
        assertThat(byHand.check(passing()
                                .withBlit()
                                .fail(BLIT)
                                .add("b/2", true, "More", "blit.sample")
                                .fail("b/2")
                                .run())
                        .matches())
                .isFalse();
    }

    private Baseline table(String text) throws IOException {
        return FailuresCsv.readBaseline(Files.writeString(folder.resolve("known.csv"), text));
    }

    private void write(Run run) {
        Reports.write(run, OutputFolder.claim(folder, List.of()), null, false, null);
    }

    private static AnnexVerdict blit(Run run) {
        return Coverage.of(run).annexes().get(0).verdict();
    }
}
