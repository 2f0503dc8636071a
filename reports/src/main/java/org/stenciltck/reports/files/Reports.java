package org.stenciltck.reports.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.stenciltck.model.gate.BaselineCheck;
import org.stenciltck.model.result.Finding;
import org.stenciltck.model.result.Run;
import org.stenciltck.reports.allure.AllureReport;
import org.stenciltck.reports.allure.AllureResults;
import org.stenciltck.reports.allure.History;
import org.stenciltck.reports.format.FileTrouble;
import org.stenciltck.reports.format.Json;
import org.stenciltck.reports.format.Templates;
import org.stenciltck.reports.html.Certificate;
import org.stenciltck.reports.html.ComparisonPage;
import org.stenciltck.reports.html.RunView;
import org.stenciltck.reports.reproduce.Reproducer;
import org.stenciltck.spi.CannotRunException;

/** Writes all the outputs of a run, or of a comparison. */
public final class Reports {
    public static final String REPORT_PAGE = "index.html";
    private static final String ALLURE_RESULTS = "allure-results/";
    private static final int HEAD_BYTES = 1024;

    static final List<String> FILES = List.of(
            ResultJson.FILE_NAME,
            FailuresCsv.FILE_NAME,
            "junit.xml",
            "summary.md",
            "badge.svg",
            "certificate.html",
            REPORT_PAGE,
            ALLURE_RESULTS + "categories.json",
            ALLURE_RESULTS + "environment.properties");

    static final List<String> FOLDERS = List.of(ALLURE_RESULTS, Reproducer.FOLDER);

    private Reports() {}

    /**
     * Writes {@code result.json} first, so that trouble with a later file cannot lose the run.
     *
     * @param html whether to make {@code index.html}, which takes seconds
     * @param history the folder that holds {@code history.json}; by default {@code history/} in the output folder
     */
    public static void write(
            Run run, OutputFolder folder, @Nullable BaselineCheck baseline, boolean html, @Nullable Path history) {
        RunView report = new RunView(run, baseline == null ? Map.of() : baseline.reasons());
        CompletableFuture<Map<String, String>> allure =
                CompletableFuture.supplyAsync(() -> AllureResults.files(report));
        folder.write(ResultJson.FILE_NAME, out -> ResultJson.write(run, out));
        folder.write(folder.failuresName(), out -> FailuresCsv.write(run, baseline, out));
        folder.write("junit.xml", JunitXml.of(report, folder.path()));
        folder.write("summary.md", SummaryMarkdown.of(report.text(), baseline));
        folder.write("badge.svg", Templates.fill("badge.svg", report));
        for (Finding finding : run.findings()) {
            if (!finding.transcript().isEmpty()) {
                folder.write(run.replayPath(finding), finding.transcript());
            }
            Reproducer.of(run, finding).forEach(each -> folder.write(Reproducer.FOLDER + each.fileName(), each.text()));
        }
        folder.write("certificate.html", Certificate.page(report));
        allure.join().forEach((name, text) -> folder.write(ALLURE_RESULTS + name, text));
        if (html || !report.coverage().isPartial()) {
            History earlier = carryHistory(
                    report,
                    folder,
                    Objects.requireNonNullElse(history, folder.path().resolve("history")));
            if (html) {
                folder.write(
                        REPORT_PAGE, AllureReport.page(report, folder.path().resolve(ALLURE_RESULTS), earlier));
            }
        }
    }

    /** Writes and returns the page of {@code compare --out}, and nothing else, as the folder may hold one of the runs. */
    public static Path write(ComparisonPage page, Path folder) {
        Path file = folder.resolve(REPORT_PAGE);
        try {
            if (Files.exists(file) && !isComparison(file)) {
                throw new CannotRunException(file
                        + " is in the way: it is no comparison by stencil-tck. Move it away, or " + OutputFolder.CURE);
            }
            WholeFile.makeFolder(folder);
            WholeFile.write(file, out -> out.write(page.html().getBytes(UTF_8)), checksum -> {});
            return file;
        } catch (IOException e) {
            throw OutputFolder.cannotWrite(file.toString(), e);
        }
    }

    private static boolean isComparison(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD_BYTES), UTF_8)
                    .contains("content=\"" + ComparisonPage.GENERATOR + "\"");
        }
    }

    /** Adds a whole run to the history, and returns the runs before it. A trend is not worth a run's exit status. */
    private static History carryHistory(RunView report, OutputFolder folder, Path historyFolder) {
        History earlier = History.EMPTY;
        try {
            earlier = History.read(historyFolder);
            if (!report.coverage().isPartial()) {
                History later = earlier.plus(report.run());
                WholeFile.makeFolder(historyFolder);
                WholeFile.write(
                        historyFolder.resolve(History.FILE_NAME),
                        out -> Json.write(later, Json.builder(), out),
                        checksum -> {});
            }
        } catch (CannotRunException e) {
            folder.note("This run is not in the history. " + e.getMessage());
        } catch (IOException e) {
            folder.note("This run is not in the history. Cannot write to " + historyFolder + ": " + FileTrouble.cause(e)
                    + ". Mend that, or name another folder with --history.");
        }
        return earlier;
    }
}
