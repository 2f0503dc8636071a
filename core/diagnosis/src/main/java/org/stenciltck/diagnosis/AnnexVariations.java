package org.stenciltck.diagnosis;

import static org.stenciltck.spi.Gl.GL_COLOR_ATTACHMENT0;
import static org.stenciltck.spi.Gl.GL_DEPTH24_STENCIL8;
import static org.stenciltck.spi.Gl.GL_DEPTH_STENCIL_ATTACHMENT;
import static org.stenciltck.spi.Gl.GL_DEPTH_TEST;
import static org.stenciltck.spi.Gl.GL_FRAMEBUFFER;
import static org.stenciltck.spi.Gl.GL_READ_FRAMEBUFFER;
import static org.stenciltck.spi.Gl.GL_RENDERBUFFER;
import static org.stenciltck.spi.Gl.GL_RGBA8;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;
import static org.stenciltck.spi.Gl.GL_TEXTURE_2D;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.calls.Parameter;
import org.stenciltck.spi.Capability;

/** Changes to the calls of an annex. {@link Completeness} tells which results can be made. */
final class AnnexVariations {
    /** For each call that makes part of an object, the call that binds such an object. */
    private static final Map<Command, Command> BOUND_BY = Map.ofEntries(
            Map.entry(Command.GEN_FRAMEBUFFER, Command.BIND_FRAMEBUFFER),
            Map.entry(Command.FRAMEBUFFER_RENDERBUFFER, Command.BIND_FRAMEBUFFER),
            Map.entry(Command.FRAMEBUFFER_TEXTURE_2D, Command.BIND_FRAMEBUFFER),
            Map.entry(Command.FRAMEBUFFER_TEXTURE_LAYER, Command.BIND_FRAMEBUFFER),
            Map.entry(Command.SELECT_COLOR_BUFFER, Command.BIND_FRAMEBUFFER),
            Map.entry(Command.CHECK_FRAMEBUFFER_STATUS, Command.BIND_FRAMEBUFFER),
            Map.entry(Command.GEN_RENDERBUFFER, Command.BIND_RENDERBUFFER),
            Map.entry(Command.RENDERBUFFER_STORAGE, Command.BIND_RENDERBUFFER),
            Map.entry(Command.RENDERBUFFER_STORAGE_MULTISAMPLE, Command.BIND_RENDERBUFFER),
            Map.entry(Command.GEN_TEXTURE, Command.BIND_TEXTURE),
            Map.entry(Command.TEX_PARAMETER, Command.BIND_TEXTURE),
            Map.entry(Command.TEX_IMAGE_2D, Command.BIND_TEXTURE),
            Map.entry(Command.TEX_IMAGE_3D, Command.BIND_TEXTURE));

    private static final Set<Command> NAMING =
            EnumSet.of(Command.GEN_FRAMEBUFFER, Command.GEN_RENDERBUFFER, Command.GEN_TEXTURE);

    private static final Set<Command> MOVING = EnumSet.of(
            Command.BLIT_FRAMEBUFFER,
            Command.TEX_SUB_IMAGE_2D,
            Command.TEX_SUB_IMAGE_3D,
            Command.COPY_IMAGE_SUB_DATA,
            Command.COPY_TEX_IMAGE_2D,
            Command.COPY_TEX_SUB_IMAGE_2D,
            Command.DRAW_STENCIL_PIXELS,
            Command.COPY_PIXELS,
            Command.INVALIDATE_FRAMEBUFFER,
            Command.INVALIDATE_SUB_FRAMEBUFFER);

    private static final Set<Parameter> TELLING = EnumSet.of(
            Parameter.SWITCH,
            Parameter.TARGET,
            Parameter.ATTACHMENT,
            Parameter.STORAGE,
            Parameter.PIXEL_TYPE,
            Parameter.SETTING);
    private static final Set<Integer> PLAIN_TOKENS = Set.of(
            GL_STENCIL_TEST,
            GL_DEPTH_TEST,
            GL_FRAMEBUFFER,
            GL_READ_FRAMEBUFFER,
            GL_RENDERBUFFER,
            GL_TEXTURE_2D,
            GL_COLOR_ATTACHMENT0,
            GL_DEPTH_STENCIL_ATTACHMENT,
            GL_RGBA8,
            GL_DEPTH24_STENCIL8);

    private static final Set<Capability> OF_ANNEXES = EnumSet.range(Capability.BLIT, Capability.STENCIL_EXPORT);

    private AnnexVariations() {}

    /** Returns whether a call of an annex stores or drops values, other than by a draw. */
    static boolean movesValues(Call call) {
        boolean specifies = call.command() == Command.TEX_IMAGE_2D || call.command() == Command.TEX_IMAGE_3D;
        return MOVING.contains(call.command())
                || (specifies && call.size() > call.command().parameters().size());
    }

