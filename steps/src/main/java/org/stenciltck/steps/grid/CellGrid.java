package org.stenciltck.steps.grid;

import static org.stenciltck.spi.Gl.GL_COLOR_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_DEPTH_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_FILL;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.model.result.Picture;
import org.stenciltck.model.result.SelfCheckResult;
import org.stenciltck.model.result.Skip;
import org.stenciltck.spi.Capability;
import org.stenciltck.spi.SurfaceFormat;

/** Works an implementation through the SPI: opens contexts, makes calls, draws on cells and reads them. */
public final class CellGrid {
    private final CallRecorder line;
    private final Support support;
    private final Deque<Context> contexts = new ArrayDeque<>();
    private int callsSinceErrorRead;

    private static final class Context {
        final CellLayout grid;
        final TrackedState settings = new TrackedState();
        final List<SurfaceFormat> surfaces = new ArrayList<>();
        int bound;

        Context(CellLayout grid) {
            this.grid = grid;
        }
    }

    public CellGrid(CallRecorder line, Support support) {
        this.line = line;
        this.support = support;
    }

    public Support support() {
        return support;
    }

    public CallRecorder line() {
        return line;
    }

    public boolean isOpen() {
        return !contexts.isEmpty();
    }

    private Context context() {
        if (!isOpen()) {
            throw new IllegalArgumentException(
                    "There is no context yet. Start with a step such as 'a stencil buffer holding'.");
        }
        return contexts.element();
    }

    public CellLayout grid() {
        return context().grid;
    }

    public TrackedState settings() {
        return context().settings;
    }

    /** Returns the format of the surface that is bound. */
    public SurfaceFormat format() {
        return context().surfaces.get(context().bound);
    }

    /** Closes what is open, then opens a fresh context and clears its buffers. */
    public void open(CellLayout grid, SurfaceFormat wanted) {
        closeAll();
        push(grid, wanted);
    }

    /** Opens a context like the current one, which stays open. */
    public void openAnother() {
        support.require(Set.of(Capability.CONTEXTS));
        push(grid(), support.require("the same buffers", format()::equals).wanted());
    }

    private void push(CellLayout grid, SurfaceFormat wanted) {
        Context context = new Context(grid);
        context.surfaces.add(format(line.ask(
                Command.OPEN.with(grid.width(), grid.height(), wanted.stencilBits(), wanted.depth() ? 1 : 0))));
        contexts.push(context);
        IntStream.range(0, grid.cells()).forEach(cell -> line.sampleAt(grid.sample(cell)));
        clearAll();
    }

    void clearAll() {
        IntStream clears = support.workarounds().contains(Tool.Workaround.CLEAR_APART)
                ? IntStream.of(GL_COLOR_BUFFER_BIT, GL_DEPTH_BUFFER_BIT, GL_STENCIL_BUFFER_BIT)
                : IntStream.of(~0);
        clears.forEach(buffers -> line.send(Command.CLEAR.with(buffers & allBuffers())));
    }

    /** Makes sure of the zeros that a clear should have left. */
    public void ensureZeros() {
        if (support.workarounds().contains(Tool.Workaround.DRAW_ZEROS) && format().stencilBits() > 0) {
            loadStencil(new int[grid().cells()]);
        }
    }

    public int allBuffers() {
        return GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | (support.has(Capability.DEPTH) ? GL_DEPTH_BUFFER_BIT : 0);
    }

    public void close() {
        context();
        contexts.pop();
        line.send(Command.CLOSE.with());
    }

    public void closeAll() {
        while (isOpen()) {
            close();
        }
    }

    /** Binds a new surface, whose contents are undefined, and sets no state on the way. */
    public void addSurface(SurfaceFormat wanted) {
        support.require(Set.of(Capability.SURFACES));
        context()
                .surfaces
                .add(format(line.ask(Command.ADD_SURFACE.with(wanted.stencilBits(), wanted.depth() ? 1 : 0))));
        context().bound = context().surfaces.size() - 1;
    }

    private static SurfaceFormat format(int[] reply) {
        return new SurfaceFormat(reply[0], reply[1] != 0);
    }

    /** Makes a call that returns nothing, or ends the scenario if the implementation does not offer it. */
    public void call(Call call) {
        if (isUndefined(call)) {
            throw new Skipped(Skip.Kind.PROFILE, "does not apply to a no-error context");
        }
        support.require(call.needs());
        if (call.command() == Command.BIND_SURFACE) {
            if (call.argument(0) < 0 || call.argument(0) >= context().surfaces.size()) {
                throw new IllegalArgumentException("There is no such surface yet. Switch to a new one first.");
            }
            context().bound = call.argument(0);
        }
        settings().apply(call);
        send(call);
    }

