package org.stenciltck.reference;

import static org.stenciltck.spi.Gl.GL_COLOR_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_DEPTH_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_DEPTH_TEST;
import static org.stenciltck.spi.Gl.GL_SCISSOR_TEST;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

/** What happens to a fragment, in the order in which it happens, and what a clear does. */
public abstract class Pipeline extends StateMachine {
    protected Comparison depthFunc = Comparison.LESS;
    protected boolean depthWrites = true;
    /** The bits of a colour that a write may change. */
    protected int colorWrites = 0xFFFFFF;

    private Box scissor;

    private record Box(int x, int y, int width, int height) {
        boolean contains(int column, int row) {
            return column >= x && column < x + width && row >= y && row < y + height;
        }
    }

    Pipeline(Setup setup) {
        super(setup);
        this.scissor = new Box(0, 0, setup.width(), setup.height());
    }

    /** Only a back-facing polygon uses the back set. */
    protected Side sideFor(Facing facing) {
        return facing == Facing.BACK ? back : front;
    }

    protected void fragment(Side side, int pixel, int depth, int rgb) {
        if (!insideScissor(pixel)) {
            return;
        }
        Outcome outcome = outcome(side, pixel, depth);
        if (stencilActive()) {
            updateStencil(side, outcome, pixel);
        }
        if (outcome == Outcome.DPPASS) {
            writeDepth(pixel, depth);
            writeColor(pixel, rgb);
        }
    }

    protected boolean insideScissor(int pixel) {
        return !enabled.get(GL_SCISSOR_TEST) || scissor.contains(pixel % surface.width, pixel / surface.width);
    }

    /** With the test off, or with no buffer, every fragment passes and no value changes. */
    protected boolean stencilActive() {
        return enabled.get(GL_STENCIL_TEST) && surface.format.stencilBits() > 0;
    }

    protected boolean depthActive() {
        return enabled.get(GL_DEPTH_TEST) && surface.format.depth();
    }

    protected Outcome outcome(Side side, int pixel, int depth) {
        if (stencilActive() && !stencilPasses(side, surface.stencil[pixel])) {
            return Outcome.SFAIL;
        }
        return depthPasses(pixel, depth) ? Outcome.DPPASS : Outcome.DPFAIL;
    }

    /** The ref is clamped first and masked second. */
    protected boolean stencilPasses(Side side, int stored) {
        return compare(side.func(), clamp(side.ref()) & side.valueMask(), stored & side.valueMask());
    }

    protected boolean compare(Comparison func, int maskedRef, int maskedStored) {
        return func.holds(maskedRef, maskedStored);
    }

    protected boolean depthPasses(int pixel, int depth) {
        return !depthActive() || depthFunc.holds(depth, surface.depth[pixel]);
    }

    protected void updateStencil(Side side, Outcome outcome, int pixel) {
        int stored = surface.stencil[pixel];
        surface.stencil[pixel] = merge(stored, apply(actionFor(side, outcome), side, stored), side.writeMask());
    }

    protected Action actionFor(Side side, Outcome outcome) {
        return switch (outcome) {
            case SFAIL -> side.sfail();
            case DPFAIL -> side.dpfail();
            case DPPASS -> side.dppass();
        };
    }

    /** The action works on all n bits; neither mask has a say yet. */
    protected int apply(Action action, Side side, int stored) {
        return action.apply(stored, clamp(side.ref()), max());
    }

    /** Only the bits in the write mask are stored. */
    protected int merge(int stored, int value, int writeMask) {
        return (stored & ~writeMask) | (value & writeMask);
    }

    protected void writeDepth(int pixel, int depth) {
        if (depthActive() && depthWrites) {
            surface.depth[pixel] = depth;
        }
    }

    protected void writeColor(int pixel, int rgb) {
        surface.color[pixel] = (surface.color[pixel] & ~colorWrites) | (rgb & colorWrites);
    }

    @Override
    public void clear(int buffers) {
        clearBuffers(buffers, clearValue);
    }

    @Override
    public void clearBufferiv(int stencil) {
        clearBuffers(GL_STENCIL_BUFFER_BIT, stencil);
    }

    @Override
    public void clearBufferfi(int stencil) {
        clearBuffers(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, stencil);
    }

    /** A clear obeys the scissor box and the write masks, and none of the tests. */
    protected void clearBuffers(int buffers, int stencil) {
        for (int pixel = 0; pixel < surface.color.length; pixel++) {
            if (!insideScissor(pixel)) {
                continue;
            }
            if ((buffers & GL_COLOR_BUFFER_BIT) != 0) {
                writeColor(pixel, 0);
            }
            if ((buffers & GL_DEPTH_BUFFER_BIT) != 0 && depthWrites) {
                surface.depth[pixel] = Surface.FARTHEST;
            }
            if ((buffers & GL_STENCIL_BUFFER_BIT) != 0) {
                surface.stencil[pixel] = cleared(surface.stencil[pixel], stencil);
            }
        }
    }

    /** The clear value is cut to n bits, not clamped. */
    protected int cleared(int stored, int value) {
        return merge(stored, value & max(), front.writeMask());
    }

    @Override
    public void scissor(int x, int y, int width, int height) {
        scissor = new Box(x, y, width, height);
    }

    @Override
    public void depthFunc(int func) {
        ifComparison(func, comparison -> depthFunc = comparison);
    }

    @Override
    public void depthMask(boolean write) {
        depthWrites = write;
    }

    @Override
    public void colorMask(boolean red, boolean green, boolean blue, boolean alpha) {
        colorWrites = (red ? 0xFF0000 : 0) | (green ? 0x00FF00 : 0) | (blue ? 0x0000FF : 0);
    }
}