    static boolean hasSamples(List<Call> calls) {
        return calls.stream().anyMatch(call -> call.command() == Command.RENDERBUFFER_STORAGE_MULTISAMPLE);
    }

    static int drawFramebuffer(List<Call> calls) {
        return calls.stream()
                .filter(call -> call.command() == Command.BIND_FRAMEBUFFER && call.argument(0) != GL_READ_FRAMEBUFFER)
                .mapToInt(call -> call.argument(1))
                .reduce(0, (earlier, later) -> later);
    }

    static List<Call> renderbuffer(int name, int storage, int width, int height) {
        return List.of(
                Command.GEN_RENDERBUFFER.with(name),
                Command.BIND_RENDERBUFFER.with(GL_RENDERBUFFER, name),
                Command.RENDERBUFFER_STORAGE.with(GL_RENDERBUFFER, storage, width, height));
    }

    /** Returns whether a call does nothing but make part of a texture or a renderbuffer. Such calls go with their object. */
    static boolean makesImage(Call call) {
        Command binding = BOUND_BY.getOrDefault(call.command(), call.command());
        return (binding == Command.BIND_RENDERBUFFER
                        || BOUND_BY.get(call.command()) == Command.BIND_TEXTURE
                        || call.command() == Command.GEN_FRAMEBUFFER)
                && !movesValues(call);
    }

    /** Returns the name of the object that a call attaches, or 0. */
    static int attachedBy(Call call) {
        return switch (call.command()) {
            case FRAMEBUFFER_RENDERBUFFER, FRAMEBUFFER_TEXTURE_2D -> call.argument(3);
            case FRAMEBUFFER_TEXTURE_LAYER -> call.argument(2);
            default -> 0;
        };
    }

    /** Returns the objects' names, the framebuffers' first, as they hold on to the others. */
    static List<Integer> objects(List<Call> calls) {
        return calls.stream()
                .filter(call -> NAMING.contains(call.command()))
                .sorted(Comparator.comparing(Call::command))
                .map(call -> call.argument(0))
                .toList();
    }

    static List<Call> withoutObject(List<Call> calls, int name) {
        Map<Command, Integer> bound = new EnumMap<>(Command.class);
        List<Call> kept = new ArrayList<>();
        for (Call call : calls) {
            Command command = call.command();
            if (BOUND_BY.containsValue(command)) {
                bound.put(command, call.argument(1));
            }
            int owner = NAMING.contains(command)
                    ? call.argument(0)
                    : bound.getOrDefault(BOUND_BY.getOrDefault(command, command), 0);
            if (owner != name && attachedBy(call) != name) {
                kept.add(call);
            }
        }
        return kept;
    }

    /** A call of the core may have a token of an annex. */
    static boolean isOfTheCore(Call call) {
        boolean switches = call.command() == Command.ENABLE || call.command() == Command.DISABLE;
        return !call.command().isOfAnnex() && (!switches || Collections.disjoint(call.needs(), OF_ANNEXES));
    }

    static Call plainDraw(Call draw) {
        int[] arguments = draw.arguments();
        return Command.DRAW.with(IntStream.concat(
                        Arrays.stream(arguments, 0, 2),
                        Arrays.stream(arguments, draw.command().parameters().size(), arguments.length))
                .toArray());
    }

    /** Returns the experiments that read another value after the same calls. Other calls would be dear to try. */
    static List<Experiment> neighbours(Experiment experiment) {
        if (experiment.readsNamedState()) {
            return Variations.queries(experiment, experiment.read().command());
        }
        int width = experiment.width();
        return IntStream.of(-1, 1, 2, -width, width, width + 1)
                .map(step -> experiment.index() + step)
                .filter(index -> experiment.readsPicture()
                        && !experiment.readsMemory()
                        && index >= 0
                        && index < width * experiment.height())
                .mapToObj(experiment::at)
                .toList();
    }

    /** Returns the tokens and switches of an experiment that are not there in the plainest use of a framebuffer. */
    static Set<String> rareTokens(Experiment experiment) {
        Set<String> tokens = new TreeSet<>();
        List<Call> calls = new ArrayList<>(experiment.calls());
        calls.add(experiment.read());
        for (Call call : calls) {
            for (int i = 0; i < call.size() && !call.command().takesVertices(); i++) {
                Parameter kind = call.command().parameter(i);
                boolean unused = kind == Parameter.PIXEL_TYPE && !movesValues(call) && !call.isRead();
                if (TELLING.contains(kind)
                        && !unused
                        && call.command() != Command.TEX_PARAMETER
                        && !PLAIN_TOKENS.contains(call.argument(i))) {
                    tokens.add(kind.source(call.argument(i)));
                }
            }
            for (int effect = 1; call.command() == Command.DRAW_SHADED && effect <= call.argument(2); effect *= 2) {
                if ((call.argument(2) & effect) != 0) {
                    tokens.add("effect " + effect);
                }
            }
        }
        return tokens;
    }
}
