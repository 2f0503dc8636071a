package org.stenciltck.faults;

import static org.stenciltck.spi.Gl.GL_CCW;
import static org.stenciltck.spi.Gl.GL_CULL_FACE;
import static org.stenciltck.spi.Gl.GL_CW;
import static org.stenciltck.spi.Gl.GL_LINE;
import static org.stenciltck.spi.Gl.GL_POINT;
import static org.stenciltck.spi.Gl.GL_POINTS;
import static org.stenciltck.spi.Gl.GL_TRIANGLE_STRIP;

import java.util.ArrayList;
import java.util.List;
import org.stenciltck.reference.Action;
import org.stenciltck.reference.Facing;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Side;

/** A primitive draws with the wrong set, or with part of it, while the queries stay right. */
final class FacingFaults {
    private FacingFaults() {}

    static List<Fault> all() {
        List<Fault> faults = new ArrayList<>();
        oneField(faults);
        polygons(faults);
        pointsLinesAndImages(faults);
        return faults;
    }

    private static void oneField(List<Fault> faults) {
        for (Field field : Field.values()) {
            String clause = switch (field) {
                case FUNC, REF, VALUE_MASK -> "face.func-two-sets";
                case SFAIL, DPFAIL, DPPASS -> "face.op-two-sets";
                case WRITE_MASK -> "write-mask.two-sets";
            };
            faults.add(new Fault(
                    "back-uses-front-" + field.id,
                    "back faces use the front " + field.words,
                    clause,
                    setup -> new ReferenceContext(setup) {
                        @Override
                        protected Side sideFor(Facing facing) {
                            return field.copy(front, super.sideFor(facing));
                        }
                    }));
        }
        faults.add(new Fault(
                "replace-uses-front-ref",
                "REPLACE stores the front ref for back faces too",
                "op.replace-own-side",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected int apply(Action action, Side side, int stored) {
                        return super.apply(action, front, stored);
                    }
                }));
    }

    private static void polygons(List<Fault> faults) {
        faults.add(new Fault(
                "back-uses-front-set",
                "back faces use the front set",
                "face.back-polygons",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected Side sideFor(Facing facing) {
                        return front;
                    }
                }));
        faults.add(new Fault(
                "sides-swapped",
                "front and back polygons use each other's set",
                "face.front-polygons",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected Side sideFor(Facing facing) {
                        return facing == Facing.FRONT ? back : front;
                    }
                }));
        faults.add(new Fault(
                "winding-ignored",
                "glFrontFace has no say in which set a polygon uses",
                "face.winding",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected Side sideFor(Facing facing) {
                        return facing == Facing.NONE || (facing == Facing.FRONT) == (frontWinding == GL_CCW)
                                ? front
                                : back;
                    }
                }));
        faults.add(new Fault(
                "first-triangle-decides",
                "every triangle of a draw faces as the first does",
                "face.per-triangle",
                setup -> new ReferenceContext(setup) {
                    private Facing first = Facing.NONE;

                    @Override
                    public void draw(int mode, int rgb, float[] xyz) {
                        first = Facing.NONE;
                        super.draw(mode, rgb, xyz);
                    }

                    @Override
                    protected Facing facing(boolean counterclockwise) {
                        if (first == Facing.NONE) {
                            first = super.facing(counterclockwise);
                        }
                        return first;
                    }
                }));
        faults.add(new Fault(
                "strip-facing-alternates",
                "every other triangle of a strip faces the other way",
                "face.per-triangle",
                setup -> new ReferenceContext(setup) {
                    private boolean strip;
                    private int triangles;

                    @Override
                    public void draw(int mode, int rgb, float[] xyz) {
                        strip = mode == GL_TRIANGLE_STRIP;
                        triangles = 0;
                        super.draw(mode, rgb, xyz);
                    }

                    @Override
                    protected Facing facing(boolean counterclockwise) {
                        boolean odd = triangles++ % 2 == 1;
                        return super.facing(counterclockwise ^ (strip && odd));
                    }
                }));
        faults.add(new Fault(
                "outlines-face-front",
                "a polygon drawn as lines uses the front set",
                "face.polygon-mode",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected Side sideFor(Facing facing) {
                        return polygonMode == GL_LINE ? front : super.sideFor(facing);
                    }
                }));
        faults.add(new Fault(
                "corners-face-front",
                "a polygon drawn as points uses the front set",
                "face.polygon-mode",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected Side sideFor(Facing facing) {
                        return polygonMode == GL_POINT ? front : super.sideFor(facing);
                    }
                }));
        faults.add(new Fault(
                "culled-polygons-act",
                "a culled polygon still runs actions",
                "face.culled",
                setup -> new ReferenceContext(setup) {
                    private boolean hidden;

                    @Override
                    protected boolean culled(Facing facing) {
                        return false;
                    }

                    @Override
                    protected Side sideFor(Facing facing) {
                        hidden = facing != Facing.NONE && super.culled(facing);
                        return super.sideFor(facing);
                    }

                    @Override
                    protected void fragment(Side side, int pixel, int depth, int rgb) {
                        if (!hidden) {
                            super.fragment(side, pixel, depth, rgb);
                        } else if (insideScissor(pixel) && stencilActive()) {
                            updateStencil(side, outcome(side, pixel, depth), pixel);
                        }
                    }
                }));
        faults.add(new Fault(
                "culling-means-one-sided",
                "with culling on, back faces use the front set",
                "face.culled",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected Side sideFor(Facing facing) {
                        return isEnabled(GL_CULL_FACE) ? front : super.sideFor(facing);
                    }
                }));
    }

    private static void pointsLinesAndImages(List<Fault> faults) {
        faults.add(new Fault(
                "lines-inherit-facing",
                "points and lines take the facing of the last filled triangle",
                "face.non-polygon-front",
                InheritedFacing::new));
        faults.add(new Fault(
                "points-use-back-set",
                "points use the back set",
                "face.non-polygon-front",
                setup -> new ReferenceContext(setup) {
                    private boolean points;

                    @Override
                    public void draw(int mode, int rgb, float[] xyz) {
                        points = mode == GL_POINTS;
                        super.draw(mode, rgb, xyz);
                        points = false;
                    }

                    @Override
                    protected Side sideFor(Facing facing) {
                        return points ? back : super.sideFor(facing);
                    }
                }));
        faults.add(new Fault(
                "lines-follow-winding",
                "points, lines and images use the back set when glFrontFace is CW",
                "face.winding",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected Side sideFor(Facing facing) {
                        return facing == Facing.NONE && frontWinding == GL_CW ? back : super.sideFor(facing);
                    }
                }));
        faults.add(new Fault(
                "images-inherit-facing",
                "images take the facing of the polygon before them",
                "face.images-front",
                setup -> new ReferenceContext(setup) {
                    private Facing last = Facing.FRONT;
                    private boolean image;

                    @Override
                    protected Facing facing(boolean counterclockwise) {
                        last = super.facing(counterclockwise);
                        return last;
                    }

                    @Override
                    public void drawPixels(int x, int y, int width, int height, int rgb) {
                        image = true;
                        super.drawPixels(x, y, width, height, rgb);
                        image = false;
                    }

                    @Override
                    protected Side sideFor(Facing facing) {
                        return super.sideFor(image ? last : facing);
                    }
                }));
        faults.add(new Fault(
                "bitmaps-use-back-set",
                "bitmaps use the back set",
                "face.images-front",
                setup -> new ReferenceContext(setup) {
                    private boolean bitmap;

                    @Override
                    public void bitmap(int x, int y, int width, int height, int rgb) {
                        bitmap = true;
                        super.bitmap(x, y, width, height, rgb);
                        bitmap = false;
                    }

                    @Override
                    protected Side sideFor(Facing facing) {
                        return bitmap ? back : super.sideFor(facing);
                    }
                }));
    }
}
