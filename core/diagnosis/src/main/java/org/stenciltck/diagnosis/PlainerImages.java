package org.stenciltck.diagnosis;

import static org.stenciltck.spi.Gl.GL_COLOR_ATTACHMENT0;
import static org.stenciltck.spi.Gl.GL_DEPTH24_STENCIL8;
import static org.stenciltck.spi.Gl.GL_DEPTH32F_STENCIL8;
import static org.stenciltck.spi.Gl.GL_DEPTH_STENCIL;
import static org.stenciltck.spi.Gl.GL_DEPTH_STENCIL_ATTACHMENT;
import static org.stenciltck.spi.Gl.GL_RENDERBUFFER;
import static org.stenciltck.spi.Gl.GL_RGBA8;
import static org.stenciltck.spi.Gl.GL_STENCIL_ATTACHMENT;
import static org.stenciltck.spi.Gl.GL_STENCIL_INDEX8;
import static org.stenciltck.spi.Gl.GL_TEXTURE_2D_ARRAY;
import static org.stenciltck.spi.Gl.GL_UNSIGNED_INT_24_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.calls.Parameter;
import org.stenciltck.reference.ImageName;
import org.stenciltck.reference.Replacement;
import org.stenciltck.reference.Surface;

/** Puts plain images in the place of rare ones, to see whether a bug needs them. */
final class PlainerImages {
    /** The first of the names that no scenario takes. */
    private static final int FREE_NAMES = 40;

    private static final int MOST_MADE = 16;

    private final Engine engine;
    private final Set<Integer> taken;

    private PlainerImages(Implementation implementation, List<Call> calls) {
        this.engine = new Engine(implementation, Replacement.NONE);
        this.taken = new HashSet<>(AnnexVariations.objects(calls));
    }

    static Stream<Experiment> of(Experiment experiment, Implementation implementation) {
        return all(implementation).stream().map(change -> experiment.with(change.apply(experiment.calls())));
    }

    /** Returns the changes. Each leaves calls that it has nothing to do with as they are. */
    static List<UnaryOperator<List<Call>>> all(Implementation implementation) {
        return List.of(
                calls -> calls.stream().map(PlainerImages::withOneSample).toList(),
                calls -> new PlainerImages(implementation, calls).withRenderbuffers(calls),
                PlainerImages::inTheUsualFormat,
                calls -> calls.stream()
                        .filter(call -> call.command() != Command.PIXEL_STORE)
                        .toList(),
                calls -> new PlainerImages(implementation, calls).withColors(calls));
    }

    private static Call withOneSample(Call call) {
        return call.command() == Command.RENDERBUFFER_STORAGE_MULTISAMPLE
                ? Command.RENDERBUFFER_STORAGE.with(
                        call.argument(0), call.argument(2), call.argument(3), call.argument(4))
                : call;
    }

    private static List<Call> inTheUsualFormat(List<Call> calls) {
        boolean alone = calls.stream().anyMatch(call -> storageOf(call) == GL_STENCIL_INDEX8);
        return calls.stream().map(call -> inTheUsualFormat(call, alone)).toList();
    }

    private static int storageOf(Call call) {
        int place = call.command().parameters().indexOf(Parameter.STORAGE);
        return place < 0 ? 0 : call.argument(place);
    }

    /** An image that held stencil alone gets depth, and is attached for both. Values from memory keep their format. */
    private static Call inTheUsualFormat(Call call, boolean alone) {
        int storage = storageOf(call);
        if (alone && AnnexVariations.attachedBy(call) != 0 && call.argument(1) == GL_STENCIL_ATTACHMENT) {
            return Variations.with(call, 1, GL_DEPTH_STENCIL_ATTACHMENT);
        } else if (storage != GL_STENCIL_INDEX8 && storage != GL_DEPTH32F_STENCIL8) {
            return call;
        }
        List<Parameter> kinds = call.command().parameters();
        Call usual = Variations.with(call, kinds.indexOf(Parameter.STORAGE), GL_DEPTH24_STENCIL8);
        int type = kinds.indexOf(Parameter.PIXEL_TYPE);
        if (type < 0 || call.size() > kinds.size()) {
            return type >= 0 && storage == GL_STENCIL_INDEX8 ? call : usual;
        }
        return Variations.with(Variations.with(usual, type, GL_UNSIGNED_INT_24_8), type - 1, GL_DEPTH_STENCIL);
    }

    /** Gives each framebuffer that has no colour buffer one, when it gets its stencil buffer. */
    private List<Call> withColors(List<Call> calls) {
        List<Call> changed = new ArrayList<>();
        Set<Integer> colored = new HashSet<>();
        for (Call call : calls) {
            engine.make(call);
            if (call.command() != Command.SELECT_COLOR_BUFFER) {
                changed.add(call);
            }
            boolean attaches = AnnexVariations.attachedBy(call) != 0;
            if (attaches
                    && engine.context().lacksColor(engine.context().drawFramebuffer)
                    && colored.add(engine.context().drawFramebuffer)) {
                int name = make(GL_RGBA8, engine.context().surface, changed);
                changed.add(Command.FRAMEBUFFER_RENDERBUFFER.with(
                        call.argument(0), GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, name));
            }
        }
        return calls.stream().anyMatch(call -> call.command() == Command.SELECT_COLOR_BUFFER) ? changed : calls;
    }

    /** Attaches a renderbuffer for each image of a texture. */
    private List<Call> withRenderbuffers(List<Call> calls) {
        List<Call> changed = new ArrayList<>();
        Map<ImageName, Integer> names = new HashMap<>();
        for (Call call : calls) {
            engine.make(call);
            if (call.command() == Command.FRAMEBUFFER_RENDERBUFFER || AnnexVariations.attachedBy(call) == 0) {
                changed.add(call);
                continue;
            }
            ImageName image = call.command() == Command.FRAMEBUFFER_TEXTURE_2D
                    ? ImageName.of(call.argument(3), call.argument(2), call.argument(4), 0)
                    : ImageName.of(call.argument(2), GL_TEXTURE_2D_ARRAY, call.argument(3), call.argument(4));
            Surface like = engine.context().images.get(image);
            int name = names.computeIfAbsent(image, key -> make(like.storage, like, changed));
            changed.add(
                    Command.FRAMEBUFFER_RENDERBUFFER.with(call.argument(0), call.argument(1), GL_RENDERBUFFER, name));
        }
        return names.size() < MOST_MADE ? changed : calls;
    }

    private int make(int storage, Surface like, List<Call> calls) {
        int name = FREE_NAMES;
        while (!taken.add(name)) {
            name++;
        }
        calls.addAll(AnnexVariations.renderbuffer(name, storage, like.width, like.height));
        return name;
    }
}
