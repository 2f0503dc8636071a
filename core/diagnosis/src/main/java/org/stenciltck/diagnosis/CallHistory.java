package org.stenciltck.diagnosis;

import static org.stenciltck.spi.Gl.GL_COLOR_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_CULL_FACE;
import static org.stenciltck.spi.Gl.GL_DEPTH_TEST;
import static org.stenciltck.spi.Gl.GL_FRONT_AND_BACK;
import static org.stenciltck.spi.Gl.GL_SCISSOR_TEST;
import static org.stenciltck.spi.Gl.GL_STENCIL_BITS;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_STENCIL_CLEAR_VALUE;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.reference.Field;

/** What the calls of a shrunk experiment say of a bug that lies in how state is kept, and in no rule for a fragment. */
final class CallHistory {
    static final String PER_PIXEL = "test.per-pixel";
    static final String PERSISTS = "state.persists";
    static final String TAKES_EFFECT = "state.takes-effect";

    private final Experiment experiment;
    private final List<Call> acting;

    CallHistory(Experiment experiment) {
        this.experiment = experiment;
        this.acting = experiment.acting();
    }

    /** Returns the clause that the order of the calls points to, if it points to one. */
    Optional<String> clause() {
        if (experiment.isLong() && experiment.readsPicture() && Draws.isDraw(Trigger.last(experiment))) {
            // Something has run full, and a draw has met other state than was set.
            return Optional.of(TAKES_EFFECT);
        } else if (acting.stream()
                .anyMatch(call -> call.command() == Command.NEW_LIST || call.command() == Command.CALL_LIST)) {
            return Optional.of("legacy.display-list");
        } else if (acting.stream().anyMatch(call -> call.command() == Command.POP_ATTRIB)) {
            return Optional.of("legacy.attrib-stack");
        } else if (experiment.readsState()) {
            return overwrites()
                    ? Optional.of(TAKES_EFFECT)
                    : Optional.of(PERSISTS).filter(id -> acting.stream().anyMatch(this::isForeign));
        }
        if (experiment.readsError()) {
            // The error was raised before the last call.
            return Optional.of("error.flag")
                    .filter(id -> acting.stream()
                            .limit(Math.max(0, acting.size() - 1))
                            .anyMatch(call -> Trigger.isRefused(call) || call.command() == Command.END));
        }
        return clauseOfPicture(Trigger.last(experiment));
    }

    private Optional<String> clauseOfPicture(Call last) {
        if (last.command() != Command.CLEAR && Draws.isClear(last)) {
            // Shrinking has tried glClear in its place.
            return Optional.of("clear.buffer-calls");
        }
        if (acting.stream().anyMatch(call -> call.command() == Command.CLOSE) || clearsBetweenDraws()) {
            return Optional.of(PERSISTS);
        }
        if (experiment.readsStored()
                && acting.stream().noneMatch(Draws::isDraw)
                && acting.stream().anyMatch(CallHistory::steersDraws)) {
            return Optional.of("clear.ignores-draw-state");
        }
        if (last.command() == Command.CLEAR
                && (last.argument(0) & (experiment.readsStored() ? GL_STENCIL_BUFFER_BIT : GL_COLOR_BUFFER_BIT)) == 0) {
            return Optional.of("clear.named-buffers");
        }
        if (Draws.windings(last).size() > 1
                || (Draws.isStripOrFan(last) && acting.stream().anyMatch(CallHistory::partsTheSides))) {
            return Optional.of("face.per-triangle");
        }
        if (experiment.readsStored()
                && !Draws.isDraw(last)
                && acting.stream().filter(Draws::changesPixels).count() > 1) {
            // What came before a clear should not matter to it.
            return limitOfTheLastClear().or(() -> Optional.of("clear.value"));
        }
        return Optional.of(TAKES_EFFECT)
                .filter(id -> experiment.usesTheStage() && (overwrites() || changesBetweenDraws()));
    }

    private static boolean partsTheSides(Call call) {
        return Variations.plainForm(call.command()) != call.command();
    }

    /** Returns whether a stencil clear is all that comes between the last two draws. */
    private boolean clearsBetweenDraws() {
        int last = acting.size() - 1;
        return last >= 2
                && Draws.isDraw(acting.get(last))
                && acting.get(last - 1).equals(Command.CLEAR.with(GL_STENCIL_BUFFER_BIT))
                && Draws.isDraw(acting.get(last - 2));
    }

