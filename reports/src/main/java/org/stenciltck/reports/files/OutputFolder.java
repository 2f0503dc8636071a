package org.stenciltck.reports.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.stenciltck.calls.PlainText;
import org.stenciltck.reports.format.FileTrouble;
import org.stenciltck.spi.CannotRunException;

/** The folder for one run's outputs. It holds no earlier verdict, and the kit removes only what it wrote itself. */
public final class OutputFolder {
    private static final String FAILURES = FailuresCsv.FILE_NAME;
    private static final String NEW_FAILURES = "failures.new.csv";
    static final String CURE = "choose another folder with --out.";

    private final Path root;
    private final Manifest manifest;

    /** The files that are here and that are the kit's to replace. */
    private final Set<String> ours = new HashSet<>();

    private final Set<Path> checkedFolders = new HashSet<>();
    private final List<String> notes = new ArrayList<>();
    private String failuresName = FAILURES;

    private OutputFolder(Path root) {
        this.root = root;
        manifest = new Manifest(root);
    }

    /**
     * Makes the folder, proves it writable, and removes the outputs of the run before.
     *
     * @param inputs the files that this run reads, such as its baseline. An old output among them stays until the new
     *     one is written.
     * @throws CannotRunException if the folder cannot be written, or someone else's file has an output's name
     */
    public static OutputFolder claim(Path folder, List<Path> inputs) {
        OutputFolder claimed = new OutputFolder(folder);
        try {
            WholeFile.makeFolder(folder);
            claimed.clear(inputs);
            claimed.refuseFilesInTheWay();
            claimed.proveWritable();
        } catch (IOException e) {
            throw cannotWrite("to the output folder " + folder, e);
        }
        return claimed;
    }

    public Path path() {
        return root;
    }

    /** Returns lines for the user, safe to print: where an edited {@code failures.csv} went, or trouble with the history. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    void note(String text) {
        notes.add(PlainText.of(text));
    }

    /** Writes a file whole or not at all. Its name is of letters, digits, dots and dashes, with slashes between folders. */
    public void write(String relativeName, String text) {
        write(relativeName, out -> out.write(text.getBytes(UTF_8)));
    }

    synchronized void write(String relativeName, WholeFile.Content content) {
        if (!Manifest.isName(relativeName)) {
            throw new IllegalArgumentException("'" + relativeName + "' is no name for an output.");
        }
        Path file = root.resolve(relativeName);
        try {
            makeFoldersFor(relativeName);
            if (!ours.contains(relativeName) && Files.exists(file, NOFOLLOW_LINKS)) {
                throw inTheWay(relativeName);
            }
            WholeFile.write(file, content, checksum -> manifest.add(relativeName, checksum));
            ours.add(relativeName);
        } catch (IOException e) {
            throw cannotWrite(file.toString(), e);
        }
    }

    /** Returns the name for this run's failures: another than usual while a user's baseline has that one. */
    String failuresName() {
        return failuresName;
    }

    private void clear(List<Path> inputs) throws IOException {
        Map<String, Set<Long>> listed = manifest.read().orElseThrow(() -> inTheWay(Manifest.FILE_NAME));
        Map<String, Set<Long>> kept = new LinkedHashMap<>();
        for (Map.Entry<String, Set<Long>> entry : listed.entrySet()) {
            Path file = root.resolve(entry.getKey());
            if (!isPlainFileInside(entry.getKey())) {
                continue;
            }
            boolean unchanged = entry.getValue().contains(Manifest.checksum(file));
            if (isAmong(file, inputs)) {
                kept.put(entry.getKey(), entry.getValue());
                if (unchanged) {
                    ours.add(entry.getKey());
                }
            } else if (unchanged) {
                Files.delete(file);
            } else if (entry.getKey().equals(FAILURES)) {
                setAside(file);
            }
        }
        manifest.reset(kept);
        if (!ours.contains(FAILURES) && isAmong(root.resolve(FAILURES), inputs)) {
            failuresName = NEW_FAILURES;
            note(root.resolve(FAILURES) + " has your edits and stays as it is. This run's failures go to "
                    + NEW_FAILURES + ".");
        }
    }

    private void setAside(Path edited) throws IOException {
        Path aside = root.resolve("failures.edited.csv");
        for (int number = 2; Files.exists(aside, NOFOLLOW_LINKS); number++) {
            aside = root.resolve("failures.edited-" + number + ".csv");
        }
        Files.move(edited, aside);
        note(edited + " was edited after the last run, and is kept as " + aside.getFileName() + ".");
    }

    private void refuseFilesInTheWay() {
        for (String name : Reports.FILES) {
            String used = name.equals(FAILURES) ? failuresName : name;
            if (!ours.contains(used) && Files.exists(root.resolve(used), NOFOLLOW_LINKS)) {
                throw inTheWay(used);
            }
        }
        for (String name : Reports.FOLDERS) {
            if (Files.exists(root.resolve(name), NOFOLLOW_LINKS)
                    && !Files.isDirectory(root.resolve(name), NOFOLLOW_LINKS)) {
                throw inTheWay(name);
            }
        }
    }

    /** The manifest may be writable in a folder that takes no new file. */
    private void proveWritable() throws IOException {
        Path proof = root.resolve(".stencil-tck-" + Long.toHexString(System.nanoTime()) + ".part");
        Files.delete(Files.createFile(proof));
    }

    /** A link, to the file or to a folder on the way, could lead anywhere. */
    private boolean isPlainFileInside(String name) {
        return foldersOf(name).stream().allMatch(folder -> Files.isDirectory(folder, NOFOLLOW_LINKS))
                && Files.isRegularFile(root.resolve(name), NOFOLLOW_LINKS);
    }

    private void makeFoldersFor(String name) throws IOException {
        for (Path folder : foldersOf(name)) {
            if (!checkedFolders.contains(folder) && !Files.isDirectory(folder, NOFOLLOW_LINKS)) {
                Files.createDirectory(folder);
            }
            checkedFolders.add(folder);
        }
    }

    private List<Path> foldersOf(String name) {
        return IntStream.iterate(name.indexOf('/'), i -> i >= 0, i -> name.indexOf('/', i + 1))
                .mapToObj(i -> root.resolve(name.substring(0, i)))
                .toList();
    }

    private static boolean isAmong(Path file, List<Path> inputs) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(input) && Files.exists(file) && Files.isSameFile(file, input)) {
                return true;
            }
        }
        return false;
    }

    static CannotRunException cannotWrite(String what, IOException e) {
        return new CannotRunException(
                "Cannot write " + what + ": " + FileTrouble.cause(e) + ". Mend that, or " + CURE, e);
    }

    private CannotRunException inTheWay(String name) {
        return new CannotRunException(root.resolve(name)
                + " is in the way: stencil-tck did not write it, or it was changed since. Move it away, or " + CURE);
    }
}
