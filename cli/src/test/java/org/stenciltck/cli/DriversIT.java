package org.stenciltck.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stenciltck.model.catalogue.Annex;
import org.stenciltck.model.result.ClauseStatus;
import org.stenciltck.model.result.Coverage;
import org.stenciltck.model.result.Finding;
import org.stenciltck.model.result.Run;
import org.stenciltck.model.result.Verdict;
import org.stenciltck.reports.reproduce.Reproducer;

/** Real implementations get the verdicts that they deserve. Their known bugs are in baselines/. */
class DriversIT {
    private static final Map<String, Map<String, String>> MESA = Map.of(
            "llvmpipe", Map.of("GALLIUM_DRIVER", "llvmpipe"),
            "softpipe", Map.of("GALLIUM_DRIVER", "softpipe"),
            "zink",
                    Map.of(
                            "MESA_LOADER_DRIVER_OVERRIDE",
                            "zink",
                            "GALLIUM_DRIVER",
                            "zink",
                            "LIBGL_ALWAYS_SOFTWARE",
                            "1"));

    /** The verdicts on blit, multisample, attachment, transfer and shader. A dash is for one that is not run. */
    private static final Map<String, String> ANNEXES = Map.of(
            "llvmpipe gl", "pass FAIL pass FAIL pass",
            "llvmpipe gl-core", "pass FAIL pass FAIL pass",
            "llvmpipe gles", "pass FAIL pass pass pass",
            "softpipe gl", "pass - pass FAIL FAIL",
            "zink gl", "pass FAIL incomplete FAIL pass",
            "chromium webgl1", "- - - - -",
            "chromium webgl2", "FAIL pass FAIL pass pass",
            "firefox webgl2", "pass FAIL pass pass pass");

    @TempDir
    Path folder;

    private Run certify(Kit kit, String baseline, String... target) {
        List<String> words = new ArrayList<>(List.of("certify", "--no-html", "--out", "run"));
        if (!baseline.isEmpty()) {
            words.addAll(List.of(
                    "--baseline",
                    Kit.ROOT.resolve("baselines/" + baseline + ".csv").toString()));
        }
        words.addAll(List.of(target));
        Kit.Outcome outcome = kit.run(words.toArray(String[]::new));
        assertThat(outcome.status()).as(outcome.toString()).isZero();
        return kit.result("run");
    }

    @ParameterizedTest
    @CsvSource({
        "llvmpipe, gl,      llvmpipe-gl,      face.images-front face.polygon-mode state.takes-effect",
        "llvmpipe, gl-core, llvmpipe-gl-core, face.polygon-mode",
        "llvmpipe, gles,    llvmpipe-gles,    ''",
        "softpipe, gl,      softpipe-gl,      face.non-polygon-front face.images-front state.takes-effect",
        "zink,     gl,      zink-gl,          face.images-front face.polygon-mode clear.write-mask clear.scissor state.takes-effect"
    })
    void mesa(String driver, String api, String baseline, String finding) {
        Kit kit = new Kit(folder, MESA.get(driver));
        kit.requireMesa();
        // Only the core's findings are checked here.
        Run run = finding.isEmpty()
                ? certify(kit, baseline, "egl", "--api", api, "--no-diagnosis")
                : certify(kit, baseline, "egl", "--api", api);
        assertThat(run.implementation().name()).startsWith(driver);
        assertThat(Coverage.of(run).untested()).isEmpty();
        assertThat(run.findings().stream()
                        .map(Finding::clause)
                        .filter(clause -> Annex.of(clause).isEmpty())
                        .collect(joining(" ")))
                .isEqualTo(finding);
        assertThat(Coverage.of(run).verdict())
                .isEqualTo(finding.isEmpty() ? Verdict.CONFORMANT : Verdict.NONCONFORMANT);
        assertAnnexes(run, driver + " " + api);
    }

