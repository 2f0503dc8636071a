package org.stenciltck.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stenciltck.calls.Connector;
import org.stenciltck.calls.DirectConnection;
import org.stenciltck.calls.Spelling;
import org.stenciltck.reference.ReferenceProvider;
import org.stenciltck.remote.JarChild;
import org.stenciltck.remote.ProcessConnector;
import org.stenciltck.spi.CannotRunException;
import org.stenciltck.spi.Profile;
import org.stenciltck.webgl.WebGlConnector;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The part of the command line that says which implementation to certify. */
final class Target {
    private static final List<String> KINDS = List.of("reference", "egl", "webgl", "jar", "exec");
    private static final List<String> EGL_APIS = List.of("gl", "gl-core", "gles");
    private static final List<String> WEBGL_APIS = List.of("webgl2", "webgl1");

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "TARGET",
            completionCandidates = Kinds.class,
            description = "reference (the default), egl, webgl, jar or exec.")
    private String kind = "reference";

    @Parameters(
            index = "1..*",
            paramLabel = "ARGUMENT",
            description = "For jar, the file. For exec, the command, after --.")
    private List<String> arguments = new ArrayList<>();

    @Option(
            names = "--profile",
            paramLabel = "P",
            description =
                    "For reference: gl1.1 to gl4.6 (the default), gl3.1-core to gl4.6-core, es2.0 to es3.2, webgl1 or webgl2.")
    private @Nullable String profile;

    @Option(
            names = "--api",
            paramLabel = "API",
            completionCandidates = Apis.class,
            description = "For egl: gl (the default), gl-core or gles. For webgl: webgl2 (the default) or webgl1.")
    private @Nullable String api;

    @Option(
            names = "--egl-library",
            paramLabel = "FILE",
            description = "For egl: the EGL library, if not the system's.")
    private @Nullable Path eglLibrary;

    @Option(names = "--browser", paramLabel = "FILE", description = "For webgl: Chromium or Chrome, if not on PATH.")
    private @Nullable Path browser;

    @Option(names = "--driver", paramLabel = "FILE", description = "For webgl: chromedriver, if not on PATH.")
    private @Nullable Path driver;

    static final class Kinds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return KINDS.iterator();
        }
    }

    static final class Apis implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.concat(EGL_APIS.stream(), WEBGL_APIS.stream()).iterator();
        }
    }

    Connector connector(Duration timeout) {
        refuseStrayWords();
        return switch (kind) {
            case "egl" ->
                ProcessConnector.java(
                        EglChild.class,
                        eglLibrary == null
                                ? List.of(api(EGL_APIS))
                                : List.of(
                                        api(EGL_APIS),
                                        eglLibrary.toAbsolutePath().toString()),
                        timeout);
            case "webgl" -> new WebGlConnector(api(WEBGL_APIS).equals("webgl1") ? 1 : 2, browser, driver, timeout);
            case "jar" -> ProcessConnector.java(JarChild.class, arguments, timeout);
            case "exec" -> new ProcessConnector(arguments, timeout);
            default -> {
                Profile chosen = profile == null ? ReferenceProvider.DEFAULT_PROFILE : Profile.parse(profile);
                yield () -> new DirectConnection(new ReferenceProvider(chosen));
            }
        };
    }

    /** The reference engine cannot crash or be flaky, so it runs in this process, and once. */
    boolean isReference() {
        return kind.equals("reference");
    }

    /** A browser is several processes by itself. */
    int coresPerJob() {
        return kind.equals("webgl") ? 4 : 1;
    }

    /** Returns the words that name this target again. */
    List<String> words() {
        List<String> words = new ArrayList<>(List.of(kind));
        options().forEach((name, value) -> words.addAll(List.of(name, value)));
        if (kind.equals("exec")) {
            words.add("--");
        }
        words.addAll(arguments);
        return words;
    }

    private Map<String, String> options() {
        Map<String, String> given = new LinkedHashMap<>();
        BiConsumer<String, @Nullable Object> put =
                (name, value) -> Optional.ofNullable(value).ifPresent(present -> given.put(name, present.toString()));
        put.accept("--profile", profile);
        put.accept("--api", api);
        put.accept("--egl-library", eglLibrary);
        put.accept("--browser", browser);
        put.accept("--driver", driver);
        return given;
    }

    private String api(List<String> known) {
        if (api != null && !known.contains(api)) {
            throw new CannotRunException(kind + " has no API '" + api + "'. Use " + String.join(", ", known) + ".");
        }
        return api == null ? known.get(0) : api;
    }

    private void refuseStrayWords() {
        if (!KINDS.contains(kind)) {
            throw new CannotRunException("There is no target '" + kind + "'." + Spelling.hint(kind, KINDS)
                    + " Use reference, egl, webgl, jar FILE or exec -- COMMAND.");
        }
        Set<String> allowed = switch (kind) {
            case "reference" -> Set.of("--profile");
            case "egl" -> Set.of("--api", "--egl-library");
            case "webgl" -> Set.of("--api", "--browser", "--driver");
            default -> Set.of();
        };
        for (String option : options().keySet()) {
            if (!allowed.contains(option)) {
                throw new CannotRunException(option + " is not for the target " + kind
                        + ". Leave it out; 'stencil-tck certify --help' says which target takes it.");
            }
        }
        if (kind.equals("exec") ? arguments.isEmpty() : arguments.size() != (kind.equals("jar") ? 1 : 0)) {
            throw new CannotRunException(
                    switch (kind) {
                        case "exec" -> "exec needs a command. Write it as in: stencil-tck certify exec -- ./my-adapter";
                        case "jar" -> "jar needs one file. Write it as in: stencil-tck certify jar my-provider.jar";
                        default ->
                            kind + " takes no argument, but got '" + arguments.get(0)
                                    + "'. Options have names, as in --api gles or --profile es2.0.";
                    });
        }
    }
}
