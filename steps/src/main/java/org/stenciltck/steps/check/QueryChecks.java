package org.stenciltck.steps.check;

import static org.stenciltck.spi.Gl.GL_NO_ERROR;
import static org.stenciltck.spi.Gl.GL_STENCIL_BACK_REF;
import static org.stenciltck.spi.Gl.GL_STENCIL_BITS;
import static org.stenciltck.spi.Gl.GL_STENCIL_CLEAR_VALUE;
import static org.stenciltck.spi.Gl.GL_STENCIL_REF;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.calls.Parameter;
import org.stenciltck.model.result.Evidence;
import org.stenciltck.spi.Capability;
import org.stenciltck.spi.Trait;
import org.stenciltck.steps.grid.CellGrid;
import org.stenciltck.steps.grid.TrackedState;
import org.stenciltck.steps.grid.Values;

/** Asks queries, and accepts every answer that the specification allows. */
public record QueryChecks(CellGrid cellGrid, IntConsumer count) {
    private static final List<Integer> SETTABLE = Parameter.QUERY.tokens().stream()
            .takeWhile(query -> query != GL_STENCIL_BITS)
            .toList();

    public static QueryChecks of(ScenarioRun scenario) {
        return new QueryChecks(scenario.cellGrid(), scenario::count);
    }

    /** Of a mask and of the clear value only the low n bits are required. STENCIL_TEST stands for glIsEnabled. */
    public Optional<Mismatch> reads(int query, int expected) {
        boolean lowBitsOnly = Parameter.answerTo(query) == Parameter.MASK || query == GL_STENCIL_CLEAR_VALUE;
        return reads(query, expected, lowBitsOnly ? cellGrid.format().max() : ~0);
    }

    public Optional<Mismatch> reads(int query, int expected, int bitsCompared) {
        int actual = cellGrid.ask(call(query));
        count.accept(1);
        boolean excused = isUnclampedRefOfOldGl(query, expected, actual)
                || (bitsCompared != ~0 && isSaturatedMask(query, actual));
        return compare(name(query), kind(query), bitsCompared, expected, excused ? expected : actual);
    }

    /** Judges the query just asked. */
    private Optional<Mismatch> compare(String what, Parameter kind, int bits, int expected, int actual) {
        if (((actual ^ expected) & bits) == 0) {
            return Optional.empty();
        }
        Evidence evidence = cellGrid.line().evidence(what, 0, bits, expected);
        return Optional.of(new Mismatch(what, kind.source(expected & bits), kind.source(actual & bits), evidence));
    }

    public static Call call(int query) {
        return (Parameter.SWITCH.nameOf(query).isPresent() ? Command.IS_ENABLED : Command.GET_INTEGER).with(query);
    }

    public static String name(int query) {
        return call(query).command().parameter(0).source(query);
    }

    /** Returns what kind of value a query gives. */
    public static Parameter kind(int query) {
        return call(query).command() == Command.IS_ENABLED ? Parameter.BOOLEAN : Parameter.answerTo(query);
    }

    /** Up to GL 2.1 the specification does not say when the ref is clamped. */
    private boolean isUnclampedRefOfOldGl(int query, int expected, int actual) {
        return isRef(query)
                && !cellGrid.support().profile().has(Trait.CLAMPED_QUERY)
                && actual == cellGrid.settings().valueOf(query)
                && Values.clamp(actual, cellGrid.format().max()) == expected;
    }

    /** A mask with its top bit set is too large for an int, and may be read as the largest that fits. */
    private boolean isSaturatedMask(int query, int actual) {
        return Parameter.answerTo(query) == Parameter.MASK
                && actual == Integer.MAX_VALUE
                && cellGrid.settings().valueOf(query) < 0;
    }

    private static boolean isRef(int query) {
        return query == GL_STENCIL_REF || query == GL_STENCIL_BACK_REF;
    }

