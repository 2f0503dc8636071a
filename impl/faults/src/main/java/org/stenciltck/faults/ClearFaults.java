package org.stenciltck.faults;

import static org.stenciltck.spi.Gl.GL_DEPTH_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.stenciltck.reference.Facing;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Setup;
import org.stenciltck.reference.Side;

/** A clear stores the wrong value or reaches too far, always or on a fast path. */
final class ClearFaults {
    private ClearFaults() {}

    static List<Fault> all() {
        List<Fault> faults = new ArrayList<>();
        value(faults);
        writeMask(faults);
        reach(faults);
        bufferCalls(faults);
        return faults;
    }

    private static void value(List<Fault> faults) {
        faults.add(new Fault(
                "clear-value-clamped",
                "the clear value is clamped instead of cut to n bits",
                "clear.value",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected int cleared(int stored, int value) {
                        return super.cleared(stored, clamp(value));
                    }
                }));
        faults.add(new Fault(
                "clear-needs-test",
                "a clear leaves the stencil buffer alone while the test is off",
                "clear.value",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected int cleared(int stored, int value) {
                        return isEnabled(GL_STENCIL_TEST) ? super.cleared(stored, value) : stored;
                    }
                }));
        faults.add(new Fault(
                "clear-is-tested",
                "a clear is subject to the stencil test",
                "clear.value",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected int cleared(int stored, int value) {
                        return stencilActive() && !stencilPasses(front, stored) ? stored : super.cleared(stored, value);
                    }
                }));
        faults.add(new Fault(
                "repeated-clear-skipped",
                "a clear is skipped if the last one had the same value and nothing was drawn since",
                "clear.value",
                setup -> new ReferenceContext(setup) {
                    private OptionalInt holds = OptionalInt.empty();

                    @Override
                    protected Side sideFor(Facing facing) {
                        holds = OptionalInt.empty();
                        return super.sideFor(facing);
                    }

                    @Override
                    protected void clearBuffers(int buffers, int stencil) {
                        boolean repeated = holds.equals(OptionalInt.of(stencil));
                        super.clearBuffers(repeated ? buffers & ~GL_STENCIL_BUFFER_BIT : buffers, stencil);
                        if ((buffers & GL_STENCIL_BUFFER_BIT) != 0) {
                            holds = OptionalInt.of(stencil);
                        }
                    }
                }));
    }

    private static void writeMask(List<Fault> faults) {
        faults.add(new Fault(
                "clear-ignores-write-mask",
                "a clear ignores the write mask",
                "clear.write-mask",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected int cleared(int stored, int value) {
                        return value & max();
                    }
                }));
        faults.add(new Fault(
                "clear-uses-back-write-mask",
                "a clear obeys the back write mask",
                "clear.write-mask",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected int cleared(int stored, int value) {
                        return merge(stored, value & max(), back.writeMask());
                    }
                }));
        faults.add(new Fault(
                "clear-unmasked-when-disabled",
                "a clear ignores the write mask while the test is off",
                "clear.write-mask",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected int cleared(int stored, int value) {
                        return isEnabled(GL_STENCIL_TEST) ? super.cleared(stored, value) : value & max();
                    }
                }));
        faults.add(new Fault(
                "zero-clear-ignores-write-mask",
                "a clear to 0 ignores the write mask",
                "clear.write-mask",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected int cleared(int stored, int value) {
                        return value == 0 ? 0 : super.cleared(stored, value);
                    }
                }));
        faults.add(new Fault(
                "joint-clear-ignores-write-mask",
                "a clear of depth and stencil together ignores the write mask",
                "clear.write-mask",
                setup -> new ReferenceContext(setup) {
                    private boolean joint;

                    @Override
                    protected void clearBuffers(int buffers, int stencil) {
                        joint = (buffers & GL_DEPTH_BUFFER_BIT) != 0;
                        super.clearBuffers(buffers, stencil);
                    }

                    @Override
                    protected int cleared(int stored, int value) {
                        return joint ? value & max() : super.cleared(stored, value);
                    }
                }));
    }

    private static void reach(List<Fault> faults) {
        faults.add(new Fault(
                "clear-ignores-scissor",
                "a stencil clear ignores the scissor box",
                "clear.scissor",
                unscissored((buffers, fullMask) -> true)));
        faults.add(new Fault(
                "unmasked-clear-ignores-scissor",
                "a stencil clear with a full write mask ignores the scissor box",
                "clear.scissor",
                unscissored((buffers, fullMask) -> fullMask)));
        faults.add(new Fault(
                "joint-clear-ignores-scissor",
                "a clear of depth and stencil together ignores the scissor box for stencil",
                "clear.scissor",
                unscissored((buffers, fullMask) -> (buffers & GL_DEPTH_BUFFER_BIT) != 0)));
        faults.add(new Fault(
                "clear-starts-at-even-column",
                "a clear rounds the scissor box's left edge down to an even column",
                "clear.scissor",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected void clearBuffers(int buffers, int stencil) {
                        super.clearBuffers(buffers, stencil);
                        for (int pixel = 0; pixel + 1 < surface.stencil.length; pixel += 2) {
                            if ((buffers & GL_STENCIL_BUFFER_BIT) != 0
                                    && !insideScissor(pixel)
                                    && insideScissor(pixel + 1)) {
                                surface.stencil[pixel] = cleared(surface.stencil[pixel], stencil);
                            }
                        }
                    }
                }));
        faults.add(new Fault(
                "depth-clear-clears-stencil",
                "a depth clear also clears the stencil buffer",
                "clear.scissor",
                setup -> new ReferenceContext(setup) {
                    @Override
                    public void clear(int buffers) {
                        super.clear((buffers & GL_DEPTH_BUFFER_BIT) != 0 ? buffers | GL_STENCIL_BUFFER_BIT : buffers);
                    }
                }));
        faults.add(new Fault(
                "stencil-clear-clears-depth",
                "a stencil clear also clears the depth buffer",
                "clear.scissor",
                setup -> new ReferenceContext(setup) {
                    @Override
                    public void clear(int buffers) {
                        super.clear((buffers & GL_STENCIL_BUFFER_BIT) != 0 ? buffers | GL_DEPTH_BUFFER_BIT : buffers);
                    }
                }));
    }

    private static void bufferCalls(List<Fault> faults) {
        faults.add(new Fault(
                "clear-buffer-sets-clear-value",
                "glClearBufferiv overwrites the clear value",
                "clear.buffer-calls",
                setup -> new ReferenceContext(setup) {
                    @Override
                    public void clearBufferiv(int stencil) {
                        clearValue = stencil;
                        super.clearBufferiv(stencil);
                    }
                }));
        faults.add(new Fault(
                "clear-buffer-uses-clear-value",
                "glClearBufferfi stores the clear value instead of its argument",
                "clear.buffer-calls",
                setup -> new ReferenceContext(setup) {
                    @Override
                    public void clearBufferfi(int stencil) {
                        super.clearBufferfi(clearValue);
                    }
                }));
        faults.add(new Fault(
                "clear-buffer-ignores-write-mask",
                "glClearBufferiv ignores the write mask",
                "clear.buffer-calls",
                setup -> new ReferenceContext(setup) {
                    @Override
                    public void clearBufferiv(int stencil) {
                        Side before = front;
                        front = front.withWriteMask(~0);
                        super.clearBufferiv(stencil);
                        front = before;
                    }
                }));
    }

    /** Clears the whole stencil buffer when the buffers named, and whether the write mask is full, allow a fast path. */
    private static Function<Setup, ReferenceContext> unscissored(BiPredicate<Integer, Boolean> fastPath) {
        return setup -> new ReferenceContext(setup) {
            @Override
            protected void clearBuffers(int buffers, int stencil) {
                super.clearBuffers(buffers, stencil);
                if ((buffers & GL_STENCIL_BUFFER_BIT) != 0
                        && fastPath.test(buffers, (front.writeMask() & max()) == max())) {
                    Arrays.setAll(surface.stencil, pixel -> cleared(surface.stencil[pixel], stencil));
                }
            }
        };
    }
}
