package org.stenciltck.diagnosis;

import static java.util.Objects.requireNonNull;
import static org.stenciltck.spi.Gl.GL_DEPTH_ATTACHMENT;
import static org.stenciltck.spi.Gl.GL_DEPTH_STENCIL;
import static org.stenciltck.spi.Gl.GL_DEPTH_TEST;
import static org.stenciltck.spi.Gl.GL_MULTISAMPLE;
import static org.stenciltck.spi.Gl.GL_NONE;
import static org.stenciltck.spi.Gl.GL_STENCIL_ATTACHMENT;
import static org.stenciltck.spi.Gl.GL_STENCIL_INDEX8;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.calls.Parameter;
import org.stenciltck.calls.Reply;
import org.stenciltck.reference.Box;
import org.stenciltck.reference.ImageName;
import org.stenciltck.reference.ReferenceContext;

/** Tells the experiments of an annex that GL would refuse or leave undefined, though the engine can make them. */
final class Completeness {
    private static final Set<Command> SOURCED = EnumSet.of(
            Command.BLIT_FRAMEBUFFER,
            Command.COPY_PIXELS,
            Command.COPY_TEX_IMAGE_2D,
            Command.COPY_TEX_SUB_IMAGE_2D,
            Command.READ_STENCIL_PIXELS);

    /** The default framebuffer has other tokens for its buffers. */
    private static final Set<Command> INVALIDATING =
            EnumSet.of(Command.INVALIDATE_FRAMEBUFFER, Command.INVALIDATE_SUB_FRAMEBUFFER);

    private final Engine engine;
    private final Set<Integer> selectingNoColor = new HashSet<>();

    private boolean transfersFit = true;

    private Completeness(Implementation implementation) {
        this.engine = new Engine(implementation, gl -> {
            gl.rasteriseOnly(new Box(0, 0, 0, 0));
            watchTransfers(gl);
        });
    }

    /** Memory and its texture must both have depth, or neither. A copy needs another image, in the same format. */
    private void watchTransfers(ReferenceContext gl) {
        Stream.of(gl.upload, gl.uploadPart)
                .forEach(step -> step.after(t -> transfersFit &=
                        requireNonNull(requireNonNull(gl.moving).type()).hasDepth()
                                == t.to().format.depth()));
        gl.copyTexture.after(t -> transfersFit &=
                gl.source().stencil != t.to().stencil && gl.source().format.equals(t.to().format));
    }

    /** Takes an experiment that the engine can make. */
    static boolean holds(Implementation implementation, Experiment experiment) {
        Completeness completeness = new Completeness(implementation);
        List<Call> all = experiment.allCalls();
        return experiment.calls().stream().allMatch(completeness::allows)
                && (!experiment.readsStored() || completeness.engine.context().max() > 0)
                && all.stream().skip(experiment.calls().size()).allMatch(completeness::allows);
    }

    private boolean allows(Call call) {
        engine.make(call);
        ReferenceContext gl = engine.context();
        Command command = call.command();
        if (command == Command.SELECT_COLOR_BUFFER && call.argument(0) == GL_NONE) {
            selectingNoColor.add(gl.drawFramebuffer);
        }
        boolean readsColors = command.reply() == Reply.COLORS || command == Command.SAMPLE_STENCIL;
        boolean reads = readsColors || command == Command.READ_STENCIL || SOURCED.contains(command);
        return transfersFit
                && hasTheDepthThatItNames(call, gl)
                && (!Draws.changesPixels(call) || isComplete(gl, gl.drawFramebuffer))
                && (!reads || isComplete(gl, gl.readFramebuffer))
                && !(INVALIDATING.contains(command) && (gl.drawFramebuffer == 0 || gl.readFramebuffer == 0))
                && !(readsColors && gl.lacksColor(gl.readFramebuffer))
                && !(command == Command.READ_STENCIL && gl.source().max == 0)
                && !((command == Command.DRAW_STENCIL_PIXELS || command == Command.COPY_PIXELS) && gl.max() == 0)
                && (command != Command.BLIT_FRAMEBUFFER || readsInside(call, gl))
                && (command != Command.SAMPLE_STENCIL || canSample(gl));
    }

    private static boolean hasTheDepthThatItNames(Call call, ReferenceContext gl) {
        int format = call.command().parameters().indexOf(Parameter.PIXEL_FORMAT);
        if (format < 0 || call.argument(format) != GL_DEPTH_STENCIL) {
            return true;
        }
        boolean draws = call.command() == Command.DRAW_STENCIL_PIXELS || call.command() == Command.COPY_PIXELS;
        return (!draws || gl.surface.format.depth())
                && (!SOURCED.contains(call.command()) || gl.source().format.depth());
    }

    /** Sampling is a draw and a read of colours, which the engine does not make. */
    private static boolean canSample(ReferenceContext gl) {
        return gl.drawFramebuffer == gl.readFramebuffer
                && gl.colorWrites != 0
                && gl.attached(gl.drawFramebuffer, GL_STENCIL_ATTACHMENT).isEmpty()
                && gl.attached(gl.drawFramebuffer, GL_DEPTH_ATTACHMENT).isEmpty()
                && gl.enabled.stream()
                        .allMatch(cap -> cap == GL_MULTISAMPLE
                                || (gl.drawFramebuffer != 0 && (cap == GL_STENCIL_TEST || cap == GL_DEPTH_TEST)));
    }

    /** What lies outside the source is undefined, and so is a copy that overlaps itself. */
    private static boolean readsInside(Call blit, ReferenceContext gl) {
        Box source = gl.source().whole();
        boolean apart = gl.source().stencil != gl.surface.stencil;
        if (!apart && gl.readFramebuffer != gl.drawFramebuffer) {
            // ES refuses a blit within one image, through however many framebuffers.
            return false;
        }
        for (int axis = 0; axis < 2; axis++) {
            int low = Math.min(blit.argument(axis), blit.argument(axis + 2));
            int high = Math.max(blit.argument(axis), blit.argument(axis + 2));
            if (low < 0 || high > (axis == 0 ? source.width() : source.height())) {
                return false;
            }
            apart |= high <= Math.min(blit.argument(axis + 4), blit.argument(axis + 6))
                    || low >= Math.max(blit.argument(axis + 4), blit.argument(axis + 6));
        }
        return apart;
    }

    /** Two images for depth and stencil are tried only in the one pair of formats that a scenario has asked about. */
    private boolean isComplete(ReferenceContext gl, int framebuffer) {
        Optional<ImageName> depth = gl.attached(framebuffer, GL_DEPTH_ATTACHMENT);
        Optional<ImageName> stencil = gl.attached(framebuffer, GL_STENCIL_ATTACHMENT);
        boolean fit = depth.isEmpty()
                || stencil.isEmpty()
                || depth.equals(stencil)
                || (gl.images.get(depth.get()).max == 0 && gl.images.get(stencil.get()).storage == GL_STENCIL_INDEX8);
        return fit
                && depth.map(gl.images::get).stream().allMatch(image -> image.format.depth())
                && stencil.map(gl.images::get).stream().allMatch(image -> image.max > 0)
                && gl.lacksColor(framebuffer) == selectingNoColor.contains(framebuffer);
    }
}
