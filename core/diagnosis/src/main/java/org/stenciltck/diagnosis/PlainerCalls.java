package org.stenciltck.diagnosis;

import static org.stenciltck.spi.Gl.GL_BACK;
import static org.stenciltck.spi.Gl.GL_COMPILE;
import static org.stenciltck.spi.Gl.GL_DEPTH_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_FRONT;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.calls.StencilState;
import org.stenciltck.reference.Box;
import org.stenciltck.reference.Field;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Side;

/** Puts plain calls in the place of those that only stand for them, to see whether a bug needs the rarer ones. */
final class PlainerCalls {
    private PlainerCalls() {}

    /** Returns the calls with glClear in place of glClearBufferiv and glClearBufferfi. */
    static List<Call> withPlainClears(List<Call> calls) {
        List<Call> plain = new ArrayList<>();
        for (Call call : calls) {
            int depth = call.command() == Command.CLEAR_BUFFER_FI ? GL_DEPTH_BUFFER_BIT : 0;
            plain.addAll(
                    depth != 0 || call.command() == Command.CLEAR_BUFFER_IV
                            ? List.of(
                                    Command.CLEAR_STENCIL.with(call.argument(0)),
                                    Command.CLEAR.with(GL_STENCIL_BUFFER_BIT | depth))
                            : List.of(call));
        }
        return plain;
    }

    /** Returns the calls on a context that has, from the start, a surface like the last that they add. */
    static List<Call> onOneSurface(List<Call> calls) {
        List<Call> fewer = new ArrayList<>(calls);
        calls.stream()
                .filter(call -> call.command() == Command.ADD_SURFACE)
                .forEach(call -> fewer.set(0, calls.get(0).askingFor(call.format())));
        fewer.removeIf(call -> call.command() == Command.ADD_SURFACE || call.command() == Command.BIND_SURFACE);
        return fewer;
    }

    /** Returns the calls with those of each display list made where it runs. */
    static List<Call> withoutLists(List<Call> calls) {
        Map<Integer, List<Call>> lists = new HashMap<>();
        List<Call> plain = new ArrayList<>();
        Call opened = null;
        int start = 0;
        for (Call call : calls) {
            if (call.command() == Command.NEW_LIST) {
                opened = call;
                start = plain.size();
            } else if (call.command() == Command.END_LIST && opened != null) {
                List<Call> compiled = plain.subList(start, plain.size());
                lists.put(opened.argument(0), List.copyOf(compiled));
                if (opened.argument(1) == GL_COMPILE) {
                    compiled.clear();
                }
                opened = null;
            } else {
                plain.addAll(
                        call.command() == Command.CALL_LIST
                                ? lists.getOrDefault(call.argument(0), List.of())
                                : List.of(call));
            }
        }
        return plain;
    }

    /** Returns the calls with no attribute stack. In place of each pop stand the calls that set what it changes. */
    static List<Call> withoutPops(List<Call> calls, Implementation implementation) {
        if (calls.stream().noneMatch(call -> call.command() == Command.POP_ATTRIB)) {
            return calls;
        }
        Engine engine = new Engine(implementation, gl -> gl.rasteriseOnly(new Box(0, 0, 0, 0)));
        List<Call> plain = new ArrayList<>();
        for (Call call : calls) {
            boolean pops = call.command() == Command.POP_ATTRIB;
            List<Call> before = pops ? setting(engine.context()) : List.of();
            engine.make(call);
            if (pops) {
                setting(engine.context()).stream()
                        .filter(each -> !before.contains(each))
                        .forEach(plain::add);
            } else if (call.command() != Command.PUSH_ATTRIB) {
                plain.add(call);
            }
        }
        return plain;
    }

    /** Returns calls that set all the stencil state as the engine has it. */
    static List<Call> setting(ReferenceContext gl) {
        List<Call> calls = new ArrayList<>(List.of(
                (gl.enabled.get(GL_STENCIL_TEST) ? Command.ENABLE : Command.DISABLE).with(GL_STENCIL_TEST),
                Command.CLEAR_STENCIL.with(gl.clearValue)));
        StencilState front = stateOf(gl.front);
        StencilState back = stateOf(gl.back);
        List<Call> plain = front.calls();
        for (int i = 0; i < plain.size(); i++) {
            calls.addAll(
                    plain.get(i).equals(back.calls().get(i))
                            ? List.of(plain.get(i))
                            : List.of(
                                    front.separateCalls(GL_FRONT).get(i),
                                    back.separateCalls(GL_BACK).get(i)));
        }
        return calls;
    }

    private static StencilState stateOf(Side side) {
        return StencilState.of(Stream.of(Field.values()).mapToInt(side::get).toArray());
    }
}
