package org.stenciltck.diagnosis;

import static org.stenciltck.spi.Gl.GL_ALWAYS;
import static org.stenciltck.spi.Gl.GL_FRONT;
import static org.stenciltck.spi.Gl.GL_NEVER;
import static org.stenciltck.spi.Gl.GL_SCISSOR_TEST;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.diagnosis.PlainDraws.Change;
import org.stenciltck.diagnosis.PlainDraws.Met;
import org.stenciltck.diagnosis.PlainDraws.Target;
import org.stenciltck.reference.Replacement;
import org.stenciltck.reference.Side;
import org.stenciltck.spi.SurfaceFormat;

/** Gives the draws and clears of an annex's experiment in calls of the core, to see whether a bug needs the annex at all. */
final class CoreForms {
    private static final int MOST_PIXELS = 3;
    private static final int MOST_LOADED = 64;

    private final Experiments experiments;
    private final Experiment annex;
    private final PlainDraws plain;

    CoreForms(Experiments experiments, Experiment annex) {
        this.experiments = experiments;
        this.annex = annex;
        this.plain = new PlainDraws(experiments.implementation, annex);
    }

    /** Returns the experiments, those that are most like the annex's first. Not all of them can be made. */
    Stream<Experiment> all() {
        List<Change> lastFirst = new ArrayList<>(plain.changes);
        Collections.reverse(lastFirst);
        Stream<Experiment> pictures = lastFirst.stream()
                .flatMap(change -> Stream.concat(
                        pixelsOf(change).flatMap(pixel -> upTo(change, pixel)),
                        fragmentsOf(change).flatMap(met -> alone(change, met))))
                .flatMap(each -> Stream.concat(experiments.readingStencil(each).stream(), Stream.of(each)));
        // The bug may be in the calls of the probe.
        Stream<Experiment> probes = lastFirst.stream()
                .limit(annex.probedBits() > 0 ? 1 : 0)
                .flatMap(change -> upTo(change, annex.index())
                        .map(each -> each.inserting(
                                each.calls().size(),
                                plain.state.stream().skip(change.stateCalls()).toArray(Call[]::new))))
                .flatMap(each -> experiments
                        .readingStencil(each.with(experiments.probing(each).allCalls()))
                        .stream());
        return Stream.of(query().stream(), probes, pictures, Stream.of(annex).filter(each -> !each.isOfAnnex()))
                .reduce(Stream.empty(), Stream::concat)
                .distinct();
    }

    private Stream<Integer> pixelsOf(Change change) {
        return Stream.concat(
                        Stream.of(annex.readsPicture() && !annex.readsMemory() ? annex.index() : 0),
                        fragmentsOf(change).map(Met::pixel))
                .distinct();
    }

    /** Returns a few that differ in their values, the read pixel's first. */
    private Stream<Met> fragmentsOf(Change change) {
        Set<List<Integer>> values = new HashSet<>();
        int width = change.surface().width;
        int column = annex.index() % annex.width();
        int at = annex.index() / annex.width() * width + column;
        if (change.fragments().isEmpty()
                && column < width
                && at < change.stored().size()) {
            // A clear and a culled polygon have none.
            return Stream.of(new Met(annex.index(), change.stored().get(at), 0, Side.INITIAL, GL_FRONT, true, true));
        }
        return change.fragments().stream()
                .sorted(Comparator.comparing(met -> met.pixel() != annex.index()))
                .filter(met -> values.add(List.of(met.stored(), met.side().ref())))
                .limit(MOST_PIXELS);
    }