    private static boolean steersDraws(Call call) {
        return EnumSet.of(
                                Command.CULL_FACE,
                                Command.FRONT_FACE,
                                Command.POLYGON_MODE,
                                Command.DEPTH_FUNC,
                                Command.DEPTH_MASK,
                                Command.COLOR_MASK)
                        .contains(call.command())
                || call.equals(Command.ENABLE.with(GL_CULL_FACE))
                || call.equals(Command.ENABLE.with(GL_DEPTH_TEST));
    }

    /** Returns the clause of a scissor box or write mask that the last clear needs. Such a clear takes a path of its own. */
    Optional<String> limitOfTheLastClear() {
        boolean masked = false;
        boolean scissored = false;
        for (Call call : acting.subList(0, acting.lastIndexOf(Trigger.last(experiment)) + 1)) {
            if (Variations.plainForm(call.command()) == Command.STENCIL_MASK) {
                masked = call.argument(call.size() - 1) != ~0;
            }
            scissored = call.equals(Command.ENABLE.with(GL_SCISSOR_TEST))
                    || (scissored && !call.equals(Command.DISABLE.with(GL_SCISSOR_TEST)));
        }
        return Draws.isDraw(Trigger.last(experiment)) || !(masked || scissored)
                ? Optional.empty()
                : Optional.of(scissored ? "clear.scissor" : "clear.write-mask");
    }

    /** Returns whether a query's wrong answer needs no call, or more than one that sets the field. */
    boolean disturbsState() {
        return experiment.readsState()
                && (acting.isEmpty()
                        || overwrites()
                        || acting.stream().anyMatch(call -> isForeign(call) || Trigger.isRefused(call)));
    }

    private boolean isForeign(Call call) {
        if (call.command() == Command.OPEN) {
            return false;
        }
        int query = experiment.read().argument(0);
        Command setter = Field.readBy(query)
                .map(field -> field.isAction()
                        ? Command.STENCIL_OP
                        : field == Field.WRITE_MASK ? Command.STENCIL_MASK : Command.STENCIL_FUNC)
                .orElse(
                        query == GL_STENCIL_CLEAR_VALUE
                                ? Command.CLEAR_STENCIL
                                : query == GL_STENCIL_BITS ? Command.ADD_SURFACE : Command.ENABLE);
        return Variations.plainForm(call.command()) != setter
                && !(setter == Command.ENABLE && call.equals(Command.DISABLE.with(query)));
    }

    /** Returns whether a call is needed though a later one sets all that it set. */
    private boolean overwrites() {
        for (int later = 0; later < acting.size(); later++) {
            Call call = acting.get(later);
            if (!Trigger.isRefused(call)
                    && acting.subList(0, later).stream().anyMatch(earlier -> overwrites(call, earlier))) {
                return true;
            }
        }
        return false;
    }

    private static boolean overwrites(Call later, Call earlier) {
        Command plain = Variations.plainForm(later.command());
        return EnumSet.of(Command.STENCIL_FUNC, Command.STENCIL_OP, Command.STENCIL_MASK)
                        .contains(plain)
                && Variations.plainForm(earlier.command()) == plain
                && (later.command() == plain
                        // That the plain call sets both sides again is a clause of its own.
                        ? earlier.command() == plain || earlier.argument(0) == GL_FRONT_AND_BACK
                        : later.argument(0) == GL_FRONT_AND_BACK
                                || (earlier.command() != plain && earlier.argument(0) == later.argument(0)));
    }

    /** An earlier draw may be there for its facing; otherwise a later one kept its state. */
    boolean changesBetweenDraws() {
        List<Call> draws = acting.stream().filter(Draws::isDraw).toList();
        if (draws.size() < 2
                || (!Draws.isPolygon(draws.get(draws.size() - 1))
                        && acting.stream()
                                .anyMatch(call -> Draws.isClockwise(call) || call.command() == Command.FRONT_FACE))) {
            return false;
        }
        return acting.subList(acting.indexOf(draws.get(0)), acting.lastIndexOf(draws.get(draws.size() - 1))).stream()
                .anyMatch(call -> !Draws.changesPixels(call));
    }
}
