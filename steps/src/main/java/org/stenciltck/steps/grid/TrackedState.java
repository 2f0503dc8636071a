package org.stenciltck.steps.grid;

import static org.stenciltck.spi.Gl.GL_BACK;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.calls.Parameter;
import org.stenciltck.calls.StencilState;
import org.stenciltck.reference.Field;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.ReferenceProvider;
import org.stenciltck.reference.Setup;
import org.stenciltck.reference.Side;
import org.stenciltck.spi.SurfaceFormat;

/** The state that a context has been given, as the kit remembers it. Queries are under test, so they cannot tell. */
public final class TrackedState {
    /** A sound engine knows what lists, the attribute stack and refusals do to the state. */
    private final ReferenceContext gl = new ReferenceContext(
            new Setup(ReferenceProvider.DEFAULT_PROFILE, 1, 1, new SurfaceFormat(0, false), format -> format));

    private final Map<Command, Call> latest = new EnumMap<>(Command.class);

    public void apply(Call call) {
        if ((call.command() == Command.ENABLE || call.command() == Command.DISABLE) && call.argument(0) < 0) {
            throw new IllegalArgumentException(call + " names nothing that can be switched.");
        }
        if (!refuses(call)) {
            latest.put(call.command(), call);
        }
        // These name surfaces and objects that only the real context has.
        if (call.command() != Command.BIND_SURFACE && !call.command().isOfAnnex()) {
            call.makeOn(gl);
        }
    }

    /** Returns whether GL must refuse the call, for an unknown token or for standing between glBegin and glEnd. */
    public boolean refuses(Call call) {
        for (int i = 0; i < call.command().parameters().size(); i++) {
            Parameter kind = call.command().parameter(i);
            boolean token = kind == Parameter.FUNC || kind == Parameter.ACTION || kind == Parameter.FACE;
            if (token && kind.nameOf(call.argument(i)).isEmpty()) {
                return true;
            }
        }
        return gl.insideBeginEnd && call.command() != Command.END;
    }

    public boolean isOn(int cap) {
        return gl.enabled.get(cap);
    }

    /** Returns the value last given for what a query reads: neither clamped nor masked. */
    public int valueOf(int query) {
        return Field.readBy(query)
                .map(field -> (query == field.backQuery ? gl.back : gl.front).get(field))
                .orElse(gl.clearValue);
    }

    /** Returns the latest call of a command, if there was one. */
    Optional<Call> latest(Command command) {
        return Optional.ofNullable(latest.get(command));
    }

    int frontWinding() {
        return gl.frontWinding;
    }

    int polygonMode() {
        return gl.polygonMode;
    }

    /** Returns calls that bring the stencil state back to this. */
    List<Call> stencilCalls() {
        List<Call> calls = new ArrayList<>(stateOf(gl.front).calls());
        calls.add(0, (isOn(GL_STENCIL_TEST) ? Command.ENABLE : Command.DISABLE).with(GL_STENCIL_TEST));
        if (!gl.front.equals(gl.back)) {
            calls.addAll(stateOf(gl.back).separateCalls(GL_BACK));
        }
        return calls;
    }

    public static StencilState stateOf(Side side) {
        return StencilState.of(Stream.of(Field.values()).mapToInt(side::get).toArray());
    }
}
