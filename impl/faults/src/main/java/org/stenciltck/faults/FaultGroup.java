package org.stenciltck.faults;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.stenciltck.reference.Field;
import org.stenciltck.reference.Replacement;
import org.stenciltck.reference.Rules;
import org.stenciltck.reference.Side;
import org.stenciltck.reference.StateCall;

/** The faults of one part of the stage. A group lists them in its constructor, under the clauses that they break. */
abstract class FaultGroup {
    final List<Fault> faults = new ArrayList<>();
    private String clause = "";

    /** The faults added from here on break this clause. */
    final void breaking(String id) {
        clause = id;
    }

    final void add(String name, String description, Replacement replacement) {
        faults.add(new Fault(name, description, clause, replacement, List.of()));
    }

    /** Adds a fault that is named after its description. */
    final void add(String description, Replacement replacement) {
        add(Fault.nameFrom(description), description, replacement);
    }

    /** Returns each field that a kind of call sets, alone, and then all of them. */
    static List<List<Field>> partsOf(StateCall.Kind kind) {
        return Stream.concat(kind.fields().stream().map(List::of), Stream.of(kind.fields()))
                .distinct()
                .toList();
    }

    /** Returns the parts that each kind of call sets, and then the whole set. */
    static List<List<Field>> partsOfASet() {
        return Stream.concat(
                        StateCall.Kind.OF_SIDES.stream().flatMap(kind -> partsOf(kind).stream()),
                        Stream.of(List.of(Field.values())))
                .toList();
    }

    static Side copy(List<Field> fields, Side from, Side into) {
        Side side = into;
        for (Field field : fields) {
            side = field.copy(from, side);
        }
        return side;
    }

    static String words(List<Field> fields) {
        return fields.size() == 1
                ? words(fields.get(0))
                : fields.size() == Field.values().length
                        ? "set"
                        : fields.get(0).isAction() ? "actions" : "func, ref and value mask";
    }

    static String id(Enum<?> constant) {
        return Rules.id(constant);
    }

    static String words(Enum<?> constant) {
        return id(constant).replace('-', ' ');
    }
}
