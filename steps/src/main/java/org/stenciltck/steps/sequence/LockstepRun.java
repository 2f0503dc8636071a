package org.stenciltck.steps.sequence;

import static java.util.stream.Collectors.joining;
import static org.stenciltck.spi.Gl.GL_NO_ERROR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.calls.Parameter;
import org.stenciltck.model.result.Picture;
import org.stenciltck.model.result.SelfCheckResult;
import org.stenciltck.steps.check.BufferChecks;
import org.stenciltck.steps.check.Mismatch;
import org.stenciltck.steps.check.QueryChecks;
import org.stenciltck.steps.grid.CellGrid;
import org.stenciltck.steps.grid.CellLayout;
import org.stenciltck.steps.grid.Snapshot;

/** Makes moves on the implementation and on the reference engine, in a fresh context, and finds where they disagree. */
final class LockstepRun {
    /** Behind every draw, and in front of a cleared buffer, so that it equals neither. */
    private static final double FAR = 0.9995;

    private static final Call GET_ERROR = Command.GET_ERROR.with();

    private final CellGrid cellGrid;
    private final ReferenceCells reference;
    private final QueryChecks queries;
    private final List<Integer> pendingErrors = new ArrayList<>();

    /** Written out only if they are needed, since a drill has thousands. */
    private final List<Supplier<String>> steps = new ArrayList<>();

    int observations;
    private int wrongCell;

    /**
     * A disagreement.
     *
     * @param moves how many moves it took
     * @param cell the cell that shows it, or 0 if a query does
     * @param steps Gherkin that shows it, with the reference engine's values
     */
    record Divergence(int moves, int cell, Mismatch mismatch, List<String> steps) {
        /** Returns the calls and draws that led to it. */
        List<String> actions() {
            return steps.stream()
                    .filter(step -> step.matches("When I (?!fill).*"))
                    .map(step -> step.replaceFirst("When I (call )?", ""))
                    .toList();
        }
    }

    LockstepRun(CellGrid cellGrid, SelfCheckResult.Grant surface, List<Integer> values) {
        this.cellGrid = cellGrid;
        this.queries = new QueryChecks(cellGrid, count -> observations += count);
        cellGrid.open(CellLayout.roomy(values.size(), 1), surface.wanted());
        this.reference = new ReferenceCells(cellGrid);
        int bits = cellGrid.format().stencilBits();
        fill(
                "Given " + (bits == 8 || bits == 11 ? "an " : "a ") + bits + "-bit stencil buffer"
                        + (surface.got().depth() ? "" : ", and no depth buffer,") + " holding",
                values);
    }

    /** Makes moves up to the first disagreement. */
    Optional<Divergence> play(List<Move> moves) {
        for (int i = 0; i < moves.size(); i++) {
            if (moves.get(i).observes()) {
                askAhead(moves.subList(i, moves.size()));
            }
            Mismatch mismatch = make(moves.get(i)).orElse(null);
            if (mismatch != null) {
                return Optional.of(new Divergence(
                        i + 1,
                        wrongCell,
                        mismatch,
                        steps.stream().map(Supplier::get).toList()));
            }
        }
        return Optional.empty();
    }

    /** Lets the looks at the start of these moves share a round trip, as far as each is one call. */
    private void askAhead(List<Move> moves) {
        List<Call> reads = new ArrayList<>();
        for (Move move : moves) {
            if (move instanceof Move.Ask ask && queries.isBinding(ask.query())) {
                reads.add(QueryChecks.call(ask.query()));
            } else if (move == Move.Look.COLOURS) {
                reads.add(Command.READ_PIXELS.with());
            } else if (move == Move.Look.STENCIL
                    && cellGrid.readsBack()
                    && cellGrid.format().stencilBits() > 0) {
                reads.add(Command.READ_STENCIL.with());
            } else {
                // Reading an error clears it, so its answer must not be dropped: nothing is asked after it.
                if (move == Move.Look.ERRORS) {
                    reads.add(GET_ERROR);
                }
                break;
            }
        }
        cellGrid.line().askAhead(reads);
    }

    /** Makes all of an episode's moves, as the last ones may put state back, and returns its first disagreement. */
    Optional<Divergence> playWhole(List<Move> episode) {
        steps.clear();
        Optional<Divergence> divergence = play(episode);
        divergence.ifPresent(
                found -> episode.subList(found.moves(), episode.size()).forEach(this::make));
        return divergence;
    }