    /** Returns the queries for all the state that a call can set here. */
    private List<Integer> settable() {
        return SETTABLE.stream()
                .filter(query -> isBinding(query)
                        && cellGrid.support().offers(call(query).needs()))
                .toList();
    }

    /** Returns whether a wrong answer counts. What a ref reads with no buffer is advisory. */
    public boolean isBinding(int query) {
        return !isRef(query) || cellGrid.format().stencilBits() > 0;
    }

    /** Returns the first query that does not give what the scenario last set. */
    public Optional<Mismatch> allAsSet() {
        TrackedState settings = cellGrid.settings();
        int max = cellGrid.format().max();
        List<Integer> queries = settable();
        cellGrid.line()
                .askAhead(Stream.concat(queries.stream(), Stream.of(GL_STENCIL_TEST))
                        .map(QueryChecks::call)
                        .toList());
        return queries.stream()
                .flatMap(query ->
                        reads(
                                query,
                                isRef(query) ? Values.clamp(settings.valueOf(query), max) : settings.valueOf(query))
                                .stream())
                .findFirst()
                .or(() -> reads(GL_STENCIL_TEST, settings.isOn(GL_STENCIL_TEST) ? 1 : 0));
    }

    /** Returns the first query whose float or boolean form does not agree with its integer form. */
    public Optional<Mismatch> typesAgree() {
        List<Integer> queries = settable();
        List<Call> likely = new ArrayList<>();
        for (int query : queries) {
            likely.add(Command.GET_INTEGER.with(query));
            boolean wide = Parameter.answerTo(query) == Parameter.MASK
                    && cellGrid.settings().valueOf(query) >>> 16 != 0;
            if (!wide && cellGrid.support().has(Capability.TYPED_QUERIES)) {
                Collections.addAll(likely, Command.GET_FLOAT.with(query), Command.GET_BOOLEAN.with(query));
            }
        }
        cellGrid.line().askAhead(likely);
        return queries.stream().flatMap(query -> typesAgree(query).stream()).findFirst();
    }

    /** A float cannot hold every mask, and its sign is left open, so values with high bits are passed over. */
    private Optional<Mismatch> typesAgree(int query) {
        int integer = cellGrid.ask(Command.GET_INTEGER.with(query));
        if (integer < 0 || integer > 0xFFFF) {
            return Optional.empty();
        }
        count.accept(2);
        // Adding 0 turns -0 into 0.
        int asFloat = Float.floatToIntBits(Float.intBitsToFloat(cellGrid.ask(Command.GET_FLOAT.with(query))) + 0f);
        return compare(name(query) + " as a float", Parameter.FLOAT, ~0, Float.floatToIntBits(integer), asFloat)
                .or(() -> {
                    int asBoolean = cellGrid.ask(Command.GET_BOOLEAN.with(query));
                    return compare(
                            name(query) + " as a boolean", Parameter.BOOLEAN, ~0, Math.min(integer, 1), asBoolean);
                });
    }

    /**
     * Reads errors until there is none. An implementation may keep several flags and give them up in any order, so
     * {@code first} must be among them, and {@code later}, which was raised after it, may be.
     */
    public Optional<Mismatch> errors(int first, int later) {
        int mostFlags = first == GL_NO_ERROR ? 0 : Math.max(1, cellGrid.callsSinceErrorRead());
        boolean sawFirst = first == GL_NO_ERROR;
        count.accept(1);
        for (int read = 0; ; read++) {
            int error = cellGrid.ask(Command.GET_ERROR.with());
            if (error == GL_NO_ERROR && sawFirst) {
                return Optional.empty();
            }
            if (error == GL_NO_ERROR || read == mostFlags || (error != first && error != later)) {
                String what = read == 0 ? "glGetError()" : "glGetError() once more";
                return compare(what, Parameter.ERROR, ~0, sawFirst ? GL_NO_ERROR : first, error);
            }
            sawFirst |= error == first;
        }
    }

    public Optional<Mismatch> error(int expected) {
        return errors(expected, expected);
    }
}
