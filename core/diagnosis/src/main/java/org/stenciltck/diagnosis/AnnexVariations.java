package org.stenciltck.diagnosis;

import static org.stenciltck.spi.Gl.GL_DEPTH_COMPONENT16;
import static org.stenciltck.spi.Gl.GL_STENCIL_INDEX8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.spi.Capability;
import org.stenciltck.spi.SurfaceFormat;

/**
 * Changes to the calls of an annex. The engine does not know all that GL asks of an object, so the calls that make one
 * stay or go together.
 */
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

    private AnnexVariations() {}

    /** Returns whether a call makes part of an object, or binds one for the next call to do so. */
    static boolean makesObject(List<Call> calls, int position) {
        Command command = calls.get(position).command();
        return BOUND_BY.containsKey(command)
                || (BOUND_BY.containsValue(command)
                        && calls.stream()
                                .skip(position + 1L)
                                .map(Call::command)
                                .takeWhile(later -> later != command)
                                .anyMatch(later -> BOUND_BY.get(later) == command));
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
            if (owner != name) {
                kept.add(call);
            }
        }
        return kept;
    }

    /** Returns the core's calls alone, on a surface like each of the framebuffers, with a read after each draw or clear. */
    static List<List<Call>> inTheCore(List<Call> calls, List<Call> reads) {
        List<Call> core = new ArrayList<>();
        for (Call call : calls) {
            Call plain = call.command().isOfAnnex() && call.command().takesVertices() ? plainDraw(call) : call;
            if (isOfTheCore(plain)) {
                core.add(plain);
                core.addAll(Draws.changesPixels(plain) ? reads : List.of());
            }
        }
        List<List<Call>> lists = new ArrayList<>(List.of(core));
        for (int storage : new int[] {GL_STENCIL_INDEX8, GL_DEPTH_COMPONENT16}) {
            if (calls.stream()
                    .anyMatch(call -> call.command() == Command.RENDERBUFFER_STORAGE && call.argument(1) == storage)) {
                boolean stencil = storage == GL_STENCIL_INDEX8;
                List<Call> other = new ArrayList<>(core);
                other.set(0, core.get(0).askingFor(new SurfaceFormat(stencil ? 8 : 0, !stencil)));
                other.removeIf(call -> !stencil && call.command() == Command.READ_STENCIL);
                lists.add(other);
            }
        }
        return lists;
    }

    /** A call of the core may have a token of an annex. */
    static boolean isOfTheCore(Call call) {
        return !call.command().isOfAnnex()
                && Collections.disjoint(call.needs(), EnumSet.range(Capability.BLIT, Capability.STENCIL_EXPORT));
    }

    private static Call plainDraw(Call draw) {
        int[] arguments = draw.arguments();
        return Command.DRAW.with(IntStream.concat(
                        Arrays.stream(arguments, 0, 2),
                        Arrays.stream(arguments, draw.command().parameters().size(), arguments.length))
                .toArray());
    }
}
