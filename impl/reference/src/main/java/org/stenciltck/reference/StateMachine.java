package org.stenciltck.reference;

import static org.stenciltck.spi.Gl.GL_BACK;
import static org.stenciltck.spi.Gl.GL_DECR_WRAP;
import static org.stenciltck.spi.Gl.GL_FRONT;
import static org.stenciltck.spi.Gl.GL_FRONT_AND_BACK;
import static org.stenciltck.spi.Gl.GL_INCR_WRAP;
import static org.stenciltck.spi.Gl.GL_INVALID_ENUM;
import static org.stenciltck.spi.Gl.GL_NO_ERROR;
import static org.stenciltck.spi.Gl.GL_STENCIL_BACK_FAIL;
import static org.stenciltck.spi.Gl.GL_STENCIL_BACK_FUNC;
import static org.stenciltck.spi.Gl.GL_STENCIL_BACK_PASS_DEPTH_FAIL;
import static org.stenciltck.spi.Gl.GL_STENCIL_BACK_PASS_DEPTH_PASS;
import static org.stenciltck.spi.Gl.GL_STENCIL_BACK_REF;
import static org.stenciltck.spi.Gl.GL_STENCIL_BACK_VALUE_MASK;
import static org.stenciltck.spi.Gl.GL_STENCIL_BACK_WRITEMASK;
import static org.stenciltck.spi.Gl.GL_STENCIL_BITS;
import static org.stenciltck.spi.Gl.GL_STENCIL_CLEAR_VALUE;
import static org.stenciltck.spi.Gl.GL_STENCIL_FAIL;
import static org.stenciltck.spi.Gl.GL_STENCIL_FUNC;
import static org.stenciltck.spi.Gl.GL_STENCIL_PASS_DEPTH_FAIL;
import static org.stenciltck.spi.Gl.GL_STENCIL_PASS_DEPTH_PASS;
import static org.stenciltck.spi.Gl.GL_STENCIL_REF;
import static org.stenciltck.spi.Gl.GL_STENCIL_VALUE_MASK;
import static org.stenciltck.spi.Gl.GL_STENCIL_WRITEMASK;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.stenciltck.spi.Profile;
import org.stenciltck.spi.StencilContext;
import org.stenciltck.spi.Trait;

/** The stencil state: the calls that set it, the errors that they raise, and the queries that read it back. */
public abstract class StateMachine implements StencilContext {
    protected final Profile profile;
    protected final BitSet enabled = new BitSet();
    protected Surface surface;
    protected Side front = Side.INITIAL;
    protected Side back = Side.INITIAL;
    protected int clearValue;
    protected int error = GL_NO_ERROR;

    StateMachine(Setup setup) {
        this.profile = setup.profile();
        this.surface = setup.newSurface(setup.wanted());
    }

    /** Runs a call that sets state, unless Begin/End forbids it or a display list takes it for later. */
    protected abstract void submit(Runnable call);

    @Override
    public void enable(int cap) {
        submit(() -> enabled.set(cap));
    }

    @Override
    public void disable(int cap) {
        submit(() -> enabled.clear(cap));
    }

    @Override
    public void stencilFunc(int func, int ref, int mask) {
        submit(() -> setTest(GL_FRONT_AND_BACK, func, ref, mask));
    }

    @Override
    public void stencilFuncSeparate(int face, int func, int ref, int mask) {
        submit(() -> setTest(face, func, ref, mask));
    }

    @Override
    public void stencilOp(int sfail, int dpfail, int dppass) {
        submit(() -> setActions(GL_FRONT_AND_BACK, sfail, dpfail, dppass));
    }

    @Override
    public void stencilOpSeparate(int face, int sfail, int dpfail, int dppass) {
        submit(() -> setActions(face, sfail, dpfail, dppass));
    }

    @Override
    public void stencilMask(int mask) {
        submit(() -> change(GL_FRONT_AND_BACK, side -> side.withWriteMask(mask)));
    }

