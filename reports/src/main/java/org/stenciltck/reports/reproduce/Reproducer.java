package org.stenciltck.reports.reproduce;

import java.util.Optional;
import org.stenciltck.reports.result.Finding;
import org.stenciltck.reports.result.Run;

/**
 * A stand-alone program that shows a finding: C on EGL for native profiles, one HTML page for WebGL.
 *
 * @param fileName its name under {@code reproducers/}
 */
public record Reproducer(String fileName, String text) {
    public static final String FOLDER = "reproducers/";

    /** Returns the reproducer of a finding's first scenario; none if that left no calls to replay. */
    public static Optional<Reproducer> of(Run run, Finding finding) {
        return Optional.empty();
    }
}
