package org.stenciltck.reference;

import static org.stenciltck.spi.Gl.GL_BACK;
import static org.stenciltck.spi.Gl.GL_CCW;
import static org.stenciltck.spi.Gl.GL_DECR_WRAP;
import static org.stenciltck.spi.Gl.GL_FILL;
import static org.stenciltck.spi.Gl.GL_FRONT;
import static org.stenciltck.spi.Gl.GL_INCR_WRAP;
import static org.stenciltck.spi.Gl.GL_INVALID_ENUM;
import static org.stenciltck.spi.Gl.GL_INVALID_OPERATION;
import static org.stenciltck.spi.Gl.GL_NO_ERROR;

import java.util.BitSet;
import java.util.function.UnaryOperator;
import org.stenciltck.reference.StateCall.Kind;
import org.stenciltck.spi.Profile;
import org.stenciltck.spi.StencilContext;
import org.stenciltck.spi.Trait;

/** The state of a context, the calls that set it, and the errors that they raise. */
public abstract class StateMachine implements StencilContext {
    public final Rules rules = new Rules();
    public final Profile profile;

    public final BitSet enabled = new BitSet();
    public Surface surface;
    public Side front = Side.INITIAL;
    public Side back = Side.INITIAL;
    public int clearValue;
    public int error = GL_NO_ERROR;
    public boolean insideBeginEnd;

    public Comparison depthFunc = Comparison.LESS;
    public boolean depthWrites = true;
    /** The bits of a colour that a write may change. */
    public int colorWrites = 0xFFFFFF;

    public Box scissorBox;
    public int culledFace = GL_BACK;
    public int frontWinding = GL_CCW;
    public int polygonMode = GL_FILL;

    /** The error that a call gives, if any. */
    public final Rule<StateCall, Integer> refusal = rules.rule("refusal", this::refusalClause, this::refuse);

    /** A call that is not refused changes the state that it names. */
    public final Step<StateCall> store = rules.step("store", this::storeClause, this::set);

    /** The first error stays until it is read. */
    public final Step<Integer> raise = rules.step("raise", code -> "error.flag", code -> {
        error = error == GL_NO_ERROR ? code : error;
    });

    /** Reading an error clears it. */
    public final Rule<Integer, Integer> readError =
            rules.rule("read error", code -> code == GL_NO_ERROR ? "" : "error.flag", code -> {
                error = GL_NO_ERROR;
                return code;
            });

    /** A call either raises an error or takes effect, never both. */
    public final Step<StateCall> execute =
            rules.step("execute", call -> refuse(call) == GL_NO_ERROR ? "" : "error.no-effect", call -> {
                int code = refusal.apply(call);
                if (code == GL_NO_ERROR) {
                    store.run(call);
                } else {
                    raise.run(code);
                }
            });

    /** The ref is clamped when it is used, so it follows the bound surface. */
    public final Rule<Integer, Integer> clamp = rules.rule(
            "clamp",
            ref -> ref < 0 ? "ref.clamp-low" : ref > max() ? "ref.clamp-high" : "",
            ref -> Math.max(0, Math.min(ref, max())));

    StateMachine(Setup setup) {
        this.profile = setup.profile();
        this.surface = setup.newSurface(setup.wanted());
        this.scissorBox = surface.whole();
        clamp.statedBy("ref.range-follows-bits");
        clamp.touches("ref.range-follows-bits", ref -> max() != 0xFF && ref > Math.min(max(), 0xFF));
        refusal.touches("face.accepts-three", call -> call.separate() && refuse(call) == GL_NO_ERROR);
        refusal.touches("outcome.dpfail", call -> call.kind() == Kind.DEPTH_FUNC);
        refusal.touches("version.func-separate", call -> call.separate() && call.kind() == Kind.FUNC);
        refusal.touches("version.op-separate", call -> call.separate() && call.kind() == Kind.OP);
        store.touches("face.func-equals-separate", call -> storeClause(call).equals("face.func-sets-both"));
    }

    /** Takes a call that sets state, now or, in a display list, for later. */
    abstract void submit(StateCall call);

    /** Returns 2^n-1 for the surface that is bound now. */
    public int max() {
        return surface.max;
    }

    /** Returns whether a mask lacks any of the n bits. */
    public boolean narrows(int mask) {
        return (~mask & max()) != 0;
    }

    private int refuse(StateCall call) {
        if (insideBeginEnd) {
            return GL_INVALID_OPERATION;
        }
        boolean known = switch (call.kind()) {
            case FUNC, DEPTH_FUNC -> Comparison.of(call.value(0)).isPresent();
            case OP -> call.values().stream().allMatch(this::isAction);
            default -> true;
        };
        return known && call.hasLegalFace() ? GL_NO_ERROR : GL_INVALID_ENUM;
    }

    private boolean isAction(int token) {
        boolean wraps = token == GL_INCR_WRAP || token == GL_DECR_WRAP;
        return Action.of(token).isPresent() && (!wraps || profile.has(Trait.WRAP));
    }

