package org.stenciltck.steps.annex;

import static org.stenciltck.spi.Gl.GL_BACK;
import static org.stenciltck.spi.Gl.GL_DECR;
import static org.stenciltck.spi.Gl.GL_DRAW_FRAMEBUFFER;
import static org.stenciltck.spi.Gl.GL_FRONT;
import static org.stenciltck.spi.Gl.GL_GEQUAL;
import static org.stenciltck.spi.Gl.GL_INCR;
import static org.stenciltck.spi.Gl.GL_INCR_WRAP;
import static org.stenciltck.spi.Gl.GL_INVERT;
import static org.stenciltck.spi.Gl.GL_LESS;
import static org.stenciltck.spi.Gl.GL_MULTISAMPLE;
import static org.stenciltck.spi.Gl.GL_NO_ERROR;
import static org.stenciltck.spi.Gl.GL_PACK_ALIGNMENT;
import static org.stenciltck.spi.Gl.GL_PACK_ROW_LENGTH;
import static org.stenciltck.spi.Gl.GL_PACK_SKIP_PIXELS;
import static org.stenciltck.spi.Gl.GL_PACK_SKIP_ROWS;
import static org.stenciltck.spi.Gl.GL_READ_FRAMEBUFFER;
import static org.stenciltck.spi.Gl.GL_REPLACE;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;
import static org.stenciltck.spi.Gl.GL_UNPACK_ALIGNMENT;
import static org.stenciltck.spi.Gl.GL_UNPACK_IMAGE_HEIGHT;
import static org.stenciltck.spi.Gl.GL_UNPACK_ROW_LENGTH;
import static org.stenciltck.spi.Gl.GL_UNPACK_SKIP_IMAGES;
import static org.stenciltck.spi.Gl.GL_UNPACK_SKIP_PIXELS;
import static org.stenciltck.spi.Gl.GL_UNPACK_SKIP_ROWS;
import static org.stenciltck.spi.Gl.GL_ZERO;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.calls.Parameter;
import org.stenciltck.calls.Reply;
import org.stenciltck.model.result.Evidence;
import org.stenciltck.model.result.Skip;
import org.stenciltck.reference.PixelStore;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Setup;
import org.stenciltck.spi.Capability;
import org.stenciltck.spi.Trait;
import org.stenciltck.steps.check.Mismatch;
import org.stenciltck.steps.check.ScenarioRun;
import org.stenciltck.steps.grid.CallRecorder;
import org.stenciltck.steps.grid.CellGrid;
import org.stenciltck.steps.grid.CellLayout;
import org.stenciltck.steps.grid.Skipped;
import org.stenciltck.steps.grid.Support;
import org.stenciltck.steps.grid.TrackedState;

/**
 * The context of an annex's scenario. The reference engine follows every call, and so tells the kit which objects
 * exist, what state is set and what each image should hold. A cell of a table is one pixel here.
 */
public final class AnnexContext {
    /** The pixels across the context's own surface, and the most across any image. */
    static final int SIZE = 16;

    static final CellLayout PIXELS = new CellLayout(SIZE, SIZE, 1);

    private static final List<Integer> SWITCHES = Parameter.SWITCH.tokens();

    final ScenarioRun scenario;
    final Support support;
    final CallRecorder line;
    final ReferenceContext model;

    /** The stencil buffers that have been checked since the scenario last made a call. */
    final Set<int[]> checked = Collections.newSetFromMap(new IdentityHashMap<>());

    private final CellGrid cellGrid;
    private final List<Call> initialState;
    private boolean plain;
    private boolean modelDraws = true;

    /** Opens it. */
    public AnnexContext(ScenarioRun scenario) {
        this.scenario = scenario;
        this.cellGrid = scenario.cellGrid();
        this.support = cellGrid.support();
        this.line = cellGrid.line();
        support.require(
                EnumSet.of(Capability.FRAMEBUFFER_OBJECTS, Capability.DEPTH, Capability.SCISSOR, Capability.SEPARATE));
        if (support.finestPitch() > 1) {
            throw new Skipped(Support.notOffered("rectangles that cover exactly their pixels"));
        }
        if (scenario.request().outline().own()) {
            line.takeKeptContext();
        }
        cellGrid.open(PIXELS, support.usual().wanted());
        // The steps on queries clamp a ref by the bits of this surface, whichever framebuffer is bound.
        if (cellGrid.format().stencilBits() < 4) {
            throw new Skipped(Support.notOffered("a stencil buffer of 4 bits or more"));
        }
        model = new ReferenceContext(new Setup(support.profile(), SIZE, SIZE, cellGrid.format(), format -> format));
        initialState = state();
        model.clear(cellGrid.allBuffers());
        line.listen(this::follow);
    }

    private void follow(Call call) {
        if (call.command() == Command.CLOSE) {
            offerContext();
        } else if (call.command().reply() == Reply.NONE && (modelDraws || call.command() != Command.DRAW)) {
            call.makeOn(model);
            if (model.error != GL_NO_ERROR && support.noError()) {
                throw lawfullyAbsent("errors");
            }
            if (!plain) {
                checked.clear();
            }
        }
    }

    /** The kit's own scenarios set no state but what is reset here. One that was skipped may have left an error. */
    private void offerContext() {
        line.listen(call -> {});
        if (scenario.request().outline().own()
                && !scenario.hasFailed()
                && (!scenario.explainsItsEnd() || ask(Command.GET_ERROR)[0] == GL_NO_ERROR)) {
            line.keepContext(model.surfaceOf(0).format, this::reset);
        }
    }

