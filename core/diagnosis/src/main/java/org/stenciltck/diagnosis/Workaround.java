package org.stenciltck.diagnosis;

import static org.stenciltck.spi.Gl.GL_CULL_FACE;
import static org.stenciltck.spi.Gl.GL_DECR;
import static org.stenciltck.spi.Gl.GL_DEPTH_TEST;
import static org.stenciltck.spi.Gl.GL_INCR;
import static org.stenciltck.spi.Gl.GL_INVERT;
import static org.stenciltck.spi.Gl.GL_KEEP;
import static org.stenciltck.spi.Gl.GL_NEVER;
import static org.stenciltck.spi.Gl.GL_NOTEQUAL;
import static org.stenciltck.spi.Gl.GL_READ_FRAMEBUFFER;
import static org.stenciltck.spi.Gl.GL_SCISSOR_TEST;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;
import static org.stenciltck.spi.Gl.GL_TRIANGLES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.calls.Parameter;
import org.stenciltck.calls.StencilState;
import org.stenciltck.reference.Box;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Replacement;

/**
 * A way to make each draw, clear or copy that changes no right answer. The ones that put a bug's value right tell it from
 * other bugs, and let those show.
 */
enum Workaround {
    /** Work that was gathered is done before it can be lost. */
    READ_AFTER("each draw and clear is read back at once") {
        @Override
        List<Call> inPlaceOf(Call call, ReferenceContext gl) {
            List<Call> calls = new ArrayList<>(List.of(call));
            if (gl.surface.samples == 1) {
                // A pixel that was resolved from half its samples may count as lit or not.
                boolean resolved = gl.images.all().values().stream().anyMatch(image -> image.samples > 1);
                List<Call> reads = Stream.of(
                                Command.READ_STENCIL, resolved ? Command.READ_SOLID_PIXELS : Command.READ_PIXELS)
                        .map(Command::with)
                        .skip(gl.max() > 0 ? 0 : 1)
                        .filter(read -> read.command() == Command.READ_STENCIL || !gl.lacksColor(gl.drawFramebuffer))
                        .toList();
                calls.addAll(
                        gl.readFramebuffer == gl.drawFramebuffer
                                ? reads
                                : joined(
                                        List.of(Command.BIND_FRAMEBUFFER.with(GL_READ_FRAMEBUFFER, gl.drawFramebuffer)),
                                        reads,
                                        List.of(Command.BIND_FRAMEBUFFER.with(
                                                GL_READ_FRAMEBUFFER, gl.readFramebuffer))));
            }
            return calls;
        }
    },

    /** A clear that was put off is done for the draw. */
    DRAW_AFTER("each clear or copy is followed by a draw that changes nothing") {
        @Override
        List<Call> inPlaceOf(Call call, ReferenceContext gl) {
            return Draws.isDraw(call) || gl.max() == 0
                    ? List.of(call)
                    : joined(
                            List.of(call, Command.ENABLE.with(GL_STENCIL_TEST)),
                            new StencilState(GL_NEVER, 0, ~0, GL_KEEP, GL_KEEP, GL_INCR, ~0).calls(),
                            List.of(EVERYWHERE),
                            PlainerCalls.setting(gl));
        }
    },

    /** No copy of the state is stale, and no call seems redundant. */
    STATE_AGAIN("the stencil state is changed and set back before each draw and clear") {
        @Override
        List<Call> inPlaceOf(Call call, ReferenceContext gl) {
            return joined(
                    List.of(Command.ENABLE.with(GL_STENCIL_TEST)),
                    new StencilState(GL_NOTEQUAL, 0x5B, 0x7D, GL_DECR, GL_INCR, GL_INVERT, 0x6E).calls(),
                    List.of(Command.DISABLE.with(GL_STENCIL_TEST), Command.ENABLE.with(GL_STENCIL_TEST)),
                    PlainerCalls.setting(gl),
                    List.of(call));
        }
    },

    /** A clear or a copy that is made by drawing meets nothing that would steer it. */
    TESTS_OFF("the tests and culling are off for each clear or copy") {
        @Override
        List<Call> inPlaceOf(Call call, ReferenceContext gl) {
            int[] on = IntStream.of(GL_STENCIL_TEST, GL_DEPTH_TEST, GL_CULL_FACE)
                    .filter(cap -> gl.enabled.get(cap) && !Draws.isDraw(call))
                    .toArray();
            return joined(
                    IntStream.of(on).mapToObj(Command.DISABLE::with).toList(),
                    List.of(call),
                    IntStream.of(on).mapToObj(Command.ENABLE::with).toList());
        }
    },

