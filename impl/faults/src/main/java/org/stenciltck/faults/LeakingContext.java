package org.stenciltck.faults;

import java.lang.ref.WeakReference;
import java.util.function.UnaryOperator;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Setup;
import org.stenciltck.reference.Side;

/**
 * Passes each change on to the context that was open on this thread before it. Nothing flows the other way, so a new
 * context is always fresh, whatever ran before it or runs beside it.
 */
final class LeakingContext extends ReferenceContext {
    private static final ThreadLocal<WeakReference<LeakingContext>> NEWEST =
            ThreadLocal.withInitial(() -> new WeakReference<>(null));

    private final WeakReference<LeakingContext> earlier = NEWEST.get();

    LeakingContext(Setup setup) {
        super(setup);
        NEWEST.set(new WeakReference<>(this));
    }

    @Override
    protected void change(int face, UnaryOperator<Side> change) {
        super.change(face, change);
        LeakingContext other = earlier.get();
        if (other != null) {
            other.front = front;
            other.back = back;
        }
    }

    @Override
    public void close() {
        NEWEST.set(earlier);
    }
}
