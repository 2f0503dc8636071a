package org.stenciltck.reports.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.stream.Stream;

/** Style sheets, scripts and icons from the class path. */
final class Assets {
    private Assets() {}

    static byte[] bytes(Class<?> owner, String name) {
        try (InputStream in = requireNonNull(owner.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the text of this package's resources, one after another. */
    static String text(String... names) {
        return Stream.of(names)
                .map(name -> new String(bytes(Assets.class, name), UTF_8))
                .collect(joining("\n"));
    }

    static String dataUrl(String type, byte[] content) {
        return "data:" + type + ";base64," + Base64.getEncoder().encodeToString(content);
    }
}
