package org.stenciltck.reference;

import java.util.function.UnaryOperator;
import org.stenciltck.spi.Profile;
import org.stenciltck.spi.SurfaceFormat;

/**
 * What a context is made from.
 *
 * @param formats gives the format that a request really gets
 */
public record Setup(
        Profile profile, int width, int height, SurfaceFormat wanted, UnaryOperator<SurfaceFormat> formats) {
    Surface newSurface(SurfaceFormat request) {
        return new Surface(width, height, formats.apply(request));
    }
}
