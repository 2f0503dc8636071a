package org.stenciltck.diagnosis;

import static org.stenciltck.spi.Gl.GL_BACK;
import static org.stenciltck.spi.Gl.GL_CCW;
import static org.stenciltck.spi.Gl.GL_COLOR_ATTACHMENT0;
import static org.stenciltck.spi.Gl.GL_COLOR_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_DRAW_FRAMEBUFFER;
import static org.stenciltck.spi.Gl.GL_EQUAL;
import static org.stenciltck.spi.Gl.GL_FILL;
import static org.stenciltck.spi.Gl.GL_FRAMEBUFFER;
import static org.stenciltck.spi.Gl.GL_FRONT_AND_BACK;
import static org.stenciltck.spi.Gl.GL_KEEP;
import static org.stenciltck.spi.Gl.GL_MULTISAMPLE;
import static org.stenciltck.spi.Gl.GL_NEAREST;
import static org.stenciltck.spi.Gl.GL_READ_FRAMEBUFFER;
import static org.stenciltck.spi.Gl.GL_RENDERBUFFER;
import static org.stenciltck.spi.Gl.GL_RGBA8;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;
import static org.stenciltck.spi.Gl.GL_TRIANGLES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;

/** Finds a stored value with a draw for each bit, where it cannot be read back or the read is in doubt. */
final class Probe {
    /** The names of a framebuffer and its colours, to resolve into. No scenario takes them. */
    private static final int RESOLVED = 58;

    private static final int COLORS = 59;

    private final Experiment experiment;
    private final int column;
    private final int row;

    Probe(Experiment experiment) {
        this.experiment = experiment;
        this.column = experiment.index() % experiment.width();
        this.row = experiment.index() / experiment.width();
    }

    /** Returns the calls that follow the experiment's own. With samples, they find the bits that all of them have. */
    List<Call> calls() {
        List<Call> calls = new ArrayList<>();
        experiment.calls().stream()
                .flatMap(call -> undo(call).stream())
                .distinct()
                .forEach(calls::add);
        calls.add(Command.ENABLE.with(GL_STENCIL_TEST));
        calls.add(Command.STENCIL_MASK.with(~0));
        calls.add(Command.STENCIL_OP.with(GL_KEEP, GL_KEEP, GL_KEEP));
        boolean resolves = AnnexVariations.hasSamples(experiment.calls());
        if (resolves) {
            Collections.addAll(
                    calls,
                    Command.GEN_FRAMEBUFFER.with(RESOLVED),
                    Command.BIND_FRAMEBUFFER.with(GL_FRAMEBUFFER, RESOLVED));
            calls.addAll(AnnexVariations.renderbuffer(COLORS, GL_RGBA8, experiment.width(), experiment.height()));
            calls.add(Command.FRAMEBUFFER_RENDERBUFFER.with(
                    GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, COLORS));
        }
        Call bind = Command.BIND_FRAMEBUFFER.with(GL_FRAMEBUFFER, AnnexVariations.drawFramebuffer(experiment.calls()));
        Call draw = draw();
        for (int bit = 0; bit < experiment.probedBits(); bit++) {
            if (resolves) {
                calls.add(bind);
            }
            Collections.addAll(
                    calls,
                    Command.CLEAR.with(GL_COLOR_BUFFER_BIT),
                    Command.STENCIL_FUNC.with(GL_EQUAL, 1 << bit, 1 << bit),
                    draw);
            calls.addAll(resolves ? resolve() : List.of(Command.READ_PIXELS.with()));
        }
        return calls;
    }

    /** An annex may count on exact pixels, and its engine cannot be spared the others. */
    private Call draw() {
        boolean onePixel = experiment.isOfAnnex();
        float left = onePixel ? 2f * column / experiment.width() - 1 : -1;
        float bottom = onePixel ? 2f * row / experiment.height() - 1 : -1;
        float right = onePixel ? left + 2f / experiment.width() : 1;
        float top = onePixel ? bottom + 2f / experiment.height() : 1;
        return Draws.of(
                Command.DRAW,
                GL_TRIANGLES,
                0xFFFFFF,
                0,
                left,
                bottom,
                right,
                bottom,
                right,
                top,
                left,
                bottom,
                right,
                top,
                left,
                top);
    }

    private List<Call> resolve() {
        return List.of(
                Command.BIND_FRAMEBUFFER.with(GL_DRAW_FRAMEBUFFER, RESOLVED),
                Command.BLIT_FRAMEBUFFER.with(
                        0, 0, column + 1, row + 1, 0, 0, column + 1, row + 1, GL_COLOR_BUFFER_BIT, GL_NEAREST),
                Command.BIND_FRAMEBUFFER.with(GL_READ_FRAMEBUFFER, RESOLVED),
                Command.READ_SOLID_PIXELS.with());
    }

    /** Returns the call that keeps this one's state out of the probe's way. */
    private Optional<Call> undo(Call call) {
        return Optional.ofNullable(
                switch (call.command()) {
                    case ENABLE ->
                        call.argument(0) == GL_STENCIL_TEST || call.argument(0) == GL_MULTISAMPLE
                                ? null
                                : Command.DISABLE.with(call.argument(0));
                    case DISABLE -> call.argument(0) == GL_MULTISAMPLE ? Command.ENABLE.with(GL_MULTISAMPLE) : null;
                    case COLOR_MASK -> Command.COLOR_MASK.with(1, 1, 1, 1);
                    case POLYGON_MODE -> Command.POLYGON_MODE.with(GL_FRONT_AND_BACK, GL_FILL);
                    case SCISSOR -> Command.SCISSOR.with(0, 0, experiment.width(), experiment.height());
                    case CULL_FACE -> Command.CULL_FACE.with(GL_BACK);
                    case FRONT_FACE -> Command.FRONT_FACE.with(GL_CCW);
                    default -> null;
                });
    }
}
