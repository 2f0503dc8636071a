package org.stenciltck.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs other programs for tests. */
public final class Programs {
    /** How a program ended, and what it printed on both streams. */
    public record Ended(int status, String output) {}

    private Programs() {}

    public static Ended run(Path folder, Map<String, String> environment, String... command) throws Exception {
        Path log = Files.createTempFile(folder, "output", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().putAll(environment);
        Process process = builder.start();
        if (!process.waitFor(2, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            throw new AssertionError(command[0] + " did not end");
        }
        return new Ended(process.exitValue(), new String(Files.readAllBytes(log), UTF_8));
    }

    public static boolean isOnPath(String name) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, name)));
    }

    /** Skips the test where something is not installed, but fails it in CI. */
    public static void need(boolean present, String what) {
        assertThat(present || !"true".equals(System.getenv("CI")))
                .as("CI needs " + what)
                .isTrue();
        assumeTrue(present, "skipped for want of " + what);
    }
}
