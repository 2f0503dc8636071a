package org.stenciltck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher, in a copy of the clone whose Maven only puts the jar in its place. */
class LauncherIT {
    @TempDir
    Path folder;

    @Test
    void itBuildsWhenTheJarIsMissingOrStaleFromAnywhere() throws IOException {
        new Kit(folder).requireProgram("bash");
        Path clone = Files.createDirectories(folder.resolve("my clone"));
        Files.copy(Kit.ROOT.resolve("stencil-tck"), clone.resolve("stencil-tck"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.writeString(clone.resolve("pom.xml"), "");
        Path feature = Files.writeString(
                Files.createDirectories(clone.resolve("features")).resolve("a.feature"), "");
        Path bin = Files.createDirectories(folder.resolve("bin"));
        Files.setPosixFilePermissions(
                Files.writeString(
                        bin.resolve("mvn"), "#!/bin/sh\nmkdir -p cli/target && cp \"$REAL_JAR\" cli/target/\n"),
                PosixFilePermissions.fromString("rwx------"));
        Files.createSymbolicLink(bin.resolve("tck"), Path.of("../my clone/stencil-tck"));
        Kit kit = new Kit(folder, Map.of("PATH", bin + ":" + System.getenv("PATH"), "REAL_JAR", Kit.JAR.toString()));

        Kit.Outcome first = kit.execute(
                List.of("bin/tck", "certify", "--only", "actions/incr-adds-one", "--no-html", "--out", "my results"));
        assertThat(first.status()).as(first.toString()).isZero();
        assertThat(first.err()).contains("Building");
        assertThat(folder.resolve("my results/result.json")).exists();
        assertThat(kit.execute(List.of("bin/tck", "--version")).err()).isEmpty();

        Files.setLastModifiedTime(feature, FileTime.from(Instant.now().plusSeconds(5)));
        Files.writeString(bin.resolve("mvn"), "#!/bin/sh\necho it broke\nexit 1\n");
        Kit.Outcome stale = kit.execute(List.of("bin/tck", "--version"));
        assertThat(stale.status()).isEqualTo(2);
        assertThat(stale.err()).contains("The build failed", "it broke");
    }
}
