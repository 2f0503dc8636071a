package org.stenciltck.reports.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stenciltck.reports.SampleRuns.ADVISORY;
import static org.stenciltck.reports.SampleRuns.HOSTILE;
import static org.stenciltck.reports.SampleRuns.INCR;
import static org.stenciltck.reports.SampleRuns.LINE;
import static org.stenciltck.reports.SampleRuns.TABLE;
import static org.stenciltck.reports.SampleRuns.conformant;
import static org.stenciltck.reports.SampleRuns.filtered;
import static org.stenciltck.reports.SampleRuns.hostile;
import static org.stenciltck.reports.SampleRuns.nonconformant;
import static org.stenciltck.reports.SampleRuns.passing;
import static org.stenciltck.reports.SampleRuns.troubled;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stenciltck.model.gate.Baseline;
import org.stenciltck.model.gate.BaselineCheck;
import org.stenciltck.model.gate.Change;
import org.stenciltck.model.result.Run;
import org.stenciltck.reports.html.ComparisonPage;
import org.stenciltck.reports.text.RunText;

class ReportsTest {
    @TempDir
    Path out;

    @Test
    void writesEveryOutputAndTheNextClaimTakesThemAway() throws IOException {
        Reports.write(nonconformant(), OutputFolder.claim(out, List.of()), null, true, null);
        assertThat(Reports.FILES)
                .allSatisfy(name -> assertThat(out.resolve(name)).isNotEmptyFile());
        assertThat(out.resolve("reproducers/face_non-polygon-front.c")).isNotEmptyFile();
        assertThat(out.resolve("allure-results")).isNotEmptyDirectory();
        OutputFolder.claim(out, List.of());
        try (Stream<Path> files = Files.walk(out)) {
            assertThat(files.filter(Files::isRegularFile))
                    .containsExactlyInAnyOrder(
                            out.resolve("history/history.json"), out.resolve("stencil-tck.manifest"));
        }
    }

    @Test
    void failuresReadBackAsABaselineAndHoldNoFormula() throws IOException {
        Run run = hostile();
        write(run, null, null);
        assertThat(FailuresCsv.readBaseline(out.resolve("failures.csv")).check(run))
                .matches(BaselineCheck::matches)
                .matches(judgement -> judgement.changes(Change.Kind.values()).isEmpty()
                        && judgement.baseline().warnings().isEmpty());
        List<CSVRecord> lines =
                CSVParser.parse(read("failures.csv"), CSVFormat.DEFAULT).getRecords();
        assertThat(read("failures.csv").lines()).hasSameSizeAs(lines).hasSize(1 + 8);
        assertThat(lines.stream().flatMap(CSVRecord::stream))
                .noneMatch(cell -> cell.matches("\\s*[=+@-].*"))
                .anyMatch(cell -> cell.startsWith("'=1+1"));
    }

    @Test
    void reasonsCarryOverIntoTheNewFailuresAndJunit(@TempDir Path other) throws Exception {
        Run run = passing().failRows(TABLE, 3, 4).run();
        write(
                run,
                FailuresCsv.readBaseline(Files.writeString(
                                other.resolve("known.csv"), "scenario,reason\n" + TABLE + ",-O2 only\n"))
                        .check(run),
                null);
        assertThat(FailuresCsv.readBaseline(out.resolve("failures.csv")).entries())
                .extracting(Baseline.Entry::reason)
                .containsExactly("-O2 only", "-O2 only");
        assertThat(xpath("junit.xml", "//failure/@message")).startsWith("known failure (-O2 only): ");
        assertThat(read("summary.md")).contains("nonconformant", "matches its baseline");
    }

    @Test
    void junitCountsWhatItHolds() throws Exception {
        write(hostile(), null, null);
        assertThat(xpath(
                        "junit.xml",
                        "concat(/*/@failures, ' ', count(//failure), ' ', /*/@errors, ' ', count(//error))"))
                .isEqualTo("5 5 1 1");
        assertThat(xpath("junit.xml", "/*/@tests = count(//testcase) and sum(//testsuite/@skipped) = count(//skipped)"))
                .isEqualTo("true");
        assertThat(xpath("junit.xml", "//testcase[@name='" + ADVISORY + "']/skipped/@message"))
                .startsWith("noted");
        assertThat(xpath("junit.xml", "//testcase[@name='" + TABLE + "']/failure"))
                .contains("actions.csv:12", "actions.csv:40", "again: ");
        // The xUnit schema allows these on the root, and no other.
        assertThat(xpath(
                        "junit.xml",
                        "count(/*/@*) = count(/*/@name | /*/@time | /*/@tests | /*/@failures | /*/@errors)"))
                .isEqualTo("true");
        assertThat(xpath("junit.xml", "//error/@message")).contains("<script>");
    }

    @Test
    void theBadgeAndTheSummaryShowAPartialRunAsIncomplete() throws Exception {
        write(filtered(), null, null);
        assertThat(xpath("badge.svg", "/svg/title")).isEqualTo("stencil-tck gl4.5: incomplete");
        assertThat(read("summary.md"))
                .startsWith("## stencil-tck: incomplete")
                .contains("Partial", "not Khronos conformance");
    }

