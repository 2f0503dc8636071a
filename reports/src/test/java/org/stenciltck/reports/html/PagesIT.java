package org.stenciltck.reports.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stenciltck.reports.SampleRuns.INCR;
import static org.stenciltck.reports.SampleRuns.passing;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stenciltck.model.result.Run;
import org.stenciltck.model.result.ScenarioStatus;
import org.stenciltck.reports.SampleRuns;
import org.stenciltck.reports.allure.AllureReport;
import org.stenciltck.reports.allure.AllureResults;
import org.stenciltck.reports.allure.History;
import org.stenciltck.reports.files.Reports;
import org.stenciltck.reports.files.ResultJson;
import org.stenciltck.reports.format.Texts;
import org.stenciltck.reports.text.RunText;

/** The report and the certificate in real Chromium, opened from disk. */
class PagesIT {
    private static final String SCRIPT = "<script>alert(1)</script>";

    private static BrowserTab browser;

    @TempDir
    Path folder;

    private Path page;

    @BeforeAll
    static void startBrowser() {
        browser = new BrowserTab();
    }

    @AfterAll
    static void quitBrowser() throws Exception {
        if (browser != null) {
            browser.quit();
        }
    }

    @AfterEach
    void thePageMadeNoErrorAndAskedForNothing() throws Exception {
        assertThat(browser.consoleErrors()).isEmpty();
        assertThat(browser.requests()).containsOnly(page.toUri().toString());
    }

    @Test
    void firstScreenGivesVerdictCountsAndFindings() throws Exception {
        openReport(SampleRuns.nonconformant(), History.EMPTY, Map.of(SampleRuns.LINE, "ticket 12"));

        assertThat(browser.texts(".verdict h1")).containsExactly("nonconformant");
        assertThat(text(".verdict")).contains("samplepipe", "gl4.5", "not Khronos conformance");
        assertThat(text(".tile[href='#matrix/failed'] strong")).isEqualTo("4");
        assertThat(browser.texts(".finding h3 .clause"))
                .containsExactly("op.incr-clamps", "face.non-polygon-front", "use.csg", "get.mask-high-bits");
        assertThat(text(".findings")).contains("expected 255, got 0", "INCR wraps around", "ticket 12", "'scissor'");
        assertThat(browser.texts(".pages p"))
                .anyMatch(text -> text.endsWith("1 – not applicable"))
                .last()
                .asString()
                .startsWith("The shader annex");
        assertThat(browser.texts("[data-id=history-trend], [data-id=executors]"))
                .isEmpty();
    }

    @Test
    void matrixLeadsToScenariosAndTellsStatusesApartInWords() throws Exception {
        Run run = SampleRuns.nonconformant();
        openReport(run, History.EMPTY, Map.of());

        browser.click(".tile[href='#matrix/not-tested']");
        browser.awaitElement(".matrix .filters .chosen");
        assertThat(browser.texts(".rows code")).containsOnly("clear.scissor");
        browser.click(".filters [data-filter='']");
        browser.awaitElement("[data-status=passed]");
        assertThat(browser.texts("[data-status=passed] td:last-child .mark")).containsOnly("✓ passed");
        assertThat(browser.texts("[data-status=not-tested] td:last-child .mark"))
                .containsOnly("? not tested");
        assertThat(browser.texts("[data-status=not-applicable] td:last-child .mark"))
                .containsOnly("– not applicable");
        assertThat(browser.script("""
                        return [...document.querySelectorAll('.rows .signed a')].filter(link => {
                          const file = window.reportData[`data/test-cases/${link.hash.split('/')[1]}.json`];
                          return JSON.parse(atob(file)).name.replace(/[^ -~]/g, '') !== link.textContent.replace(/[^ -~]/g, '');
                        }).map(link => link.textContent)""")).as("links to the wrong scenario").isEmpty();

        browser.click("[data-place='op.incr-clamps'] .signed a");
        browser.awaitElement(".test-result .attachment-row");
        assertThat(text(".test-result")).contains(SampleRuns.INCR, "expected 255, got 0", "difference");
        browser.click(".attachment-row__name");
        browser.awaitElement("img.picture[src]");
        assertThat(browser.script(
                                "const img = document.querySelector('img.picture'); return img.decode().then(() => img.naturalWidth)")
                        .asInt())
                .isPositive();
    }

