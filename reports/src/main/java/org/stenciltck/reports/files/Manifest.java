package org.stenciltck.reports.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/** The list of the files that the kit wrote into a folder, each with a checksum that tells if someone changed it since. */
final class Manifest {
    static final String FILE_NAME = "stencil-tck.manifest";

    private static final String HEADER = "# stencil-tck manifest 1: the files that the next run may replace";
    private static final Pattern NAME = Pattern.compile("\\w[\\w.-]*+(?:/\\w[\\w.-]*+){0,8}");
    private static final Pattern ENTRY = Pattern.compile("(\\p{XDigit}{1,8}) (" + NAME + ")");

    private final Path file;

    Manifest(Path folder) {
        file = folder.resolve(FILE_NAME);
    }

    /** Returns whether a name is relative and cannot climb out of its folder. */
    static boolean isName(String name) {
        return NAME.matcher(name).matches() && !name.equals(FILE_NAME);
    }

    static long checksum(Path file) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
            in.transferTo(OutputStream.nullOutputStream());
            return in.getChecksum().getValue();
        }
    }

    /** Returns the checksums by name; none at all if a file that is no manifest has the manifest's name. */
    Optional<Map<String, Set<Long>>> read() throws IOException {
        Map<String, Set<Long>> entries = new LinkedHashMap<>();
        if (Files.notExists(file, LinkOption.NOFOLLOW_LINKS)) {
            return Optional.of(entries);
        }
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return Optional.empty();
        }
        List<String> lines = new String(Files.readAllBytes(file), UTF_8).lines().toList();
        if (!lines.isEmpty() && !lines.get(0).equals(HEADER)) {
            return Optional.empty();
        }
        for (String line : lines) {
            Matcher entry = ENTRY.matcher(line);
            if (entry.matches() && isName(entry.group(2))) {
                // A run that was killed while it replaced a file leaves two entries, and either may be the true one.
                entries.computeIfAbsent(entry.group(2), unused -> new HashSet<>())
                        .add(Long.parseLong(entry.group(1), 16));
            }
        }
        return Optional.of(entries);
    }

    void reset(Map<String, Set<Long>> entries) throws IOException {
        StringBuilder text = new StringBuilder(HEADER + "\n");
        entries.forEach((name, checksums) -> checksums.forEach(checksum -> text.append(line(name, checksum))));
        Files.writeString(file, text);
    }

    void add(String name, long checksum) throws IOException {
        Files.writeString(file, line(name, checksum), StandardOpenOption.APPEND);
    }

    private static String line(String name, long checksum) {
        return Long.toHexString(checksum) + " " + name + "\n";
    }
}
