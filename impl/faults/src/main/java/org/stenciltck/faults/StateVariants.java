package org.stenciltck.faults;

import static org.stenciltck.spi.Gl.GL_FRONT_AND_BACK;
import static org.stenciltck.spi.Gl.GL_NO_ERROR;
import static org.stenciltck.spi.Gl.GL_STENCIL_CLEAR_VALUE;
import static org.stenciltck.spi.Gl.GL_STENCIL_REF;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.ReferenceProvider;
import org.stenciltck.reference.Setup;
import org.stenciltck.spi.Profile;

/** Lawful ways to keep state and errors, and to answer queries. */
final class StateVariants {
    private StateVariants() {}

    static List<Variant> all() {
        List<Variant> variants = new ArrayList<>();
        variants.add(variant(
                "masks-read-as-n-bits",
                "masks read back as their low n bits",
                "gl3.3",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected int query(int name) {
                        return readsMask(name) ? super.query(name) & max() : super.query(name);
                    }
                }));
        variants.add(variant(
                "masks-read-clamped",
                "an integer query clamps a mask to 0x7FFFFFFF",
                "gl3.3",
                setup -> new ReferenceContext(setup) {
                    @Override
                    public int getInteger(int name) {
                        return readsMask(name) && super.getInteger(name) < 0
                                ? Integer.MAX_VALUE
                                : super.getInteger(name);
                    }
                }));
        variants.add(variant(
                "initial-masks-of-16-bits",
                "the masks start as 2^n-1 for the deepest buffer",
                "gl4.6",
                Engines.startingWith(
                        GL_FRONT_AND_BACK,
                        side -> side.withTest(side.func(), side.ref(), 0xFFFF).withWriteMask(0xFFFF))));
        variants.add(variant(
                "clear-value-read-masked",
                "the clear value reads back as its low n bits",
                "gl4.6",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected int query(int name) {
                        return name == GL_STENCIL_CLEAR_VALUE ? super.query(name) & max() : super.query(name);
                    }
                }));
        variants.add(variant(
                "several-error-flags",
                "each error has a flag, and the newest is given up first",
                "gl4.6",
                setup -> new ReferenceContext(setup) {
                    private final Deque<Integer> flags = new ArrayDeque<>();

                    @Override
                    protected void raise(int code) {
                        if (!flags.contains(code)) {
                            flags.push(code);
                        }
                    }

                    @Override
                    public int getError() {
                        return flags.isEmpty() ? GL_NO_ERROR : flags.pop();
                    }
                }));
        for (String old : List.of("gl1.1", "gl2.1")) {
            String prefix = old.replace('.', '-');
            variants.add(variant(
                    prefix + "-ref-clamped-when-set",
                    "the ref is clamped when it is set",
                    old,
                    setup -> new ReferenceContext(setup) {
                        @Override
                        protected void setTest(int face, int func, int ref, int mask) {
                            super.setTest(face, func, clamp(ref), mask);
                        }
                    }));
            variants.add(variant(
                    prefix + "-ref-read-unclamped",
                    "the ref reads back as it was set",
                    old,
                    setup -> new ReferenceContext(setup) {
                        @Override
                        protected int query(int name) {
                            return Field.REF.isReadBy(name)
                                    ? (name == GL_STENCIL_REF ? front : back).ref()
                                    : super.query(name);
                        }
                    }));
        }
        return variants;
    }

    private static boolean readsMask(int query) {
        return Field.VALUE_MASK.isReadBy(query) || Field.WRITE_MASK.isReadBy(query);
    }

    private static Variant variant(
            String name, String description, String profile, Function<Setup, ReferenceContext> engine) {
        return new Variant(
                name, description, new ReferenceProvider(Profile.parse(profile), UnaryOperator.identity(), engine));
    }
}
