package org.stenciltck.spi;

/**
 * An implementation under test. The kit finds it with {@link java.util.ServiceLoader}, so it needs a public constructor
 * without arguments and a line in {@code META-INF/services/org.stenciltck.spi.StencilProvider}.
 *
 * <p>One thread uses a provider and its contexts.
 */
public interface StencilProvider {
    /**
     * Says what this is and what it can do. The answer does not change during a run.
     *
     * @throws CannotRunException if the implementation is not available on this machine
     */
    Description describe();

    /**
     * Opens a context in GL's initial state, with a surface of its own and a viewport that covers it, and makes it
     * current. What the surface holds is undefined. Unless {@link Capability#CONTEXTS} is declared, the context before
     * it has been closed.
     *
     * @param width in pixels: a power of two from 8 to 256
     * @param height in pixels: a power of two from 8 to 256
     * @param wanted the buffers to give if possible; otherwise give the nearest, and say so in {@link
     *     StencilContext#format()}. The same request must always get the same format.
     */
    StencilContext open(int width, int height, SurfaceFormat wanted);
}
