package org.stenciltck.diagnosis;

import static org.stenciltck.spi.Gl.GL_COLOR_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_EQUAL;
import static org.stenciltck.spi.Gl.GL_SCISSOR_TEST;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;
import static org.stenciltck.spi.Gl.GL_TRIANGLES;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.reference.Replacement;

/** Finds out whether other pixels have a say in a wrong value. */
final class Neighbours {
    private Neighbours() {}

    static boolean haveASayIn(Clues clues) {
        return Stream.of(Clue.NEIGHBOURS, Clue.RIGHT_ALONE)
                .anyMatch(clue -> clues.strength(CallHistory.PER_PIXEL, clue) > 0);
    }

    /** Returns whether a draw over a few pixels finds the one that differs, as an annex's scenario needs it to. */
    static boolean areToldApart(Experiments experiments, Replacement known) {
        for (int lone = 0; lone < 4; lone++) {
            List<Call> calls = List.of(
                    Experiment.OPEN_CELL,
                    Command.CLEAR.with(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT),
                    Command.ENABLE.with(GL_SCISSOR_TEST),
                    Command.SCISSOR.with(lone % 2, lone / 2, 1, 1),
                    Command.CLEAR_STENCIL.with(1),
                    Command.CLEAR.with(GL_STENCIL_BUFFER_BIT),
                    Command.SCISSOR.with(0, 0, 4, 2),
                    Command.ENABLE.with(GL_STENCIL_TEST),
                    Command.STENCIL_FUNC.with(GL_EQUAL, 1, ~0),
                    Draws.of(Command.DRAW, GL_TRIANGLES, 0xFFFFFF, 0, -1, -1, 1, -1, -1, 1));
            Experiment probe = new Experiment(calls, Command.READ_PIXELS.with(), lone / 2 * Draws.CELL + lone % 2, 0);
            if (new Reduction(experiments, known, probe, false).showsAnotherValue(probe)) {
                return false;
            }
        }
        return true;
    }

    /** Shrinking fills the whole cell with one value wherever the bug allows that. */
    static boolean meetsUnlikeOnes(Experiments experiments, Experiment shrunk) {
        if (shrunk.isOfAnnex() || !Draws.isPolygon(Trigger.last(shrunk)) || shrunk.index() != Draws.SAMPLE) {
            return false;
        }
        Experiment before = shrunk.storedBeforeTheLastChange();
        return before.calls().stream().anyMatch(Draws::isDraw)
                && IntStream.of(-1, 0, 1)
                                .mapToLong(step -> experiments.expected(before.at(shrunk.index() + step)))
                                .distinct()
                                .count()
                        > 1;
    }

    /** Returns whether the same calls come out right once the whole row holds the pixel's value before the last draw. */
    static boolean isRightInAnEvenRow(Experiments experiments, Reduction reduction) {
        Experiment shrunk = reduction.smallest();
        if (shrunk.isOfAnnex() || !Draws.isDraw(Trigger.last(shrunk))) {
            return false;
        }
        Experiment before = shrunk.storedBeforeTheLastChange();
        if (isEven(experiments, before)) {
            return false;
        }
        Experiment even = shrunk.with(Variations.storing((int) experiments.expected(before), shrunk.calls()));
        Experiment evenBefore = even.storedBeforeTheLastChange();
        // A pixel that was given a wrong value says nothing of its neighbours.
        return isEven(experiments, evenBefore)
                && experiments.expected(evenBefore) == experiments.expected(before)
                && experiments
                        .readingStencil(before)
                        .filter(read -> reduction.canAsk(read) && experiments.reproduces(read, Replacement.NONE))
                        .isPresent()
                && reduction.canAsk(even)
                && experiments.reproduces(even, Replacement.NONE);
    }

    private static boolean isEven(Experiments experiments, Experiment stored) {
        int first = stored.index() - stored.index() % stored.width();
        return IntStream.range(first, first + stored.width())
                .allMatch(pixel -> experiments.expected(stored.at(pixel)) == experiments.expected(stored));
    }

    /** The scissor test may put an implementation on another path, so the draw must still fail in a box that cuts nothing. */
    static boolean isRightAlone(Experiments experiments, Reduction reduction) {
        Experiment shrunk = reduction.smallest();
        Call enable = Command.ENABLE.with(GL_SCISSOR_TEST);
        Call last = Trigger.last(shrunk);
        if (shrunk.isOfAnnex()
                || !Draws.isDraw(last)
                || shrunk.calls().stream().anyMatch(call -> call.equals(enable) || call.command() == Command.SCISSOR)) {
            return false;
        }
        int column = shrunk.index() % shrunk.width();
        int row = shrunk.index() / shrunk.width();
        Experiment alone =
                shrunk.inserting(shrunk.calls().lastIndexOf(last), enable, Command.SCISSOR.with(column, row, 1, 1));
        Experiment inItsRow = shrunk.inserting(
                shrunk.calls().lastIndexOf(last), enable, Command.SCISSOR.with(0, row, shrunk.width(), 1));
        return reduction.canAsk(alone)
                && experiments.reproduces(alone, Replacement.NONE)
                && reduction.showsAnotherValue(inItsRow);
    }
}
