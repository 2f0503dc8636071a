package org.stenciltck.faults;

import org.stenciltck.spi.StencilProvider;

/**
 * An engine that differs from the reference in a way that the kit must not blame.
 *
 * @param name in kebab case
 * @param description how it differs
 * @param provider the engine, in a profile that allows the difference
 */
public record Variant(String name, String description, StencilProvider provider) {
    @Override
    public String toString() {
        return name;
    }
}
