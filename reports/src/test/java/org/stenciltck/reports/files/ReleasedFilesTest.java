package org.stenciltck.reports.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stenciltck.model.gate.BaselineCheck;
import org.stenciltck.model.gate.Change;
import org.stenciltck.model.result.Run;
import org.stenciltck.reports.allure.History;

/** What release 1.0.0 stored for {@code certify egl} on softpipe opens whole. These files are never made anew. */
class ReleasedFilesTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");

    @TempDir
    Path folder;

    private Run run;

    @BeforeEach
    void readTheRun() throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(RELEASED.resolve("result.json.gz")))) {
            Files.copy(in, folder.resolve("result.json"));
        }
        run = ResultJson.read(folder);
    }

    @Test
    void everyFieldOfTheResultSurvivesReadingAndWriting() throws IOException {
        ByteArrayOutputStream again = new ByteArrayOutputStream();
        ResultJson.write(run, again);
        ObjectMapper json = new ObjectMapper();
        assertHolds(
                json.readTree(again.toByteArray()),
                json.readTree(folder.resolve("result.json").toFile()),
                "");
    }

    /** The words and the order of the clauses are today's catalogue's. */
    private static void assertHolds(JsonNode now, JsonNode stored, String path) {
        if (path.equals("/clauses")) {
            assertThat(now)
                    .map(each -> each.get("id") + "" + each.get("status"))
                    .containsExactlyInAnyOrderElementsOf(IntStream.range(0, stored.size())
                            .mapToObj(stored::get)
                            .map(each -> each.get("id") + "" + each.get("status"))
                            .toList());
        } else if (stored.isObject()) {
            stored.properties()
                    .forEach(field ->
                            assertHolds(now.path(field.getKey()), field.getValue(), path + "/" + field.getKey()));
        } else if (stored.isArray() && stored.path(0).isObject()) {
            assertThat(now.size()).as(path).isEqualTo(stored.size());
            IntStream.range(0, stored.size()).forEach(i -> assertHolds(now.get(i), stored.get(i), path + "/" + i));
        } else if (!now.equals(stored)) {
            assertThat(now).as(path).isEqualTo(stored);
        }
    }

    @Test
    void theFailuresAndTheRunAreBaselinesThatTheRunMatches() {
        for (Path path : List.of(RELEASED.resolve("failures.csv"), folder)) {
            BaselineCheck check = FailuresCsv.readBaseline(path).check(run);
            assertThat(check.changes(Change.Kind.values())).isEmpty();
            assertThat(check.knownCases())
                    .isPositive()
                    .isEqualTo(check.baseline().entries().size());
        }
    }

    @Test
    void theRunGivesEveryOutputAndGoesOnWithItsHistory(@TempDir Path out) throws IOException {
        Files.copy(RELEASED.resolve("history.json"), folder.resolve("history.json"));
        Reports.write(run, OutputFolder.claim(out, List.of()), null, true, folder);
        assertThat(Files.readAllLines(out.resolve("failures.csv")))
                .map(line -> line.replaceFirst(",(annex)?$", ""))
                .isEqualTo(Files.readAllLines(RELEASED.resolve("failures.csv")));
        List<History.PastRun> runs = History.read(folder).runs();
        assertThat(runs).extracting(History.PastRun::number).containsExactly(2L, 1L);
        assertThat(runs.get(1).scenarios())
                .hasSameSizeAs(run.scenarios())
                .isEqualTo(runs.get(0).scenarios());
    }
}
