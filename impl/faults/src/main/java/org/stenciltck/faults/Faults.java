package org.stenciltck.faults;

import java.util.List;
import java.util.stream.Stream;

/** The catalogue of wrong engines. */
public final class Faults {
    private static final List<Fault> ALL = Stream.of(
                    ComparisonFaults.all(),
                    SwitchFaults.all(),
                    RefFaults.all(),
                    MaskFaults.all(),
                    ActionFaults.all(),
                    OutcomeFaults.all(),
                    FaceCallFaults.all(),
                    FacingFaults.all(),
                    ClearFaults.all(),
                    ShortcutFaults.all(),
                    CacheFaults.all(),
                    LostStateFaults.all(),
                    InitialFaults.all(),
                    QueryFaults.all(),
                    ErrorFaults.all(),
                    RefusalFaults.all(),
                    ProfileFaults.all())
            .flatMap(List::stream)
            .toList();

    private Faults() {}

    /** Returns every fault, kind by kind, always in the same order. */
    public static List<Fault> all() {
        return ALL;
    }

    /**
     * Returns the fault of this name.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static Fault named(String name) {
        return ALL.stream()
                .filter(fault -> fault.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the catalogue has no fault '" + name + "'"));
    }
}