    @Test
    void foreignTextStaysInsideCodeInTheSummary() {
        String markdown = SummaryMarkdown.of(
                new RunText(troubled()
                        .named(HOSTILE)
                        .note("````\n[a](b)")
                        .stopped(HOSTILE)
                        .run()),
                null);
        String outsideCode =
                markdown.replaceAll("(?sm)^(`{3,})text\n.*?\n\\1$", "").replaceAll("(`+) .*? \\1", "");
        assertThat(markdown).contains("[a](b)").doesNotContain("<script", "\033");
        assertThat(outsideCode).contains("Finding 1 of 3").doesNotContain("[a]", "alert", "`");
    }

    @Test
    void wholeRunsAloneGoIntoTheHistory(@TempDir Path named) throws IOException {
        write(conformant(), null, null);
        write(filtered(), null, null);
        write(nonconformant(), null, null);
        write(conformant(), null, named.resolve("new"));
        assertThat(read("history/history.json")).contains("\"number\": 2").doesNotContain("\"number\": 3");
        assertThat(named.resolve("new/history.json")).content().contains("\"number\": 1");
    }

    @Test
    void aHistoryThatIsNotOursIsLeftAloneAndPointedOut(@TempDir Path named) throws IOException {
        Files.writeString(named.resolve("history.json"), "{}");
        assertThat(write(conformant(), null, named).notes())
                .singleElement()
                .asString()
                .contains("not in the history");
        assertThat(named.resolve("history.json")).hasContent("{}");
    }

    @Test
    void anEditedBaselineInTheFolderOutlivesTheRun() throws IOException {
        write(nonconformant(), null, null);
        Path baseline = Files.writeString(out.resolve("failures.csv"), "scenario,reason\n" + INCR + ",mine\n");
        for (int again = 0; again < 2; again++) {
            OutputFolder folder = OutputFolder.claim(out, List.of(baseline));
            Reports.write(nonconformant(), folder, null, false, null);
            assertThat(folder.notes()).singleElement().asString().contains("failures.new.csv");
        }
        assertThat(baseline).content().endsWith(",mine\n");
        assertThat(read("failures.new.csv")).contains(LINE);
    }

    @Test
    void eachFindingHasAReplayFileAndBlockedClausesNameTheirCause() throws IOException {
        Run run = passing()
                .fail(INCR)
                .fail(LINE)
                .diagnosed("clear.value", "Lost.", INCR)
                .diagnosed("clear.value", "Late.", LINE)
                .diagnosed("../x", "Odd.")
                .run();
        write(run, null, null);
        JsonNode json = new ObjectMapper().readTree(read("result.json"));
        assertThat(json.get("findings").findValuesAsText("replay"))
                .containsExactly(
                        "reproducers/clear.value.calls",
                        "reproducers/clear.value-2.calls",
                        "reproducers/finding-3.calls");
        assertThat(read("reproducers/clear.value-2.calls")).contains("Late.");
        assertThat(json.get("clauses").findParents("blockedBy"))
                .map(each -> each.get("id").asText() + " " + each.get("status").asText() + " " + each.get("blockedBy"))
                .containsExactlyInAnyOrder(
                        "op.incr-clamps not-tested [\"clear.value\"]",
                        "face.non-polygon-front not-tested [\"clear.value\"]");
        assertThat(ResultJson.read(out)).isEqualTo(run);
        assertThat(read("summary.md"))
                .containsSubsequence(
                        "Lost.",
                        "glClearStencil(5): expected 5, got 0",
                        "replay: stencil-tck replay reproducers/clear.value.calls egl",
                        "blocked by clear.value: ");
    }

    @Test
    void aComparisonReplacesAComparisonAndNoOtherPage() throws IOException {
        ComparisonPage page = new ComparisonPage(
                List.of(new RunText(conformant()), new RunText(filtered())), List.of("/ci/runs/old", "/ci/runs/other"));
        Reports.write(page, out.resolve("new"));
        assertThat(Reports.write(page, out.resolve("new")))
                .content(UTF_8)
                .contains("op.keep", "<code>old</code>", "<code>other</code>");
        Files.writeString(out.resolve("index.html"), "a report");
        assertThatThrownBy(() -> Reports.write(page, out)).hasMessageContaining("is in the way");
        assertThat(out.resolve("index.html")).hasContent("a report");
    }

    private OutputFolder write(Run run, BaselineCheck baseline, Path history) {
        OutputFolder folder = OutputFolder.claim(out, List.of());
        Reports.write(run, folder, baseline, false, history);
        return folder;
    }

    private String read(String name) throws IOException {
        return Files.readString(out.resolve(name));
    }

    private String xpath(String name, String expression) throws Exception {
        return XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(
                        expression,
                        DocumentBuilderFactory.newDefaultInstance()
                                .newDocumentBuilder()
                                .parse(out.resolve(name).toFile()));
    }
}
