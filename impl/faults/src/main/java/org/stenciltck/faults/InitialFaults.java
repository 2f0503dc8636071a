package org.stenciltck.faults;

import static org.stenciltck.spi.Gl.GL_BACK;
import static org.stenciltck.spi.Gl.GL_FRONT_AND_BACK;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import java.util.ArrayList;
import java.util.List;
import org.stenciltck.reference.Action;
import org.stenciltck.reference.Comparison;
import org.stenciltck.reference.ReferenceContext;

/** A new context starts in the wrong state. */
final class InitialFaults {
    private InitialFaults() {}

    static List<Fault> all() {
        List<Fault> faults = new ArrayList<>();
        bothSets(faults);
        backSet(faults);
        return faults;
    }

    private static void bothSets(List<Fault> faults) {
        faults.add(new Fault(
                "starts-enabled",
                "a new context has the test on",
                "initial.disabled",
                setup -> new ReferenceContext(setup) {
                    {
                        enabled.set(GL_STENCIL_TEST);
                    }
                }));
        faults.add(new Fault(
                "starts-with-never",
                "a new context has func NEVER",
                "initial.func",
                Engines.startingWith(GL_FRONT_AND_BACK, side -> side.withTest(Comparison.NEVER, 0, ~0))));
        faults.add(new Fault(
                "starts-with-ref-one",
                "a new context has ref 1",
                "initial.ref",
                Engines.startingWith(GL_FRONT_AND_BACK, side -> side.withTest(Comparison.ALWAYS, 1, ~0))));
        faults.add(new Fault(
                "starts-with-value-mask-one",
                "a new context has a value mask of 1, not of all ones",
                "initial.mask",
                Engines.startingWith(GL_FRONT_AND_BACK, side -> side.withTest(Comparison.ALWAYS, 0, 1))));
        faults.add(new Fault(
                "starts-with-sfail-zero",
                "a new context has sfail ZERO",
                "initial.sfail",
                Engines.startingWith(
                        GL_FRONT_AND_BACK, side -> side.withActions(Action.ZERO, Action.KEEP, Action.KEEP))));
        faults.add(new Fault(
                "starts-with-dppass-replace",
                "a new context has dppass REPLACE",
                "initial.dppass",
                Engines.startingWith(
                        GL_FRONT_AND_BACK, side -> side.withActions(Action.KEEP, Action.KEEP, Action.REPLACE))));
        faults.add(new Fault(
                "starts-with-clear-value-one",
                "a new context has a clear value of 1",
                "get.clear-value",
                setup -> new ReferenceContext(setup) {
                    {
                        clearValue = 1;
                    }
                }));
    }

    private static void backSet(List<Fault> faults) {
        faults.add(new Fault(
                "starts-with-back-dpfail-zero",
                "a new context has a back dpfail of ZERO",
                "initial.dpfail",
                Engines.startingWith(GL_BACK, side -> side.withActions(Action.KEEP, Action.ZERO, Action.KEEP))));
        faults.add(new Fault(
                "starts-with-back-write-mask-zero",
                "a new context has a back write mask of 0",
                "write-mask.initial",
                Engines.startingWith(GL_BACK, side -> side.withWriteMask(0))));
    }
}
