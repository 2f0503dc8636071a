package org.stenciltck.diagnosis;

import java.time.Duration;
import java.util.List;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.CallSource;
import org.stenciltck.calls.Connection;
import org.stenciltck.calls.DirectConnection;
import org.stenciltck.model.result.SelfCheckResult;
import org.stenciltck.reference.Replacement;

/** Sets up experiments on an engine that stands in for the implementation. */
final class Trials {
    private Trials() {}

    static Experiments on(Replacement bugs) {
        Connection engine = new DirectConnection(bugs.provider());
        SelfCheckResult selfCheck = new SelfCheckResult(
                engine.description().usableCapabilities(),
                List.of(),
                SelfCheckResult.Loading.REPLACE,
                SelfCheckResult.Reading.READ_BACK,
                true,
                List.of());
        return new Experiments(new Implementation(() -> engine, () -> {}, Duration.ofMinutes(1), selfCheck));
    }

    /** Takes calls that are parted by lines or semicolons. The last is the read. */
    static Experiment experiment(String source, int pixel, int probedBits) {
        List<Call> calls =
                source.replace("; ", "\n").lines().map(CallSource::read).toList();
        int last = calls.size() - 1;
        return new Experiment(calls.subList(0, last), calls.get(last), pixel, probedBits);
    }
}
