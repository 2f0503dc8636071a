package org.stenciltck.faults;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.ReferenceProvider;
import org.stenciltck.reference.Setup;
import org.stenciltck.spi.Profile;
import org.stenciltck.spi.StencilProvider;

/**
 * The reference engine with one thing wrong.
 *
 * @param name in kebab case
 * @param description reads after "behaves like: "
 * @param clause the id of a clause that it breaks; it may break others too
 * @param profile one in which the clause applies
 * @param engine makes a context, of any profile and format
 */
public record Fault(
        String name, String description, String clause, Profile profile, Function<Setup, ReferenceContext> engine) {
    Fault(String name, String description, String clause, Function<Setup, ReferenceContext> engine) {
        this(name, description, clause, ReferenceProvider.DEFAULT_PROFILE, engine);
    }

    /** Returns the engine in its own profile, with every format granted as asked. */
    public StencilProvider provider() {
        return new ReferenceProvider(profile, UnaryOperator.identity(), engine);
    }

    @Override
    public String toString() {
        return name;
    }
}
