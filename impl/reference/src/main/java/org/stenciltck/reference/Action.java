package org.stenciltck.reference;

import static org.stenciltck.spi.Gl.GL_DECR;
import static org.stenciltck.spi.Gl.GL_DECR_WRAP;
import static org.stenciltck.spi.Gl.GL_INCR;
import static org.stenciltck.spi.Gl.GL_INCR_WRAP;
import static org.stenciltck.spi.Gl.GL_INVERT;
import static org.stenciltck.spi.Gl.GL_KEEP;
import static org.stenciltck.spi.Gl.GL_REPLACE;
import static org.stenciltck.spi.Gl.GL_ZERO;

import java.util.Optional;

/** The eight things that can happen to a stored value. */
public enum Action {
    KEEP(GL_KEEP),
    ZERO(GL_ZERO),
    REPLACE(GL_REPLACE),
    INCR(GL_INCR),
    DECR(GL_DECR),
    INVERT(GL_INVERT),
    INCR_WRAP(GL_INCR_WRAP),
    DECR_WRAP(GL_DECR_WRAP);

    private final int token;

    Action(int token) {
        this.token = token;
    }

    public static Optional<Action> of(int token) {
        for (Action each : values()) {
            if (each.token == token) {
                return Optional.of(each);
            }
        }
        return Optional.empty();
    }

    public int token() {
        return token;
    }

    boolean counts() {
        return this == INCR || this == DECR || this == INCR_WRAP || this == DECR_WRAP;
    }

    /** Returns the new value, from the stored one, the clamped ref and the largest value, 2^n-1. */
    public int apply(int stored, int ref, int max) {
        return switch (this) {
            case KEEP -> stored;
            case ZERO -> 0;
            case REPLACE -> ref;
            case INCR -> Math.min(stored + 1, max);
            case DECR -> Math.max(stored - 1, 0);
            case INVERT -> ~stored & max;
            case INCR_WRAP -> (stored + 1) & max;
            case DECR_WRAP -> (stored - 1) & max;
        };
    }
}