    @Test
    void softpipesBugIsNamedAndItsReproducerPassesOnLlvmpipe() {
        Kit softpipe = new Kit(folder, MESA.get("softpipe"));
        softpipe.requireMesa();
        softpipe.requireProgram("cc");
        Kit.Outcome outcome =
                softpipe.run("certify", "egl", "--no-html", "--clause", "face.non-polygon-front", "--out", "run");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).contains("FAILED face.non-polygon-front", "(lines-inherit-facing)");
        Run run = softpipe.result("run");
        compile(
                softpipe,
                folder.resolve("run/reproducers")
                        .resolve(
                                Reproducer.of(run, run.findings().get(0)).get(0).fileName()));
        assertThat(softpipe.execute(List.of("./program")).status()).isEqualTo(1);
        assertThat(new Kit(folder, MESA.get("llvmpipe"))
                        .execute(List.of("./program"))
                        .status())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "unfilled-polygons-face-front.c, llvmpipe",
        "unfilled-polygons-face-front.c, zink",
        "points-inherit-facing.c, softpipe",
        "bitmaps-meet-later-state.c, llvmpipe",
        "bitmaps-face-back.c, llvmpipe",
        "masked-clear-is-lost.c, zink",
        "scissored-clear-is-lost.c, zink",
        "scissored-clear-spreads.c, zink",
        "multisample-off-reaches-one-sample.c, llvmpipe",
        "samples-escape-the-scissor.c, llvmpipe",
        "texture-read-gives-bytes.c, llvmpipe",
        "early-tests-lose-the-ref.c, softpipe"
    })
    void theBaselinesReproducersShowTheirBugs(String source, String driver) {
        Kit kit = new Kit(folder, MESA.get(driver));
        kit.requireMesa();
        kit.requireProgram("cc");
        compile(kit, Kit.ROOT.resolve("baselines").resolve(source));
        assertThat(kit.execute(List.of("./program")).status()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"webgl1", "webgl2"})
    void chromium(String api) {
        Kit kit = new Kit(folder);
        kit.requireProgram("chromedriver");
        Run run = certify(kit, api.equals("webgl2") ? "chromium" : "", "webgl", "--api", api);
        assertThat(Coverage.of(run).verdict()).isEqualTo(Verdict.CONFORMANT);
        assertAnnexes(run, "chromium " + api);
    }

    @Test
    void firefox() {
        Kit kit = new Kit(folder);
        kit.requireMesa();
        kit.requireProgram("geckodriver");
        Run run = certify(kit, "firefox", "webgl", "--browser", "firefox", "--no-diagnosis");
        assertThat(run.implementation().name()).startsWith("llvmpipe");
        assertThat(run.implementation().version()).contains("firefox");
        assertAnnexes(run, "firefox webgl2");
        assertThat(Coverage.of(run).untested()).isEmpty();
    }

    @Test
    void theCAdapterFindsWhatTheEglProviderFinds() {
        Kit kit = new Kit(folder, MESA.get("llvmpipe"));
        kit.requireMesa();
        kit.requireProgram("cc");
        compile(kit, Kit.ROOT.resolve("impl/examples/mesa/adapter.c"));
        assertThat(Coverage.of(certify(kit, "llvmpipe-gl", "--no-diagnosis", "--no-annexes", "exec", "--", "./program"))
                        .untested())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"8", "4"})
    void thePythonAdapterIsTestedAsFarAsItGoes(String bits) {
        Kit kit = new Kit(folder);
        kit.requireProgram("python3");
        Run run = certify(
                kit,
                "",
                "exec",
                "--",
                "python3",
                Kit.ROOT.resolve("impl/examples/python/adapter.py").toString(),
                bits);
        assertThat(Coverage.of(run).verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(Kit.clauses(run, ClauseStatus.PASSED)).contains("func.less", "op.incr-clamps", "stage.sequences");
    }

    private static void assertAnnexes(Run run, String driver) {
        assertThat(Coverage.of(run).annexes().stream()
                        .map(annex -> switch (annex.verdict()) {
                            case CONFORMANT -> "pass";
                            case NONCONFORMANT -> "FAIL";
                            case INCOMPLETE -> "incomplete";
                            case NOT_CLAIMED, NOT_APPLICABLE -> "-";
                        })
                        .collect(joining(" ")))
                .isEqualTo(ANNEXES.get(driver));
    }

    private static void compile(Kit kit, Path source) {
        Kit.Outcome outcome = kit.execute(List.of("cc", "-O2", source.toString(), "-o", "program", "-lEGL", "-lGL"));
        Kit.require(!outcome.err().contains(".h: No such file"), "the EGL and GL headers");
        assertThat(outcome.status()).as(outcome.toString()).isZero();
    }
}