    @Test
    void specificationReadsInOrderWithPictures() throws Exception {
        openReport(SampleRuns.conformant(), History.EMPTY, Map.of());

        browser.go("#specification", ".book");
        assertThat(browser.texts(".chapter h2"))
                .startsWith("1. About tour", "1. About call")
                .endsWith("Errata");
        assertThat(browser.texts("[data-place=tour-1] svg text")).containsSubsequence("stencil", "255", "R", "G");
        browser.click(".contents a[href$=rules-2]");
        browser.awaitTop("[data-place=rules-2]");
        browser.awaitTop(".contents");
        browser.click("[data-place=rules-2] .clause");
        browser.awaitElement(".matrix tr.chosen");
        assertThat(browser.texts("tr.chosen code")).containsOnly("test.enable");
    }

    @Test
    void behavioursCountAScenarioOnceAndHistoryCarriesOver() throws Exception {
        Run run = SampleRuns.nonconformant();
        openReport(run, History.EMPTY.plus(SampleRuns.conformant()), Map.of());

        browser.awaitElement("[data-id=history-trend] svg");
        browser.go("#behaviors", ".node");
        long failed = run.scenarios().stream()
                .filter(each -> each.status() == ScenarioStatus.FAILED)
                .count();
        assertThat(text(".status-toggle .y-label_status_failed")).isEqualTo(Long.toString(failed));
        assertThat(text(".tree")).contains("glStencilFunc (Microsoft)", "Your own scenarios");
        browser.go("#testresult/" + Texts.key(SampleRuns.INCR) + "/history", ".test-result .label_status_passed");
        assertThat(text(".test-result")).contains("run 1: samplepipe");
    }

    @Test
    void hostileTextStaysTextInEveryView() throws Exception {
        Run run = SampleRuns.hostile();
        Map<String, String> known = Map.of(SampleRuns.INCR, SampleRuns.HOSTILE);
        openReport(run, History.EMPTY.plus(run), known);
        browser.awaitElement("[data-id=environment] .table__row");
        assertThat(text(".verdict h2")).contains(SCRIPT);
        assertThat(text("[data-id=environment]")).contains(SCRIPT);
        assertStaysText();

        browser.go("#specification", ".book");
        assertStaysText();
        for (String id : List.of("user/" + SampleRuns.HOSTILE, SampleRuns.idOf("use.csg"))) {
            browser.go("#matrix", ".matrix");
            browser.go("#testresult/" + Texts.key(id), ".status-details__message");
            assertThat(text(".status-details__message")).contains(SCRIPT);
            assertStaysText();
            browser.go("#testresult/" + Texts.key(id) + "/history", ".test-result-history");
            assertStaysText();
        }
        for (String tree : List.of("behaviors", "suites", "categories")) {
            browser.go("#matrix", ".matrix");
            browser.go("#" + tree, ".node");
            assertStaysText();
        }
    }

    @Test
    void nameThatLooksLikeAnAddressMakesNoLink() throws Exception {
        openReport(SampleRuns.passing().named("x://\"><i id=injected>y</i>").run(), History.EMPTY, Map.of());

        browser.awaitElement("[data-id=environment] .table__row");
        assertThat(browser.texts("#injected, [data-id=environment] a[target]")).isEmpty();
        assertThat(text("[data-id=environment]")).contains("<i id=injected>");
    }

    @Test
    void certificateFillsOneSheetAndKeepsTextAsText() throws Exception {
        Run run = SampleRuns.troubled().named(SCRIPT).stopped("Ctrl-C").run();
        page = Files.writeString(
                folder.resolve("certificate.html"),
                Certificate.page(new RunView(run, Map.of(SampleRuns.INCR, SCRIPT))));
        browser.open(page);

        assertThat(text(".facts")).contains(SCRIPT);
        assertThat(browser.script("return document.scripts.length").asInt()).isZero();
        assertThat(browser.printedPages(21, 29.7)).as("A4").isEqualTo(1);
        assertThat(browser.printedPages(21.59, 27.94)).as("US Letter").isEqualTo(1);
    }