    private List<Call> reset() {
        List<Call> calls = new ArrayList<>(initialState);
        Collections.addAll(
                calls,
                Command.CLEAR_STENCIL.with(0),
                Command.SCISSOR.with(0, 0, SIZE, SIZE),
                Command.SAMPLE_COVERAGE.with(Float.floatToIntBits(1), 0),
                Command.WINDOW_POS.with(0, 0),
                Command.PIXEL_STORE.with(GL_UNPACK_ALIGNMENT, 4));
        IntStream.of(
                        GL_UNPACK_ROW_LENGTH,
                        GL_UNPACK_SKIP_ROWS,
                        GL_UNPACK_SKIP_PIXELS,
                        GL_UNPACK_IMAGE_HEIGHT,
                        GL_UNPACK_SKIP_IMAGES)
                .forEach(setting -> calls.add(Command.PIXEL_STORE.with(setting, 0)));
        calls.removeIf(call -> support.obstacleTo(call.needs()).isPresent()
                || (call.equals(Command.ENABLE.with(GL_MULTISAMPLE)) && !model.profile.has(Trait.DESKTOP)));
        return calls;
    }

    /** Enables the test, and gives no two fields of the stencil state the same value, so that a mix-up shows. */
    public void setDistinctState() {
        call(Command.ENABLE, GL_STENCIL_TEST);
        call(Command.STENCIL_FUNC_SEPARATE, GL_FRONT, GL_GEQUAL, 5, 0x7D);
        call(Command.STENCIL_FUNC_SEPARATE, GL_BACK, GL_LESS, 6, 0x3E);
        call(Command.STENCIL_OP_SEPARATE, GL_FRONT, GL_INCR, GL_INVERT, GL_REPLACE);
        call(Command.STENCIL_OP_SEPARATE, GL_BACK, GL_DECR, GL_ZERO, GL_INCR_WRAP);
        call(Command.STENCIL_MASK_SEPARATE, GL_FRONT, 0x5B);
        call(Command.STENCIL_MASK_SEPARATE, GL_BACK, 0x6D);
        call(Command.CLEAR_STENCIL, 9);
    }

    /** Ends a scenario about something that the specification lets an implementation do without. */
    static Skipped lawfullyAbsent(String what) {
        return new Skipped(Skip.Kind.PROFILE, "does not apply without " + what);
    }

    /** Makes a call of the scenario's own. */
    void call(Command command, int... arguments) {
        cellGrid.call(command.with(arguments));
    }

    /** Makes a call of the kit's, which is no part of the state that the scenario has set. */
    void send(Command command, int... arguments) {
        send(command.with(arguments));
    }

    void send(Call call) {
        support.require(call.needs());
        line.send(call);
    }

    int[] ask(Command command, int... arguments) {
        Call call = command.with(arguments);
        support.require(call.needs());
        return line.ask(call);
    }

    void turn(int cap, boolean on) {
        if (model.enabled.get(cap) != on) {
            send(on ? Command.ENABLE : Command.DISABLE, cap);
        }
    }

    /**
     * Runs the kit's own work with all switched off that could hold a fragment back, and puts the state back.
     *
     * @param stores whether its draws store values; if not, the engine is spared them
     */
    void inPlainState(boolean stores, Runnable work) {
        List<Call> before = state();
        plain = true;
        modelDraws = stores;
        SWITCHES.forEach(cap -> turn(cap, cap == GL_MULTISAMPLE));
        if (model.colorWrites != 0xFFFFFF) {
            send(Command.COLOR_MASK, 1, 1, 1, 1);
        }
        if (!model.pack.equals(PixelStore.INITIAL)) {
            packCalls(PixelStore.INITIAL).forEach(line::send);
        }
        work.run();
        Set<Call> after = new HashSet<>(state());
        before.stream().filter(call -> !after.contains(call)).forEach(line::send);
        plain = false;
        modelDraws = true;
    }

    /** Returns a call for each piece of state that the kit's own work may change. */
    private List<Call> state() {
        List<Call> calls = new ArrayList<>(packCalls(model.pack));
        SWITCHES.forEach(cap -> calls.add((model.enabled.get(cap) ? Command.ENABLE : Command.DISABLE).with(cap)));
        calls.addAll(TrackedState.stateOf(model.front).separateCalls(GL_FRONT));
        calls.addAll(TrackedState.stateOf(model.back).separateCalls(GL_BACK));
        int colors = model.colorWrites == 0 ? 0 : 1;
        Collections.addAll(
                calls,
                Command.COLOR_MASK.with(colors, colors, colors, colors),
                Command.DEPTH_FUNC.with(model.depthFunc.token()),
                Command.DEPTH_MASK.with(model.depthWrites ? 1 : 0),
                Command.SAMPLE_MASK.with(0, model.sampleMask),
                Command.BIND_FRAMEBUFFER.with(GL_DRAW_FRAMEBUFFER, model.drawFramebuffer),
                Command.BIND_FRAMEBUFFER.with(GL_READ_FRAMEBUFFER, model.readFramebuffer));
        return calls;
    }

    private static List<Call> packCalls(PixelStore pack) {
        return List.of(
                Command.PIXEL_STORE.with(GL_PACK_ROW_LENGTH, pack.rowLength()),
                Command.PIXEL_STORE.with(GL_PACK_SKIP_ROWS, pack.skipRows()),
                Command.PIXEL_STORE.with(GL_PACK_SKIP_PIXELS, pack.skipPixels()),
                Command.PIXEL_STORE.with(GL_PACK_ALIGNMENT, pack.alignment()));
    }

    void fail(String where, String expected, String actual, String detail, Evidence evidence) {
        new Mismatch(where, expected, actual, evidence).report(scenario, "", "", scenario.inputs(), detail);
        scenario.conclude();
    }
}
