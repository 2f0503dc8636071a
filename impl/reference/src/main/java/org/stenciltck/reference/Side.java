package org.stenciltck.reference;

/** One of the two sets of stencil state. The ref and the masks are kept as they were given. */
public record Side(Comparison func, int ref, int valueMask, Action sfail, Action dpfail, Action dppass, int writeMask) {
    public static final Side INITIAL = new Side(Comparison.ALWAYS, 0, ~0, Action.KEEP, Action.KEEP, Action.KEEP, ~0);

    public Side withTest(Comparison func, int ref, int valueMask) {
        return new Side(func, ref, valueMask, sfail, dpfail, dppass, writeMask);
    }

    public Side withActions(Action sfail, Action dpfail, Action dppass) {
        return new Side(func, ref, valueMask, sfail, dpfail, dppass, writeMask);
    }

    public Side withWriteMask(int writeMask) {
        return new Side(func, ref, valueMask, sfail, dpfail, dppass, writeMask);
    }
}