    /** Gives both the same buffers again, so that one wrong fragment does not fail all that follows. Returns the moves. */
    List<Move> realign() {
        List<Move> fills = new ArrayList<>();
        if (cellGrid.format().stencilBits() > 0) {
            fills.add(new Move.FillStencil(
                    IntStream.of(reference.stencil()).boxed().toList()));
        }
        if (cellGrid.support().testsDepthOn(cellGrid.format())) {
            fills.add(new Move.FillDepth(Collections.nCopies(cellGrid.grid().cells(), FAR)));
        }
        fills.forEach(this::act);
        return fills;
    }

    private Optional<Mismatch> make(Move move) {
        wrongCell = 0;
        if (move instanceof Move.Ask ask && queries.isBinding(ask.query())) {
            int expected = reference.make(QueryChecks.call(ask.query()))[0];
            steps.add(() -> "Then " + QueryChecks.name(ask.query()) + " reads "
                    + QueryChecks.kind(ask.query()).source(expected));
            return queries.reads(ask.query(), expected);
        } else if (move == Move.Look.COLOURS) {
            return compare("Then the pixels drawn are", reference.colours(), cellGrid.readColours());
        } else if (move == Move.Look.STENCIL && cellGrid.format().stencilBits() > 0) {
            int[] expected = reference.stencil();
            if (cellGrid.line().isReusingContexts() && cellGrid.quicklyFinds(expected)) {
                observations += expected.length;
                return Optional.empty();
            }
            return compare("Then the stencil buffer holds", expected, cellGrid.readStencil());
        } else if (move == Move.Look.ERRORS) {
            return errors();
        } else if (move == Move.Look.OTHER_TYPES) {
            steps.add(() -> "Then float and boolean queries agree with the integer ones");
            return queries.typesAgree();
        }
        act(move);
        return Optional.empty();
    }

    private void act(Move move) {
        if (move instanceof Move.Together together) {
            together.moves().forEach(this::act);
            return;
        }
        if (move instanceof Move.Make make && !cellGrid.isUndefined(make.call())) {
            cellGrid.call(make.call());
            reference.make(make.call());
            steps.add(() -> "When I call " + make.call());
        } else if (move instanceof Move.Draw draw) {
            int[] cells = IntStream.rangeClosed(draw.from(), draw.to()).toArray();
            String where = cells.length == cellGrid.grid().cells()
                    ? ""
                    : " over cell" + (cells.length == 1 ? " " : "s " + (draw.from() + 1) + " to ") + (draw.to() + 1);
            cellGrid.draw(draw.style(), cells).forEach(reference::make);
            steps.add(() -> "When I draw " + draw.style().phrase() + where);
        } else if (move instanceof Move.FillStencil fill) {
            fill("When I fill the stencil buffer with", fill.values());
        } else if (move instanceof Move.FillDepth fill) {
            cellGrid.loadDepth(
                    fill.depths().stream().mapToDouble(depth -> depth).toArray());
            reference.loadDepth(fill.depths());
            steps.add(() -> "Given the depth buffer holds");
            steps.add(() -> fill.depths().stream().map(String::valueOf).collect(joining(" | ", "  | ", " |")));
        } else if (move instanceof Move.Switch to) {
            to.action.accept(cellGrid);
            reference.follow(to);
            steps.add(() -> "When I " + to.phrase);
        }
        int error = reference.make(GET_ERROR)[0];
        if (error != GL_NO_ERROR && !pendingErrors.contains(error)) {
            pendingErrors.add(error);
        }
    }

    private void fill(String step, List<Integer> values) {
        int[] stored = values.stream()
                .mapToInt(value -> value & cellGrid.format().max())
                .toArray();
        cellGrid.loadStencil(stored);
        reference.loadStencil(stored);
        step(step, Picture.Kind.STENCIL, stored);
    }

    private Optional<Mismatch> errors() {
        int first = pendingErrors.isEmpty() ? GL_NO_ERROR : pendingErrors.get(0);
        int later = pendingErrors.isEmpty() ? GL_NO_ERROR : pendingErrors.get(pendingErrors.size() - 1);
        pendingErrors.clear();
        steps.add(() -> "Then the error is " + Parameter.ERROR.source(first)
                + (first == later ? "" : ", perhaps with " + Parameter.ERROR.source(later)));
        return queries.errors(first, later);
    }

    private Optional<Mismatch> compare(String step, int[] expected, Snapshot seen) {
        step(step, seen.kind(), expected);
        observations += expected.length;
        wrongCell = Arrays.mismatch(expected, seen.values());
        return Optional.of(wrongCell)
                .filter(cell -> cell >= 0)
                .map(cell -> Mismatch.at("cell " + (cell + 1), seen, expected, cell));
    }

    private void step(String text, Picture.Kind kind, int[] values) {
        CellLayout grid = cellGrid.grid();
        steps.add(() -> text);
        steps.add(() -> BufferChecks.table("  ", grid, kind, values));
    }
}
