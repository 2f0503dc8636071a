package org.stenciltck.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Connection;
import org.stenciltck.calls.DirectConnection;
import org.stenciltck.calls.ImplementationLostException;
import org.stenciltck.faults.Faults;
import org.stenciltck.model.result.Finding;
import org.stenciltck.reference.Action;
import org.stenciltck.reference.IncomingFragment;
import org.stenciltck.reference.Replacement;
import org.stenciltck.runner.Selection;
import org.stenciltck.spi.Description;

/** A hang is shrunk with short waits. The connection here reports a silence at once, so no test waits. */
class HangsIT {
    /** Hangs at DECR_WRAP. */
    private static final class Stalling implements Connection {
        private final Connection engine;
        private final boolean canLimit;
        private boolean hung;
        private boolean slow;
        private boolean hurried;

        Stalling(boolean canLimit, Predicate<IncomingFragment> isSlow) {
            Replacement watching = gl -> gl.update.after(f -> {
                hung |= f.action == Action.DECR_WRAP;
                slow |= isSlow.test(f);
            });
            this.engine = new DirectConnection(watching.provider());
            this.canLimit = canLimit;
        }

        @Override
        public Description description() {
            return engine.description();
        }

        @Override
        public void send(Call call) {
            slow = false;
            engine.send(call);
            if (hung || (slow && hurried)) {
                throw new ImplementationLostException("The implementation gave no reply.", true);
            }
        }

        @Override
        public boolean limitSilence(Duration most) {
            hurried = canLimit && most != null && most.toSeconds() < 30;
            return canLimit;
        }

        @Override
        public int[] receive() {
            return engine.receive();
        }

        @Override
        public void close() {
            engine.close();
        }
    }

    private static Finding finding(boolean canLimit, Predicate<IncomingFragment> isSlow) {
        Selection drill = new Selection(
                List.of(), List.of(), List.of("combinations/the-*-drill", "actions/*"), false, 1, 1, false);
        List<Finding> findings = Runs.diagnosed(() -> new Stalling(canLimit, isSlow), drill, Faults.all())
                .findings();
        assertThat(findings).isNotEmpty();
        return findings.get(0);
    }

    @Test
    void aHangIsShrunkToTheCallsThatMatter() {
        Finding finding = finding(true, f -> false);

        assertThat(finding.clause()).isEqualTo("op.decr-wrap");
        assertThat(finding.sentence())
                .isEqualTo("The implementation crashes or hangs after glEnable, glStencilOp and a triangle.");
    }

    @Test
    void callsThatAreOnlySlowAreNotGivenAsTheHang() {
        Finding finding = finding(true, f -> f.action == Action.REPLACE || f.action == Action.INCR);

        assertThat(finding.transcript()).contains("GL_DECR_WRAP");
        assertThat(finding.transcript()).isEqualTo(finding(false, f -> false).transcript());
    }
}