    @Test
    void findingsLeadAndTheirSideEffectsDoNotFailOtherClauses() throws Exception {
        Run run = passing()
                .withBlit()
                .fail(SampleRuns.BLIT)
                .fail(INCR)
                .diagnosed("clear.value", "A clear stores 0.", INCR)
                .run();
        openReport(run, History.EMPTY, Map.of());
        assertThat(browser.texts(".finding h3 .clause")).containsExactly("clear.value", "blit.sample");
        assertThat(text(".finding"))
                .containsSubsequence(
                        "A clear stores 0.",
                        "expected 5, got 0",
                        "op.incr-clamps",
                        "replay reproducers/clear.value.calls egl");
        assertThat(text(".annexes")).contains("blit ✕ nonconformant");
        browser.go("#matrix/op.incr-clamps", "tr.chosen");
        assertThat(text("tr.chosen td:last-child")).contains("not tested", "blocked by clear.value");
        browser.go("#behaviors", ".node");
        assertThat(text(".tree"))
                .containsSubsequence("Findings", "A clear stores 0.", "glStencilFunc", "(blocked by clear.value)");
        assertThat(text(".status-toggle .y-label_status_failed")).isEqualTo("2");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 20})
    void comparisonShowsWhoHasWhichBugAndCanHideWhatAgrees(int count) throws Exception {
        try (InputStream in = new GZIPInputStream(getClass().getResourceAsStream("/released/result.json.gz"))) {
            Files.copy(in, folder.resolve("result.json"));
        }
        List<RunText> runs = new ArrayList<>(List.of(new RunText(ResultJson.read(folder))));
        while (runs.size() < count) {
            runs.add(new RunText(passing()
                    .named(SCRIPT)
                    .withBlit()
                    .fail(SampleRuns.BLIT)
                    .fail(INCR)
                    .diagnosed("clear.value", "A clear stores 0.", INCR)
                    .run()));
        }
        page = Reports.write(new ComparisonPage(runs, Collections.nCopies(count, SCRIPT)), folder);
        browser.open(page);
        assertThat(browser.texts("thead th"))
                .hasSize(count + 1)
                .last()
                .asString()
                .contains(SCRIPT);
        assertThat(browser.script("return document.scripts.length").asInt()).isZero();
        assertThat(browser.script("return document.documentElement.scrollWidth <= innerWidth")
                        .asBoolean())
                .as("fits the window")
                .isTrue();
        assertThat(browser.texts("[data-block=Findings] [data-id='face.non-polygon-front'] td"))
                .startsWith("✕ has it", "✓ passed");
        assertThat(browser.texts("[data-block=Findings] [data-id='clear.value'] td"))
                .hasSize(count)
                .startsWith("✓ passed")
                .endsWith("✕ has it");
        assertThat(browser.texts("[data-id=blit] td")).startsWith("", "✕ nonconformant");
        assertThat(browser.texts("[data-id='op.keep']")).hasSize(1);
        browser.click("#only-differences");
        assertThat(browser.texts("[data-id='op.keep'], .nothing")).isEmpty();
        assertThat(browser.texts("[data-id='op.incr-clamps'] td")).startsWith("✓ passed", "? blocked");
    }

    private void openReport(Run run, History earlier, Map<String, String> known) throws Exception {
        RunView report = new RunView(run, known);
        for (Map.Entry<String, String> file : AllureResults.files(report).entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        page = Files.writeString(folder.resolve("index.html"), AllureReport.page(report, folder, earlier));
        browser.open(page);
        browser.awaitElement(".findings");
    }

    private static void assertStaysText() throws Exception {
        assertThat(text("#content")).contains(SCRIPT);
        assertThat(browser.script("return document.querySelectorAll('#content script').length")
                        .asInt())
                .isZero();
    }

    private static String text(String selector) throws Exception {
        return String.join("\n", browser.texts(selector)).replaceAll("\\x{2060}", "");
    }
}
