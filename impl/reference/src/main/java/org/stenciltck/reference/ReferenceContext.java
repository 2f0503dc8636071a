package org.stenciltck.reference;

import static java.util.Objects.requireNonNull;
import static org.stenciltck.spi.Gl.GL_COMPILE_AND_EXECUTE;
import static org.stenciltck.spi.Gl.GL_INVALID_OPERATION;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stenciltck.spi.SurfaceFormat;

/**
 * A whole context: the pipeline, with its surfaces and the legacy calls around it. Each rule is a protected method, so
 * that a wrong engine, or one that explains itself, is a subclass of a few lines.
 */
public class ReferenceContext extends Drawing {
    private final Setup setup;
    private final List<Surface> surfaces = new ArrayList<>();
    private final Map<Integer, List<Runnable>> lists = new HashMap<>();
    private final Deque<Runnable> attributeStack = new ArrayDeque<>();
    protected boolean insideBeginEnd;
    private @Nullable OpenList openList;

    private record OpenList(int number, boolean executes, List<Runnable> calls) {}

    public ReferenceContext(Setup setup) {
        super(setup);
        this.setup = setup;
        surfaces.add(surface);
    }

    @Override
    protected void submit(Runnable call) {
        if (openList != null) {
            openList.calls().add(call);
        }
        if (openList == null || openList.executes()) {
            execute(call);
        }
    }

    protected void execute(Runnable call) {
        if (insideBeginEnd) {
            raise(GL_INVALID_OPERATION);
        } else {
            call.run();
        }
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
        OpenList list = requireNonNull(openList, "no list is open");
        lists.put(list.number(), list.calls());
        openList = null;
    }

    @Override
    public void callList(int list) {
        lists.getOrDefault(list, List.of()).forEach(this::execute);
    }

    @Override
    public void pushAttrib(int groups) {
        attributeStack.push((groups & GL_STENCIL_BUFFER_BIT) != 0 ? stencilRestorer() : () -> {});
    }

    private Runnable stencilRestorer() {
        boolean wasEnabled = enabled.get(GL_STENCIL_TEST);
        Side oldFront = front;
        Side oldBack = back;
        int oldClearValue = clearValue;
        return () -> {
            enabled.set(GL_STENCIL_TEST, wasEnabled);
            front = oldFront;
            back = oldBack;
            clearValue = oldClearValue;
        };
    }

    @Override
    public void popAttrib() {
        attributeStack.pop().run();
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
        surface = surfaces.get(number);
    }

    @Override
    public int[] readPixels() {
        return surface.color.clone();
    }

    @Override
    public int[] readStencil() {
        return surface.stencil.clone();
    }

    @Override
    public void close() {}
}
