package com.example.tinygl;

import java.util.Set;
import org.stenciltck.spi.Description;
import org.stenciltck.spi.Profile;
import org.stenciltck.spi.StencilContext;
import org.stenciltck.spi.StencilProvider;
import org.stenciltck.spi.SurfaceFormat;

/** GL 1.1 with the required core only: it declares no capability. */
public final class TinyProvider implements StencilProvider {
    @Override
    public Description describe() {
        return new Description("tiny-gl", "example", "0.1", Profile.parse("gl1.1"), Set.of());
    }

    /** There is one kind of surface, whatever is wanted. The context says which. */
    @Override
    public StencilContext open(int width, int height, SurfaceFormat wanted) {
        return new TinyContext(width, height);
    }
}
