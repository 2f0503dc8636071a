package org.stenciltck.faults;

import static org.stenciltck.spi.Gl.GL_FILL;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;

import org.stenciltck.reference.Facing;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Setup;
import org.stenciltck.reference.Side;

/**
 * The bug of Mesa 22.3's softpipe. Only the fragments of a filled triangle set the facing, even if they are discarded
 * later. Points, lines and unfilled polygons use whichever facing was left behind.
 */
final class InheritedFacing extends ReferenceContext {
    private Facing leftBehind = Facing.FRONT;
    private boolean discarding;
    private Facing current = Facing.NONE;

    InheritedFacing(Setup setup) {
        super(setup);
    }

    @Override
    protected Side sideFor(Facing facing) {
        current = polygonMode == GL_FILL ? facing : Facing.NONE;
        return super.sideFor(current == Facing.NONE ? leftBehind : current);
    }

    @Override
    protected void fragment(Side side, int pixel, int depth, int rgb) {
        if (current != Facing.NONE && insideScissor(pixel)) {
            leftBehind = current;
        }
        if (!discarding) {
            super.fragment(side, pixel, depth, rgb);
        }
    }

    @Override
    public void drawDiscarded(int mode, int rgb, float[] xyz) {
        discarding = true;
        draw(mode, rgb, xyz);
        discarding = false;
    }

    // That driver draws images, bitmaps and partial clears as front-facing rectangles.

    @Override
    public void drawPixels(int x, int y, int width, int height, int rgb) {
        leftBehind = Facing.FRONT;
        super.drawPixels(x, y, width, height, rgb);
    }

    @Override
    public void bitmap(int x, int y, int width, int height, int rgb) {
        leftBehind = Facing.FRONT;
        super.bitmap(x, y, width, height, rgb);
    }

    @Override
    protected void clearBuffers(int buffers, int stencil) {
        int writable = front.writeMask() & max();
        boolean masked = (buffers & GL_STENCIL_BUFFER_BIT) != 0 && writable != 0 && writable != max();
        boolean scissored = !insideScissor(0) || !insideScissor(surface.color.length - 1);
        if (masked || scissored) {
            leftBehind = Facing.FRONT;
        }
        super.clearBuffers(buffers, stencil);
    }
}