    @Override
    public void stencilMaskSeparate(int face, int mask) {
        submit(() -> change(face, side -> side.withWriteMask(mask)));
    }

    @Override
    public void clearStencil(int value) {
        submit(() -> clearValue = value);
    }

    protected void setTest(int face, int func, int ref, int mask) {
        ifComparison(func, comparison -> change(face, side -> side.withTest(comparison, ref, mask)));
    }

    final void ifComparison(int token, Consumer<Comparison> use) {
        Comparison.of(token).ifPresentOrElse(use, () -> raise(GL_INVALID_ENUM));
    }

    protected void setActions(int face, int sfail, int dpfail, int dppass) {
        List<Action> actions = Stream.of(sfail, dpfail, dppass)
                .flatMap(token -> action(token).stream())
                .toList();
        if (actions.size() == Outcome.values().length) {
            change(face, side -> side.withActions(actions.get(0), actions.get(1), actions.get(2)));
        } else {
            raise(GL_INVALID_ENUM);
        }
    }

    protected Optional<Action> action(int token) {
        boolean wraps = token == GL_INCR_WRAP || token == GL_DECR_WRAP;
        return wraps && !profile.has(Trait.WRAP) ? Optional.empty() : Action.of(token);
    }

    protected void change(int face, UnaryOperator<Side> change) {
        switch (face) {
            case GL_FRONT -> front = change.apply(front);
            case GL_BACK -> back = change.apply(back);
            case GL_FRONT_AND_BACK -> {
                front = change.apply(front);
                back = change.apply(back);
            }
            default -> raise(GL_INVALID_ENUM);
        }
    }

    /** The first error stays until it is read. */
    protected void raise(int code) {
        if (error == GL_NO_ERROR) {
            error = code;
        }
    }

    @Override
    public int getError() {
        int code = error;
        error = GL_NO_ERROR;
        return code;
    }

    /** Returns 2^n-1 for the surface that is bound now. */
    protected int max() {
        return surface.format.max();
    }

    /** The ref is clamped when it is used, so it follows the bound surface (ref.clamp-on-use). */
    protected int clamp(int ref) {
        return Math.max(0, Math.min(ref, max()));
    }

    @Override
    public boolean isEnabled(int cap) {
        return enabled.get(cap);
    }

    @Override
    public int getInteger(int name) {
        return query(name);
    }

    @Override
    public float getFloat(int name) {
        return (float) Integer.toUnsignedLong(query(name));
    }

    @Override
    public boolean getBoolean(int name) {
        return query(name) != 0;
    }

    protected int query(int name) {
        return switch (name) {
            case GL_STENCIL_FUNC -> front.func().token();
            case GL_STENCIL_REF -> clamp(front.ref());
            case GL_STENCIL_VALUE_MASK -> front.valueMask();
            case GL_STENCIL_FAIL -> front.sfail().token();
            case GL_STENCIL_PASS_DEPTH_FAIL -> front.dpfail().token();
            case GL_STENCIL_PASS_DEPTH_PASS -> front.dppass().token();
            case GL_STENCIL_WRITEMASK -> front.writeMask();
            case GL_STENCIL_BACK_FUNC -> back.func().token();
            case GL_STENCIL_BACK_REF -> clamp(back.ref());
            case GL_STENCIL_BACK_VALUE_MASK -> back.valueMask();
            case GL_STENCIL_BACK_FAIL -> back.sfail().token();
            case GL_STENCIL_BACK_PASS_DEPTH_FAIL -> back.dpfail().token();
            case GL_STENCIL_BACK_PASS_DEPTH_PASS -> back.dppass().token();
            case GL_STENCIL_BACK_WRITEMASK -> back.writeMask();
            case GL_STENCIL_CLEAR_VALUE -> clearValue;
            case GL_STENCIL_BITS -> surface.format.stencilBits();
            default -> throw new IllegalArgumentException("the SPI has no query 0x" + Integer.toHexString(name));
        };
    }
}
