package org.stenciltck.faults;

import java.util.List;
import java.util.stream.Stream;

/** Engines that use the freedom that the specification, or the kit, gives them. All of them must pass. */
public final class LawfulVariants {
    private LawfulVariants() {}

    /** Returns every variant, always in the same order. */
    public static List<Variant> all() {
        return Stream.of(StateVariants.all(), SurfaceVariants.all())
                .flatMap(List::stream)
                .toList();
    }
}
