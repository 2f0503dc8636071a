package org.stenciltck.reference;

import static org.stenciltck.spi.Gl.GL_BACK;
import static org.stenciltck.spi.Gl.GL_CCW;
import static org.stenciltck.spi.Gl.GL_CULL_FACE;
import static org.stenciltck.spi.Gl.GL_FILL;
import static org.stenciltck.spi.Gl.GL_FRONT;
import static org.stenciltck.spi.Gl.GL_INVALID_OPERATION;
import static org.stenciltck.spi.Gl.GL_LINE;
import static org.stenciltck.spi.Gl.GL_LINE_LOOP;
import static org.stenciltck.spi.Gl.GL_POINT;

import java.util.List;
import java.util.function.IntConsumer;
import org.stenciltck.spi.Trait;

/** Turns a draw into primitives, finds which way each faces, and sends its fragments down the pipeline. */
public abstract class Drawing extends Pipeline {
    protected int frontWinding = GL_CCW;
    protected int culledFace = GL_BACK;
    protected int polygonMode = GL_FILL;
    private final Rasteriser rasteriser;

    Drawing(Setup setup) {
        super(setup);
        this.rasteriser = new Rasteriser(setup.width(), setup.height());
    }

    @Override
    public void draw(int mode, int rgb, float[] xyz) {
        if (refusesToDraw()) {
            raise(GL_INVALID_OPERATION);
            return;
        }
        int depth = depthOf(xyz[2]);
        for (List<Vertex> primitive : Assembly.primitives(mode, rasteriser.vertices(xyz))) {
            switch (primitive.size()) {
                case 1 -> rasteriser.point(primitive.get(0), fragments(Facing.NONE, depth, rgb));
                case 2 -> rasteriser.line(primitive.get(0), primitive.get(1), fragments(Facing.NONE, depth, rgb));
                default -> polygon(primitive.get(0), primitive.get(1), primitive.get(2), depth, rgb);
            }
        }
    }

    /** Discarded fragments never reach the stencil test. */
    @Override
    public void drawDiscarded(int mode, int rgb, float[] xyz) {
        if (refusesToDraw()) {
            raise(GL_INVALID_OPERATION);
        }
    }

    @Override
    public void drawPixels(int x, int y, int width, int height, int rgb) {
        rasteriser.rectangle(x, y, width, height, fragments(Facing.NONE, depthOf(0), rgb));
    }

    @Override
    public void bitmap(int x, int y, int width, int height, int rgb) {
        rasteriser.rectangle(x, y, width, height, fragments(Facing.NONE, depthOf(0), rgb));
    }

    /** WebGL's own rule: the two sides may differ in func and actions only (webgl.matching-sides). */
    protected boolean refusesToDraw() {
        return profile.has(Trait.WEBGL) && stencilActive() && sidesDiffer();
    }

    protected boolean sidesDiffer() {
        return clamp(front.ref()) != clamp(back.ref())
                || (front.valueMask() & max()) != (back.valueMask() & max())
                || (front.writeMask() & max()) != (back.writeMask() & max());
    }

    private void polygon(Vertex a, Vertex b, Vertex c, int depth, int rgb) {
        Facing facing = facing(Rasteriser.counterclockwise(a, b, c));
        if (culled(facing)) {
            return;
        }
        // The facing is settled before the polygon mode turns the polygon into lines or points.
        IntConsumer fragments = fragments(facing, depth, rgb);
        switch (polygonMode) {
            case GL_POINT -> List.of(a, b, c).forEach(corner -> rasteriser.point(corner, fragments));
            case GL_LINE ->
                Assembly.primitives(GL_LINE_LOOP, List.of(a, b, c))
                        .forEach(edge -> rasteriser.line(edge.get(0), edge.get(1), fragments));
            default -> fill(a, b, c, fragments);
        }
    }

    protected void fill(Vertex a, Vertex b, Vertex c, IntConsumer pixels) {
        rasteriser.triangle(a, b, c, pixels);
    }

    protected Facing facing(boolean counterclockwise) {
        return counterclockwise == (frontWinding == GL_CCW) ? Facing.FRONT : Facing.BACK;
    }

    protected boolean culled(Facing facing) {
        int spared = facing == Facing.FRONT ? GL_BACK : GL_FRONT;
        return enabled.get(GL_CULL_FACE) && culledFace != spared;
    }

    private IntConsumer fragments(Facing facing, int depth, int rgb) {
        Side side = sideFor(facing);
        return pixel -> fragment(side, pixel, depth, rgb);
    }

    private static int depthOf(float z) {
        return Math.round(z * Surface.FARTHEST);
    }

    @Override
    public void frontFace(int winding) {
        frontWinding = winding;
    }

    @Override
    public void cullFace(int face) {
        culledFace = face;
    }

    @Override
    public void polygonMode(int face, int mode) {
        polygonMode = mode;
    }
}
