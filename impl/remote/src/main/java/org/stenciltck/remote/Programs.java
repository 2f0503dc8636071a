package org.stenciltck.remote;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.stenciltck.calls.PlainText;
import org.stenciltck.spi.CannotRunException;

/** Finds programs as a shell does. */
public final class Programs {
    private Programs() {}

    /** Looks a bare name up on the PATH; a name with a folder stands for itself. */
    public static Optional<Path> find(String name) {
        try {
            if (name.contains("/") || name.contains(File.separator)) {
                return runnable(Path.of(name));
            }
            for (String folder : System.getenv()
                    .getOrDefault("PATH", Objects.toString(System.getenv("Path"), ""))
                    .split(File.pathSeparator, -1)) {
                Optional<Path> found = runnable(Path.of(folder, name));
                if (found.isPresent()) {
                    return found;
                }
            }
            return Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static Optional<Path> runnable(Path file) {
        for (String suffix : File.separatorChar == '/' ? List.of("") : List.of("", ".exe", ".cmd", ".bat")) {
            Path candidate = Path.of(file + suffix);
            if (Files.isRegularFile(candidate) && Files.isExecutable(candidate)) {
                return Optional.of(candidate.toAbsolutePath());
            }
        }
        return Optional.empty();
    }

    static void require(String name) {
        if (find(name).isPresent()) {
            return;
        }
        String shown = PlainText.line(name, 200);
        File file = new File(name);
        if (file.isFile()) {
            throw new CannotRunException(
                    file.canExecute()
                            ? "There is no program '" + shown + "' on the PATH. For the file in this folder, write ./"
                                    + shown + "."
                            : "'" + shown
                                    + "' is not executable. Allow it with chmod +x, or put its interpreter before it.");
        }
        throw new CannotRunException("There is no program '" + shown + "'. Check its name and the PATH, and give each"
                + " argument as a word of its own.");
    }
}
