package org.stenciltck.faults;

import static org.stenciltck.spi.Gl.GL_INVALID_ENUM;
import static org.stenciltck.spi.Gl.GL_STENCIL_BACK_REF;
import static org.stenciltck.spi.Gl.GL_STENCIL_BITS;
import static org.stenciltck.spi.Gl.GL_STENCIL_CLEAR_VALUE;
import static org.stenciltck.spi.Gl.GL_STENCIL_REF;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stenciltck.reference.Field;
import org.stenciltck.reference.Queries;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Replacement;
import org.stenciltck.reference.Rule;

/** Every plain way for a query to misread state, or to be missing. */
final class GeneralQueryFaults extends FaultGroup {
    GeneralQueryFaults() {
        Map<Integer, String> queries = new LinkedHashMap<>(Map.of(GL_STENCIL_CLEAR_VALUE, "clear value"));
        for (Field field : Field.values()) {
            queries.put(field.frontQuery, "front " + words(field));
            queries.put(field.backQuery, "back " + words(field));
        }
        queries.forEach((asked, what) -> {
            breaking(Queries.queryClause(asked));
            String query = "the query of the " + what;
            add(query + " gives 0", gl -> gl.query.when(asked::equals, name -> 0));
            add(query + " raises INVALID_ENUM", gl -> refuse(gl, gl.query, asked::equals, 0));
            queries.forEach((answered, other) -> {
                if (!answered.equals(asked)) {
                    add(
                            query + " gives the " + other,
                            gl -> gl.query.changeInput(name -> asked.equals(name) ? answered : name));
                }
            });
        });
        breaking("get.func");
        Predicate<Integer> ofASet = name -> Field.readBy(name).isPresent();
        missing("the queries of the func, ref, masks and actions", ofASet);
        missing("the queries of all stencil state but STENCIL_BITS", name -> name != GL_STENCIL_BITS);
        missing("the queries of all stencil state", name -> true);
        breaking("get.back-func");
        missing(
                "the queries of the back set",
                name -> Stream.of(Field.values()).anyMatch(field -> field.backQuery == name));
        add(
                "the queries of the back set read the front set",
                gl -> gl.query.changeInput(name ->
                        Field.readBy(name).map(field -> field.frontQuery).orElse(name)));
        breaking("get.value-mask");
        add(
                "a mask with its top bit set reads back as 0x80000000",
                gl -> gl.query.changeAnswer((name, value) ->
                        value < 0 && (Field.VALUE_MASK.isReadBy(name) || Field.WRITE_MASK.isReadBy(name))
                                ? Integer.MIN_VALUE
                                : value));
        breaking("ref.query-clamped");
        add(
                "the query of the front ref gives it unclamped",
                gl -> gl.query.when(name -> name == GL_STENCIL_REF, name -> gl.front.ref()));
        add(
                "the query of the back ref gives it unclamped",
                gl -> gl.query.when(name -> name == GL_STENCIL_BACK_REF, name -> gl.back.ref()));

        breaking("get.clear-value");
        add(
                "the query of the clear value clamps it",
                gl -> gl.query.when(
                        name -> name == GL_STENCIL_CLEAR_VALUE,
                        name -> Math.max(0, Math.min(gl.clearValue, gl.max()))));

        breaking("get.enabled");
        add(
                "glIsEnabled says that the test is off",
                gl -> gl.enabledQuery.when(cap -> cap == GL_STENCIL_TEST, cap -> false));

        breaking("get.other-types");
        add(
                "a boolean query looks only at the low byte of the value",
                gl -> gl.booleanQuery.changeAnswer((name, truth) -> (gl.query.apply(name) & 0xFF) != 0));
        Replacement noFloats = gl -> refuse(gl, gl.floatQuery, name -> true, 0f);
        Replacement noBooleans = gl -> refuse(gl, gl.booleanQuery, name -> true, false);
        add("float queries of stencil state raise INVALID_ENUM", noFloats);
        add("boolean queries of stencil state raise INVALID_ENUM", noBooleans);
        add("float and boolean queries of stencil state raise INVALID_ENUM", noFloats.and(noBooleans));
    }

    private void missing(String queries, Predicate<Integer> names) {
        add(queries + " raise INVALID_ENUM", gl -> refuse(gl, gl.query, names, 0));
        add(queries + " give 0", gl -> gl.query.when(names, name -> 0));
    }

    private static <T> void refuse(ReferenceContext gl, Rule<Integer, T> query, Predicate<Integer> names, T nothing) {
        query.when(names, name -> {
            gl.raise.run(GL_INVALID_ENUM);
            return nothing;
        });
    }
}