    private String refusalClause(StateCall call) {
        boolean legal = refuse(call) == GL_NO_ERROR;
        String func = call.separate() ? "error.func-separate" : "error.func";
        return switch (call.kind()) {
            case FUNC ->
                insideBeginEnd
                        ? func + "-begin-end"
                        : legal
                                ? (call.value(1) < 0 ? "call.argument-ranges" : "func.accepts-eight")
                                : call.hasLegalFace() ? func + "-enum" : "error.func-face";
            case OP ->
                insideBeginEnd
                        ? "error.op-begin-end"
                        : legal ? "op.accepts-eight" : call.hasLegalFace() ? "error.op-action" : "error.op-face";
            default -> insideBeginEnd ? "error.other-begin-end" : call.hasLegalFace() ? "" : "error.mask-face";
        };
    }

    private void set(StateCall call) {
        int value = call.value(0);
        switch (call.kind()) {
            case FUNC, OP, MASK -> change(call.face(), call::applyTo);
            case CLEAR_VALUE -> clearValue = value;
            case ENABLE, DISABLE -> enabled.set(value, call.kind() == Kind.ENABLE);
            case DEPTH_FUNC -> depthFunc = Comparison.of(value).orElse(depthFunc);
            case DEPTH_MASK -> depthWrites = value != 0;
            case COLOR_MASK -> colorWrites = value;
            case SCISSOR -> scissorBox = new Box(value, call.value(1), call.value(2), call.value(3));
            case CULL_FACE -> culledFace = value;
            case FRONT_FACE -> frontWinding = value;
            case POLYGON_MODE -> polygonMode = value;
        }
    }

    /** Changes the sets that a face names. */
    public void change(int face, UnaryOperator<Side> change) {
        front = face == GL_BACK ? front : change.apply(front);
        back = face == GL_FRONT ? back : change.apply(back);
    }

    private String storeClause(StateCall call) {
        String face = call.face() == GL_FRONT ? "front" : call.face() == GL_BACK ? "back" : "both";
        boolean rejoins = !front.equals(back);
        return switch (call.kind()) {
            case FUNC -> call.separate() ? "face.func-" + face : rejoins ? "face.func-sets-both" : "";
            case OP -> call.separate() ? "face.op-" + face : rejoins ? "face.op-equals-separate" : "";
            case MASK -> call.separate() || rejoins ? "write-mask.two-sets" : "";
            default -> "";
        };
    }

    @Override
    public int getError() {
        return readError.apply(error);
    }

    @Override
    public void enable(int cap) {
        submit(StateCall.of(Kind.ENABLE, cap));
    }

    @Override
    public void disable(int cap) {
        submit(StateCall.of(Kind.DISABLE, cap));
    }

    @Override
    public void stencilFunc(int func, int ref, int mask) {
        submit(StateCall.of(Kind.FUNC, func, ref, mask));
    }

    @Override
    public void stencilFuncSeparate(int face, int func, int ref, int mask) {
        submit(StateCall.of(Kind.FUNC, func, ref, mask).forFace(face));
    }

    @Override
    public void stencilOp(int sfail, int dpfail, int dppass) {
        submit(StateCall.of(Kind.OP, sfail, dpfail, dppass));
    }

    @Override
    public void stencilOpSeparate(int face, int sfail, int dpfail, int dppass) {
        submit(StateCall.of(Kind.OP, sfail, dpfail, dppass).forFace(face));
    }

    @Override
    public void stencilMask(int mask) {
        submit(StateCall.of(Kind.MASK, mask));
    }

    @Override
    public void stencilMaskSeparate(int face, int mask) {
        submit(StateCall.of(Kind.MASK, mask).forFace(face));
    }

    @Override
    public void clearStencil(int value) {
        submit(StateCall.of(Kind.CLEAR_VALUE, value));
    }

    @Override
    public void depthFunc(int func) {
        submit(StateCall.of(Kind.DEPTH_FUNC, func));
    }

    @Override
    public void depthMask(boolean write) {
        submit(StateCall.of(Kind.DEPTH_MASK, write ? 1 : 0));
    }

    @Override
    public void colorMask(boolean red, boolean green, boolean blue, boolean alpha) {
        submit(StateCall.of(Kind.COLOR_MASK, (red ? 0xFF0000 : 0) | (green ? 0x00FF00 : 0) | (blue ? 0x0000FF : 0)));
    }

    @Override
    public void scissor(int x, int y, int width, int height) {
        submit(StateCall.of(Kind.SCISSOR, x, y, width, height));
    }

    @Override
    public void cullFace(int face) {
        submit(StateCall.of(Kind.CULL_FACE, face));
    }

    @Override
    public void frontFace(int winding) {
        submit(StateCall.of(Kind.FRONT_FACE, winding));
    }

    @Override
    public void polygonMode(int face, int mode) {
        submit(StateCall.of(Kind.POLYGON_MODE, mode));
    }
}
