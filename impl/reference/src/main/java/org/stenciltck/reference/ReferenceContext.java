package org.stenciltck.reference;

import static java.util.Objects.requireNonNull;
import static org.stenciltck.spi.Gl.GL_COMPILE_AND_EXECUTE;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stenciltck.spi.SurfaceFormat;

/**
 * A whole context: the pipeline, with its surfaces and the legacy calls around it. Its rules are public fields, in the
 * order of the classes that it is built from: {@link StateMachine}, {@link Queries}, {@link Clearing}, {@link
 * Pipeline} and {@link Drawing}; then, for the annexes, {@link Attaching}, {@link Multisampling}, {@link Shading},
 * {@link Blitting} and {@link Transferring}.
 */
public class ReferenceContext extends Transferring {
    /** What glPushAttrib keeps of the stencil state. */
    public record Attributes(boolean enabled, Side front, Side back, int clearValue) {}

    private record OpenList(int number, boolean executes, List<StateCall> calls) {}

    private final Setup setup;
    private final List<Surface> surfaces = new ArrayList<>();
    private final Map<Integer, List<StateCall>> lists = new HashMap<>();
    private final Deque<Optional<Attributes>> attributeStack = new ArrayDeque<>();
    private @Nullable OpenList openList;

    /** An open display list takes a call for later, and runs it now only if it was opened to. */
    public final Step<StateCall> compile = rules.step("compile", call -> "legacy.display-list", call -> {
        OpenList list = requireNonNull(openList);
        list.calls().add(call);
        if (list.executes()) {
            execute.run(call);
        }
    });

    /** A push keeps the stencil state only if it names that group. The rule is given the groups. */
    public final Rule<Integer, Boolean> saves =
            rules.rule("saves", groups -> "legacy.attrib-stack", groups -> (groups & GL_STENCIL_BUFFER_BIT) != 0);

    public final Step<Attributes> restore = rules.step("restore", saved -> "legacy.attrib-stack", saved -> {
        enabled.set(GL_STENCIL_TEST, saved.enabled());
        front = saved.front();
        back = saved.back();
        clearValue = saved.clearValue();
    });

    /** State belongs to the context, and stays as it was given when another surface is bound. */
    public final Step<Surface> bind =
            rules.step("bind", next -> changesTheClamp(next) ? "ref.clamp-on-use" : "", next -> surface = next);

    public final Rule<Surface, int[]> readColors = rules.rule("read colours", from -> "", from -> from.color.clone());

    public final Rule<Surface, int[]> readBack =
            rules.rule("read back", from -> "read.stored-values", from -> from.stencil.clone());

    /** State belongs to one context, and the closing of another leaves it alone. */
    public final Step<ReferenceContext> close = rules.step("close", context -> "", context -> {});

    public ReferenceContext(Setup setup) {
        super(setup);
        this.setup = setup;
        surfaces.add(surface);
    }

    private boolean changesTheClamp(Surface next) {
        int least = Math.min(max(), next.max);
        return least > 0 && Math.max(front.ref(), back.ref()) > least;
    }

    @Override
    final void submit(StateCall call) {
        (openList == null ? execute : compile).run(call);
    }

    @Override
    public void begin(int mode) {
        insideBeginEnd = true;
    }

    @Override
    public void end() {
        insideBeginEnd = false;
    }

    @Override
    public void newList(int list, int mode) {
        openList = new OpenList(list, mode == GL_COMPILE_AND_EXECUTE, new ArrayList<>());
    }

    @Override
    public void endList() {
        ImageStore.require(openList != null, "glEndList has no glNewList before it.");
        OpenList list = requireNonNull(openList);
        lists.put(list.number(), list.calls());
        openList = null;
    }

    @Override
    public void callList(int list) {
        lists.getOrDefault(list, List.of()).forEach(execute::run);
    }

    @Override
    public void pushAttrib(int groups) {
        attributeStack.push(Optional.of(new Attributes(enabled.get(GL_STENCIL_TEST), front, back, clearValue))
                .filter(saved -> saves.apply(groups)));
    }

    @Override
    public void popAttrib() {
        ImageStore.require(!attributeStack.isEmpty(), "glPopAttrib has no glPushAttrib before it.");
        attributeStack.pop().ifPresent(restore::run);
    }

    @Override
    public SurfaceFormat format() {
        return surfaces.get(0).format;
    }

    @Override
    public SurfaceFormat addSurface(SurfaceFormat wanted) {
        surfaces.add(setup.newSurface(wanted));
        bindSurface(surfaces.size() - 1);
        return surface.format;
    }

    @Override
    public void bindSurface(int number) {
        drawFramebuffer = 0;
        readFramebuffer = 0;
        bind.run(surfaces.get(number));
    }

    @Override
    public int[] readPixels() {
        return padded(readColors.apply(source()), source());
    }

    @Override
    public int[] readStencil() {
        return padded(readBack.apply(source()), source());
    }

    @Override
    public void close() {
        close.run(this);
    }
}
