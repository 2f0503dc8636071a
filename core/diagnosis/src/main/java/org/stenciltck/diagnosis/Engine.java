package org.stenciltck.diagnosis;

import java.util.ArrayDeque;
import java.util.Deque;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.calls.DirectConnection;
import org.stenciltck.calls.Reply;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Replacement;
import org.stenciltck.reference.Setup;
import org.stenciltck.spi.Profile;
import org.stenciltck.spi.SurfaceFormat;

/** The reference engine with some rules replaced, on the surfaces that the implementation grants. */
final class Engine implements DirectConnection.Context {
    private final Implementation implementation;
    private final Replacement rules;
    private final Deque<ReferenceContext> contexts = new ArrayDeque<>();
    private SurfaceFormat granted = new SurfaceFormat(0, false);

    Engine(Implementation implementation, Replacement rules) {
        this.implementation = implementation;
        this.rules = rules;
    }

    @Override
    public int[] make(Call call) {
        if (call.command().reply() == Reply.FORMAT) {
            granted = implementation.grant(call);
        }
        if (call.command() == Command.OPEN) {
            Profile profile = implementation.description().profile();
            contexts.push(
                    rules.open(new Setup(profile, call.argument(0), call.argument(1), granted, wanted -> granted)));
        }
        return call.makeOn(call.command() == Command.CLOSE ? contexts.pop() : contexts.element());
    }

    ReferenceContext context() {
        return contexts.element();
    }

    @Override
    public void makeCurrent() {}
}