    /** Returns whether the call is illegal, in a context that need not survive that. */
    public boolean isUndefined(Call call) {
        return support.noError() && settings().refuses(call);
    }

    private void send(Call call) {
        callsSinceErrorRead++;
        line.send(call);
    }

    /** Asks a query and returns its one value. */
    public int ask(Call query) {
        support.require(query.needs());
        callsSinceErrorRead = query.command() == Command.GET_ERROR ? 0 : callsSinceErrorRead + 1;
        return line.ask(query)[0];
    }

    /** Each call raises one error at most, so this bounds how many flags can be set. */
    public int callsSinceErrorRead() {
        return callsSinceErrorRead;
    }

    /** Returns the calls that it made. */
    public List<Call> draw(DrawStyle style, int... cells) {
        List<Call> calls = drawCalls(style, settings(), cells);
        if (!calls.isEmpty()) {
            support.require(calls.get(0).needs());
        }
        calls.forEach(this::send);
        return calls;
    }

    /** Draws a polygon over whole rows of cells, from one cell to another. */
    public void drawRows(DrawStyle style, int first, int last) {
        if (grid().dense()) {
            send(Geometry.rectangle(grid(), style, settings(), first, last));
        } else {
            int[] cells = IntStream.rangeClosed(first, last).toArray();
            Geometry.calls(grid(), style, settings(), cells).forEach(this::send);
        }
    }

    public void drawTriangles(List<CellTriangle> triangles) {
        send(Geometry.triangles(grid(), triangles, settings()));
    }

    /** One large polygon takes other paths through a driver than small ones, but only exact edges make it safe. */
    List<Call> drawCalls(DrawStyle style, TrackedState settings, int[] cells) {
        boolean whole =
                cells.length == grid().cells() && style.shape() == Shape.POLYGON && settings.polygonMode() == GL_FILL;
        return whole && support.selfCheck().pixelExact()
                ? List.of(Geometry.rectangle(grid(), style, settings, 0, cells.length - 1))
                : Geometry.calls(grid(), style, settings, cells);
    }

    public Snapshot readColours() {
        return readLater(Picture.Kind.COLOR).get();
    }

    /** Reads a buffer with one call, whose answer is taken as {@link CallRecorder#askLater} says. */
    public Supplier<Snapshot> readLater(Picture.Kind kind) {
        CellLayout grid = grid();
        boolean colour = kind == Picture.Kind.COLOR;
        Supplier<int[]> pixels = line.askLater((colour ? Command.READ_PIXELS : Command.READ_STENCIL).with());
        List<List<String>> calls = List.of(line.calls());
        return () ->
                new Snapshot(grid, kind, colour ? colours(pixels.get()) : grid.samples(pixels.get()), calls, false);
    }

    /** Returns whether one call reads the stencil values, so that no probe is needed. */
    public boolean readsBack() {
        return support.selfCheck().reading() == SelfCheckResult.Reading.READ_BACK;
    }

    int[] colours(int[] pixels) {
        int[] colours = grid().samples(pixels);
        for (int cell = 0; cell < colours.length; cell++) {
            colours[cell] = Colour.saturate(colours[cell]);
        }
        return colours;
    }

    /** No verdict rests on read-back, so a scenario about it does not apply where it is not offered. */
    public Snapshot readBack() {
        if (!support.has(Capability.STENCIL_READBACK)) {
            throw new Skipped(Skip.Kind.PROFILE, "does not apply without stencil read-back");
        }
        return readLater(Picture.Kind.STENCIL).get();
    }

    public Snapshot readStencil() {
        if (format().stencilBits() == 0) {
            throw new IllegalArgumentException("There is no stencil buffer to read.");
        }
        return readsBack() ? readBack() : new BufferAccess(this).probe(1);
    }

    /** Returns true if a quicker probe finds these values. It leans on the colour mask, so false proves nothing. */
    public boolean quicklyFinds(int[] stencil) {
        return support.selfCheck().reading() == SelfCheckResult.Reading.PROBE
                && support.has(Capability.COLOR_MASK)
                && new BufferAccess(this).probe(3).holds(0, stencil);
    }

    /** Stores a value in each cell, and blackens it. In a dense grid, one row of values stands for every row, and the colours stay. */
    public void loadStencil(int[] values) {
        new BufferAccess(this).loadStencil(values);
    }

    /** Stores a depth in each cell, and blackens it. */
    public void loadDepth(double[] depths) {
        support.requireDepthOn(format());
        new BufferAccess(this).loadDepth(depths);
    }
}
