package org.stenciltck.calls;

import static org.stenciltck.spi.Gl.GL_STENCIL_BACK_FUNC;
import static org.stenciltck.spi.Gl.GL_STENCIL_BACK_REF;
import static org.stenciltck.spi.Gl.GL_STENCIL_BACK_VALUE_MASK;
import static org.stenciltck.spi.Gl.GL_STENCIL_BACK_WRITEMASK;
import static org.stenciltck.spi.Gl.GL_STENCIL_BITS;
import static org.stenciltck.spi.Gl.GL_STENCIL_CLEAR_VALUE;
import static org.stenciltck.spi.Gl.GL_STENCIL_FUNC;
import static org.stenciltck.spi.Gl.GL_STENCIL_REF;
import static org.stenciltck.spi.Gl.GL_STENCIL_VALUE_MASK;
import static org.stenciltck.spi.Gl.GL_STENCIL_WRITEMASK;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** What an argument means, which decides how it is written and read. Every kind is held in an {@code int}. */
public enum Parameter {
    FUNC("NEVER LESS EQUAL LEQUAL GREATER NOTEQUAL GEQUAL ALWAYS"),
    ACTION("KEEP ZERO REPLACE INCR DECR INVERT INCR_WRAP DECR_WRAP"),
    FACE("FRONT BACK FRONT_AND_BACK"),
    WINDING("CW CCW"),
    SWITCH("STENCIL_TEST DEPTH_TEST SCISSOR_TEST CULL_FACE"),
    PRIMITIVE("POINTS LINES LINE_LOOP LINE_STRIP TRIANGLES TRIANGLE_STRIP TRIANGLE_FAN"),
    POLYGON_MODE("POINT LINE FILL"),
    LIST_MODE("COMPILE COMPILE_AND_EXECUTE"),
    QUERY("STENCIL_FUNC STENCIL_REF STENCIL_VALUE_MASK STENCIL_FAIL STENCIL_PASS_DEPTH_FAIL STENCIL_PASS_DEPTH_PASS"
            + " STENCIL_WRITEMASK STENCIL_BACK_FUNC STENCIL_BACK_REF STENCIL_BACK_VALUE_MASK STENCIL_BACK_FAIL"
            + " STENCIL_BACK_PASS_DEPTH_FAIL STENCIL_BACK_PASS_DEPTH_PASS STENCIL_BACK_WRITEMASK"
            + " STENCIL_CLEAR_VALUE STENCIL_BITS"),
    ERROR("NO_ERROR INVALID_ENUM INVALID_VALUE INVALID_OPERATION"),
    /** Several of these tokens at once. */
    BUFFERS("COLOR_BUFFER_BIT DEPTH_BUFFER_BIT STENCIL_BUFFER_BIT"),
    INTEGER(""),
    MASK(""),
    /** 0 or 1. */
    BOOLEAN(""),
    /** {@code 0xRRGGBB}. */
    COLOR(""),
    /** The bits of a {@code float}. */
    FLOAT("");

    private final String names;

    Parameter(String names) {
        this.names = names;
    }

    /** Returns the names of the legal tokens, without {@code GL_}; none for a kind of number. */
    public List<String> tokenNames() {
        return names.isEmpty() ? List.of() : List.of(names.split(" ", -1));
    }

    /** Returns the values of the legal tokens. */
    public List<Integer> tokens() {
        return List.copyOf(Tokens.of(this).keySet());
    }

    /** Returns the name of a token that is legal here, without {@code GL_}. */
    public Optional<String> nameOf(int value) {
        return Optional.ofNullable(Tokens.of(this).get(value));
    }

    /** Writes a value as it would stand in C source. */
    public String source(int value) {
        return switch (this) {
            case INTEGER -> Integer.toString(value);
            case BOOLEAN -> value == 0 ? "GL_FALSE" : "GL_TRUE";
            case FLOAT -> Float.toString(Float.intBitsToFloat(value));
            case BUFFERS -> bits(value);
            default -> nameOf(value).map(name -> "GL_" + name).orElseGet(() -> Numbers.hex(value));
        };
    }

    private String bits(int value) {
        StringJoiner parts = new StringJoiner(" | ").setEmptyValue("0");
        int unnamed = value;
        for (int bit : tokens()) {
            if ((value & bit) != 0) {
                parts.add("GL_" + nameOf(bit).orElseThrow());
                unnamed &= ~bit;
            }
        }
        return (unnamed == 0 ? parts : parts.add(Numbers.hex(unnamed))).toString();
    }

    /** Returns what kind of value a query gives. */
    public static Parameter answerTo(int query) {
        return switch (query) {
            case GL_STENCIL_FUNC, GL_STENCIL_BACK_FUNC -> FUNC;
            case GL_STENCIL_REF, GL_STENCIL_BACK_REF, GL_STENCIL_CLEAR_VALUE, GL_STENCIL_BITS -> INTEGER;
            case GL_STENCIL_VALUE_MASK, GL_STENCIL_BACK_VALUE_MASK, GL_STENCIL_WRITEMASK, GL_STENCIL_BACK_WRITEMASK ->
                MASK;
            default -> ACTION;
        };
    }
}
