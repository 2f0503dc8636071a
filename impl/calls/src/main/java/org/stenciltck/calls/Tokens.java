package org.stenciltck.calls;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Field;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.stenciltck.spi.Gl;

/** GL's tokens by name. */
public final class Tokens {
    private static final Map<String, Integer> BY_NAME = new TreeMap<>(Map.of("FALSE", 0, "TRUE", 1));
    private static final Map<Parameter, Map<Integer, String>> BY_KIND = new EnumMap<>(Parameter.class);

    static {
        for (Field constant : Gl.class.getFields()) {
            try {
                BY_NAME.put(constant.getName().substring("GL_".length()), constant.getInt(null));
            } catch (IllegalAccessException e) {
                throw new LinkageError("the constants of Gl are public", e);
            }
        }
        for (Parameter kind : Parameter.values()) {
            Map<Integer, String> names = new LinkedHashMap<>();
            kind.tokenNames().forEach(name -> names.put(requireNonNull(BY_NAME.get(name)), name));
            BY_KIND.put(kind, names);
        }
    }

    private Tokens() {}

    /** Looks a token up, with or without {@code GL_} and in any letter case. */
    public static Optional<Integer> valueOf(String name) {
        String upper = name.toUpperCase(Locale.ROOT);
        return Optional.ofNullable(BY_NAME.get(upper.startsWith("GL_") ? upper.substring(3) : upper));
    }

    /** Returns every name, without {@code GL_}. */
    public static Set<String> names() {
        return Collections.unmodifiableSet(BY_NAME.keySet());
    }

    static Map<Integer, String> of(Parameter kind) {
        return requireNonNull(BY_KIND.get(kind));
    }
}