    /** All the calls up to this one: all on one surface, and then with a surface for each framebuffer. */
    private Stream<Experiment> upTo(Change last, int pixel) {
        List<Change> made = plain.changes.subList(0, plain.changes.indexOf(last) + 1);
        List<Target> targets = Stream.concat(
                        Stream.of(plain.window), made.stream().map(Change::target))
                .distinct()
                .toList();
        return Stream.of(List.of(last.target()), targets).map(surfaces -> {
            List<Call> calls = opening(surfaces.stream().map(Target::format).toList());
            int bound = surfaces.size() - 1;
            int stateCalls = 0;
            for (Change change : made) {
                calls.addAll(plain.state.subList(stateCalls, change.stateCalls()));
                stateCalls = change.stateCalls();
                int wanted = Math.max(0, surfaces.indexOf(change.target()));
                if (wanted > 0 && wanted == bound && plain.interrupted.get(made.indexOf(change))) {
                    Collections.addAll(calls, Command.BIND_SURFACE.with(0), Command.BIND_SURFACE.with(bound));
                } else if (wanted != bound) {
                    calls.add(Command.BIND_SURFACE.with(wanted));
                    bound = wanted;
                }
                calls.add(change.call());
            }
            if (bound > 0 && last.target().format().stencilBits() == 0) {
                // With no stencil buffer, an action may land in another surface's.
                calls.add(Command.BIND_SURFACE.with(bound - 1));
            } else if (bound > 0 && plain.interrupted.get(made.size())) {
                Collections.addAll(calls, Command.BIND_SURFACE.with(0), Command.BIND_SURFACE.with(bound));
            }
            return new Experiment(calls, Command.READ_PIXELS.with(), pixel, 0);
        });
    }

    /** One draw, on the values that it met, however they came there: first on its pixel's alone, then on all. */
    private Stream<Experiment> alone(Change draw, Met met) {
        List<Call> opening = opening(List.of(draw.surface().format));
        // The read brings about clears that are put off.
        List<Call> drawing = new ArrayList<>(List.of(Command.READ_PIXELS.with()));
        drawing.addAll(plain.state.subList(0, draw.stateCalls()));
        if (!draw.fragments().isEmpty()
                && annex.calls().stream().anyMatch(call -> call.command() == Command.DRAW_SHADED)) {
            Side side = met.side();
            drawing.add(
                    Command.STENCIL_FUNC_SEPARATE.with(met.face(), side.func().token(), side.ref(), side.valueMask()));
        }
        if (met.passesDepth() != met.passesFarthest()) {
            drawing.add(Command.DEPTH_FUNC.with(met.passesDepth() ? GL_ALWAYS : GL_NEVER));
        }
        drawing.add(draw.call());
        List<Call> even = Variations.storing(met.stored(), opening);
        return Stream.of(even, withOtherValues(even, draw, met.stored()))
                .map(loading -> new Experiment(loading, Command.READ_PIXELS.with(), met.pixel(), 0))
                // A bug in these clears says nothing of the annex's calls.
                .filter(loaded -> experiments.readingStencil(loaded).stream()
                        .allMatch(read -> experiments.isFair(read) && experiments.reproduces(read, Replacement.NONE)))
                .map(loaded -> loaded.inserting(loaded.calls().size(), drawing.toArray(Call[]::new)));
    }

    private List<Call> withOtherValues(List<Call> even, Change draw, int value) {
        if (draw.stored().size() > MOST_LOADED) {
            return even;
        }
        List<Call> clears = new ArrayList<>();
        int width = draw.surface().width;
        for (int i = 0; i < draw.stored().size(); i++) {
            if (draw.stored().get(i) != value) {
                Collections.addAll(
                        clears,
                        Command.SCISSOR.with(i % width, i / width, 1, 1),
                        Command.CLEAR_STENCIL.with(draw.stored().get(i)),
                        Command.CLEAR.with(GL_STENCIL_BUFFER_BIT));
            }
        }
        List<Call> calls = new ArrayList<>(even);
        if (!clears.isEmpty()) {
            calls.add(Command.ENABLE.with(GL_SCISSOR_TEST));
            calls.addAll(clears);
            Collections.addAll(
                    calls,
                    Command.SCISSOR.with(0, 0, annex.width(), annex.height()),
                    Command.DISABLE.with(GL_SCISSOR_TEST));
        }
        return calls;
    }

    /** The state calls, and the query that the experiment ends in. */
    private Optional<Experiment> query() {
        List<Call> calls = opening(List.of(annex.calls().get(0).format()));
        calls.addAll(plain.state);
        return Optional.of(annex.with(calls)).filter(each -> !each.readsPicture() && !each.isOfAnnex());
    }

    private List<Call> opening(List<SurfaceFormat> surfaces) {
        List<Call> calls = new ArrayList<>();
        for (SurfaceFormat format : surfaces) {
            Call asking = calls.isEmpty() ? annex.calls().get(0) : Command.ADD_SURFACE.with(0, 0);
            calls.add(asking.askingFor(format));
            calls.addAll(annex.calls().subList(1, Variations.setUp(annex.calls())));
        }
        return calls;
    }
}
