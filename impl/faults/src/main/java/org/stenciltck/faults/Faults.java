package org.stenciltck.faults;

import java.util.List;
import java.util.stream.Stream;

/** The catalogue of wrong engines. */
public final class Faults {
    private static final List<Fault> ALL = Stream.of(
                    new SwitchFaults(),
                    new ComparisonFaults(),
                    new RefFaults(),
                    new MaskFaults(),
                    new ActionFaults(),
                    new OutcomeFaults(),
                    new FacingFaults(),
                    new ClearFaults(),
                    new CallFaults(),
                    new StaleStateFaults(),
                    new QueryFaults(),
                    new ErrorFaults(),
                    new BlitFaults(),
                    new MultisampleFaults(),
                    new AttachmentFaults(),
                    new TransferFaults(),
                    new ShaderFaults())
            .flatMap(group -> group.faults.stream())
            .toList();

    private Faults() {}

    /** Returns every fault, kind by kind, always in the same order. */
    public static List<Fault> all() {
        return ALL;
    }

    /**
     * Returns faults made by formula, such as each comparison acting as each other one. They are for the diagnosis, and
     * some have no clause, as that depends on the circumstances.
     */
    public static List<Fault> general() {
        return Stream.of(
                        new GeneralDrawFaults(),
                        new GeneralClearFaults(),
                        new GeneralStateFaults(),
                        new GeneralLegacyFaults(),
                        new GeneralStaleFaults(),
                        new GeneralErrorFaults(),
                        new GeneralQueryFaults(),
                        new GeneralNumberFaults(),
                        new SurroundingFaults())
                .flatMap(group -> group.faults.stream())
                .toList();
    }

    /** As {@link #general}, for the annexes. */
    public static List<Fault> generalOfAnnexes() {
        return Stream.of(
                        new GeneralBlitFaults(),
                        new GeneralTransferFaults(),
                        new GeneralImageFaults(),
                        new GeneralSampleFaults())
                .flatMap(group -> group.faults.stream())
                .toList();
    }

    /** Returns the faults with which a new context gives this answer to a query. Memory that is never set may hold anything. */
    public static List<Fault> startingWith(int query, int value) {
        return new InitialStateFaults(query, value).faults;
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
