package org.stenciltck.reference;

import static org.stenciltck.spi.Gl.GL_STENCIL_BACK_WRITEMASK;
import static org.stenciltck.spi.Gl.GL_STENCIL_BITS;
import static org.stenciltck.spi.Gl.GL_STENCIL_CLEAR_VALUE;

/** Reads the state back. */
public abstract class Queries extends StateMachine {
    public final Rule<Integer, Integer> query = rules.rule("query", Queries::queryClause, this::read);

    public final Rule<Integer, Boolean> enabledQuery = rules.rule("enabled query", cap -> "get.enabled", enabled::get);

    public final Rule<Integer, Float> floatQuery = rules.rule(
            "float query", name -> "get.other-types", name -> (float) Integer.toUnsignedLong(query.apply(name)));

    public final Rule<Integer, Boolean> booleanQuery =
            rules.rule("boolean query", name -> "get.other-types", name -> query.apply(name) != 0);

    /** A query gives the ref as a draw would use it. */
    public final Rule<Integer, Integer> queriedRef =
            rules.rule("queried ref", ref -> (ref & ~max()) != 0 ? "ref.query-clamped" : "", clamp::apply);

    Queries(Setup setup) {
        super(setup);
        for (Field field : Field.values()) {
            query.touches(field.initialClause(), name -> field.isReadBy(name) && read(name) == Side.INITIAL.get(field));
        }
        enabledQuery.touches("initial.disabled", cap -> !enabled.get(cap));
    }

    private int read(int name) {
        if (name == GL_STENCIL_CLEAR_VALUE) {
            return clearValue;
        } else if (name == GL_STENCIL_BITS) {
            return surface.format.stencilBits();
        }
        Field field = Field.readBy(name)
                .orElseThrow(() -> new IllegalArgumentException("the SPI has no query 0x" + Integer.toHexString(name)));
        int value = (name == field.frontQuery ? front : back).get(field);
        return field == Field.REF ? queriedRef.apply(value) : value;
    }

    /** Returns the clause that says what a query reads. */
    public static String queryClause(int name) {
        return switch (name) {
            case GL_STENCIL_CLEAR_VALUE -> "get.clear-value";
            case GL_STENCIL_BITS -> "get.bits";
            case GL_STENCIL_BACK_WRITEMASK -> "write-mask.two-sets";
            default ->
                Field.readBy(name)
                        .map(field -> (name == field.frontQuery ? "get." : "get.back-") + Rules.id(field))
                        .orElse("");
        };
    }

    @Override
    public boolean isEnabled(int cap) {
        return enabledQuery.apply(cap);
    }

    @Override
    public int getInteger(int name) {
        return query.apply(name);
    }

    @Override
    public float getFloat(int name) {
        return floatQuery.apply(name);
    }

    @Override
    public boolean getBoolean(int name) {
        return booleanQuery.apply(name);
    }
}
