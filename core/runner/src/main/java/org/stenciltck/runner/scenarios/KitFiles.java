package org.stenciltck.runner.scenarios;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.stream.Stream;
import org.stenciltck.calls.Resources;

/** The kit's features, tables and step classes on the class path, in a jar or in a folder. */
public final class KitFiles {
    private static final ClassLoader LOADER = KitFiles.class.getClassLoader();

    private KitFiles() {}

    /** Returns the sorted names of the files under a folder, relative to it. The anchor is one of them. */
    static List<String> under(String folder, String anchor) {
        URL url = requireNonNull(LOADER.getResource(folder + anchor), folder + " is not on the class path");
        try {
            if (url.openConnection() instanceof JarURLConnection connection) {
                return connection.getJarFile().stream()
                        .map(JarEntry::getName)
                        .filter(name -> name.startsWith(folder) && !name.endsWith("/"))
                        .map(name -> name.substring(folder.length()))
                        .sorted()
                        .toList();
            }
            Path root = requireNonNull(Path.of(url.toURI()).getParent());
            try (Stream<Path> paths = Files.walk(root)) {
                return paths.filter(Files::isRegularFile)
                        .map(file -> root.relativize(file).toString().replace('\\', '/'))
                        .sorted()
                        .toList();
            }
        } catch (IOException | URISyntaxException e) {
            throw Resources.damaged(e);
        }
    }

    public static String version() {
        return Resources.text(KitFiles.class, "version.txt").strip();
    }

    static String text(String name) {
        return Resources.text(KitFiles.class, "/" + name);
    }

    /** Returns the classes of a package, of which the anchor is one. */
    static Stream<Class<?>> classesBeside(Class<?> anchor) {
        String folder = anchor.getPackageName().replace('.', '/') + "/";
        return under(folder, anchor.getSimpleName() + ".class").stream()
                .map(file ->
                        Class.forName(anchor.getModule(), (folder + file.replace(".class", "")).replace('/', '.')));
    }
}
