package org.stenciltck.faults;

import static org.stenciltck.faults.Replacements.plain;
import static org.stenciltck.faults.Replacements.separate;
import static org.stenciltck.spi.Gl.GL_FRONT_AND_BACK;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.stenciltck.reference.Field;
import org.stenciltck.reference.ReferenceContext.Attributes;
import org.stenciltck.reference.Replacement;
import org.stenciltck.reference.StateCall;
import org.stenciltck.reference.StateCall.Kind;

/** Every plain way for a display list or the attribute stack to keep too little, or too much. */
final class GeneralLegacyFaults extends FaultGroup {
    GeneralLegacyFaults() {
        breaking("legacy.display-list");
        add(
                "stencil calls run at once instead of going into a display list",
                gl -> gl.compile.when(call -> true, gl.execute::apply));
        for (Kind kind : EnumSet.range(Kind.FUNC, Kind.DISABLE)) {
            lists(kind.glName, plain(kind));
        }
        for (Kind kind : Kind.OF_SIDES) {
            lists(kind.glName + "Separate", separate(kind));
            lists("either form of " + kind.glName, call -> call.kind() == kind);
            add(
                    "a display list keeps " + kind.glName + "Separate without its face",
                    keeping(call -> call.kind() == kind ? call.withFace(GL_FRONT_AND_BACK) : call));
        }
        for (Field field : List.of(Field.REF, Field.VALUE_MASK, Field.WRITE_MASK)) {
            add(
                    "a display list keeps the " + words(field) + " in a byte",
                    keeping(call -> call.with(field, value -> value & 0xFF)));
        }

        breaking("legacy.attrib-stack");
        add("glPopAttrib restores nothing", gl -> gl.restore.skipIf(saved -> true));
        add(
                "glPushAttrib keeps the stencil state, whatever it names",
                gl -> gl.saves.changeAnswer((groups, saves) -> true));
        add("glPopAttrib restores what the latest push kept", gl -> {
            List<Attributes> kept = new ArrayList<>();
            gl.saves.watch((groups, saves) -> kept.add(
                    saves ? 0 : kept.size(),
                    new Attributes(gl.enabled.get(GL_STENCIL_TEST), gl.front, gl.back, gl.clearValue)));
            gl.restore.changeInput(saved -> kept.isEmpty() ? saved : kept.get(0));
        });
        partsOfASet().forEach(this::pops);
    }

    private void lists(String name, Predicate<StateCall> calls) {
        add(
                name + " runs at once instead of going into a display list",
                gl -> gl.compile.when(calls, gl.execute::apply));
        add(
                name + " goes into a display list, and does not run at once under COMPILE_AND_EXECUTE",
                compiling(UnaryOperator.identity(), calls.negate()));
    }

    private static Replacement keeping(UnaryOperator<StateCall> kept) {
        return compiling(kept, call -> true);
    }

    /** Under COMPILE_AND_EXECUTE, a call runs at once as it was given, whatever the list keeps of it. */
    private static Replacement compiling(UnaryOperator<StateCall> kept, Predicate<StateCall> runs) {
        return gl -> {
            Deque<StateCall> given = new ArrayDeque<>();
            gl.execute.around((call, usual) -> {
                if (given.isEmpty() || runs.test(given.element())) {
                    usual.accept(given.isEmpty() ? call : given.element());
                }
            });
            gl.compile.around((call, usual) -> {
                given.push(call);
                usual.accept(kept.apply(call));
                given.pop();
            });
        };
    }

    private void pops(List<Field> fields) {
        add(
                "glPopAttrib does not restore the back " + words(fields),
                gl -> gl.restore.changeInput(old -> new Attributes(
                        old.enabled(), old.front(), copy(fields, gl.back, old.back()), old.clearValue())));
        add(
                "glPopAttrib restores the front " + words(fields) + " to both sides",
                gl -> gl.restore.after(old -> gl.back = copy(fields, gl.front, gl.back)));
        add(
                "glPopAttrib does not restore the " + words(fields),
                gl -> gl.restore.changeInput(old -> new Attributes(
                        old.enabled(),
                        copy(fields, gl.front, old.front()),
                        copy(fields, gl.back, old.back()),
                        old.clearValue())));
    }
}