    /** Few fast paths are taken with the scissor test on. */
    SCISSOR_ON("the scissor test is on, with a box that cuts nothing") {
        @Override
        List<Call> inPlaceOf(Call call, ReferenceContext gl) {
            return gl.enabled.get(GL_SCISSOR_TEST) ? List.of(call) : inEach(Stream.of(gl.surface.whole()), call, gl);
        }
    },

    ONE_AT_A_TIME("each triangle and each buffer has a call of its own") {
        @Override
        List<Call> inPlaceOf(Call call, ReferenceContext gl) {
            int place = call.command().parameters().indexOf(Parameter.BUFFERS);
            return place < 0
                    ? Draws.eachTriangle(call)
                    : Parameter.BUFFERS.tokens().stream()
                            .filter(bit -> (call.argument(place) & bit) != 0)
                            .map(bit -> Variations.with(call, place, bit))
                            .toList();
        }
    },

    /** A pixel has no neighbours to be mistaken for. */
    PIXEL_BY_PIXEL("each pixel is drawn alone") {
        @Override
        List<Call> inPlaceOf(Call call, ReferenceContext gl) {
            int width = gl.surface.width;
            int area = width * gl.surface.height;
            return !Draws.isDraw(call) || area > Draws.CELL * Draws.CELL
                    ? List.of(call)
                    : inEach(
                            IntStream.range(0, area)
                                    .mapToObj(pixel -> new Box(pixel % width, pixel / width, 1, 1))
                                    .filter(box -> !gl.enabled.get(GL_SCISSOR_TEST)
                                            || gl.scissorBox.contains(box.x(), box.y())),
                            call,
                            gl);
        }
    };

    /** Half of it outlasts any culling but that of both faces. */
    private static final Call EVERYWHERE = Draws.of(
            Command.DRAW,
            GL_TRIANGLES,
            0,
            0,
            -1,
            -1,
            1,
            -1,
            1,
            1,
            -1,
            -1,
            1,
            1,
            -1,
            1,
            -1,
            -1,
            1,
            1,
            1,
            -1,
            -1,
            -1,
            -1,
            1,
            1,
            1);

    /** Reads after "if". */
    final String words;

    Workaround(String words) {
        this.words = words;
    }

    /** Takes a call that changes pixels, and the reference engine as that call finds it. */
    abstract List<Call> inPlaceOf(Call call, ReferenceContext gl);

    List<Call> appliedTo(List<Call> calls, Implementation implementation) {
        Engine engine = new Engine(implementation, gl -> gl.rasteriseOnly(new Box(0, 0, 0, 0)));
        List<Call> changed = new ArrayList<>();
        int setUp = Variations.setUp(calls);
        for (Call call : calls) {
            boolean changes =
                    changed.size() >= setUp && Draws.changesPixels(call) && engine.context().surface.width > 0;
            (changes ? inPlaceOf(call, engine.context()) : List.of(call))
                    .stream()
                            .filter(each -> each.equals(call) || implementation.offers(each))
                            .forEach(changed::add);
            engine.make(call);
        }
        return changed;
    }

    /** Returns whether a wrong value comes out right, if this way changes its calls and leads to a clear answer. */
    Optional<Boolean> mends(Experiment wrong, Experiments experiments, Replacement known) {
        if (!wrong.readsPicture()
                || experiments.expected(wrong) == Experiments.LOST
                || experiments.actual(wrong) == Experiments.LOST) {
            return Optional.empty();
        }
        Experiment changed = wrong.with(appliedTo(wrong.calls(), experiments.implementation));
        Reduction asking = new Reduction(experiments, known, changed, false);
        if (changed.equals(wrong)
                || experiments.expected(changed) != experiments.expected(wrong)
                || !asking.canAsk(changed)) {
            return Optional.empty();
        }
        boolean mended = !asking.showsAnotherValue(changed);
        return Optional.of(mended)
                .filter(clear -> mended || !wrong.differ(experiments.actual(changed), experiments.actual(wrong)));
    }

    private static List<Call> inEach(Stream<Box> boxes, Call call, ReferenceContext gl) {
        Function<Box, Call> scissor = box -> Command.SCISSOR.with(box.x(), box.y(), box.width(), box.height());
        return joined(
                List.of(Command.ENABLE.with(GL_SCISSOR_TEST)),
                boxes.flatMap(box -> Stream.of(scissor.apply(box), call)).toList(),
                List.of(
                        scissor.apply(gl.scissorBox),
                        (gl.enabled.get(GL_SCISSOR_TEST) ? Command.ENABLE : Command.DISABLE).with(GL_SCISSOR_TEST)));
    }

    @SafeVarargs
    private static List<Call> joined(List<Call>... parts) {
        List<Call> calls = new ArrayList<>();
        for (List<Call> part : parts) {
            calls.addAll(part);
        }
        return calls;
    }
}
