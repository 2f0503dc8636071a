package org.stenciltck.reports.reproduce;

import java.util.List;

/** What differs between a reproducer in C and one in JavaScript. Their support code has the same names. */
sealed interface Language permits CProgram, WebGlPage {
    String extension();

    /** Translates C source that has GL's calls and tokens, and no string. */
    String translate(String source);

    /** Returns the arguments that hand vertices to a draw. */
    String vertices(int count, String coordinates);

    String clearBufferiv(int stencil);

    String declareSurface(String name);

    /** Returns the name of the surface that came with the context. */
    String defaultSurface();

    /** Returns whether a context can be asked for a stencil buffer without a depth buffer. */
    boolean opensStencilAlone();

    /** Returns a string literal that nothing in the text can break out of. */
    String literal(String text);

    /**
     * Returns the whole file.
     *
     * @param story lines for its head, without control characters
     */
    String program(String fileName, List<String> story, List<String> statements);
}
