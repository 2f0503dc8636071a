package org.stenciltck.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.stenciltck.spi.Gl.GL_CULL_FACE;
import static org.stenciltck.spi.Gl.GL_FRONT_AND_BACK;
import static org.stenciltck.spi.Gl.GL_INVALID_ENUM;
import static org.stenciltck.spi.Gl.GL_INVALID_VALUE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stenciltck.calls.DirectConnection;
import org.stenciltck.faults.Circumstance;
import org.stenciltck.faults.Faults;
import org.stenciltck.model.result.Finding;
import org.stenciltck.model.result.Run;
import org.stenciltck.reference.Action;
import org.stenciltck.reference.Facing;
import org.stenciltck.reference.Field;
import org.stenciltck.reference.IncomingFragment;
import org.stenciltck.reference.IncomingFragment.Source;
import org.stenciltck.reference.Replacement;
import org.stenciltck.reference.Side;
import org.stenciltck.reference.StateCall.Kind;
import org.stenciltck.runner.Selection;

/** The diagnosis names bugs with no catalogue at all, also where one stands in another's way. */
class UnknownBugsIT {
    /** The written scenarios are enough for these, and are quick. */
    private static final Selection WRITTEN = new Selection(
            List.of(),
            List.of("not @sweep and not @random and not @drill and not @table"),
            List.of(),
            false,
            1,
            1,
            false);

    private static Replacement fault(String name) {
        return Faults.named(name).replacement();
    }

    static Stream<Arguments> mixes() {
        Replacement actsWhileOff = gl -> {
            gl.stencilTested.when(f -> gl.max() > 0, f -> true);
            gl.comparison.when(f -> Circumstance.TEST_OFF.test(gl), f -> true);
        };
        Replacement noDpfailAlone =
                gl -> gl.update.skipIf(f -> f.side.sfail() == Action.KEEP && f.side.dppass() == Action.KEEP);
        Replacement wrongCode = gl -> gl.refusal.changeAnswer((call, code) ->
                call.kind() == Kind.FUNC && !call.separate() && code == GL_INVALID_ENUM ? GL_INVALID_VALUE : code);
        Replacement narrowMask = gl -> gl.change(GL_FRONT_AND_BACK, side -> side.with(Field.VALUE_MASK, 0xFF));
        Replacement linesSkip =
                gl -> gl.stencilTested.when(f -> f.source == Source.LINE || f.source == Source.POINT, f -> false);
        Replacement imagesSkip = gl -> gl.stencilTested.when(IncomingFragment::isPixelRectangle, f -> false);
        Replacement cullsClears = gl -> gl.clearsStencil.when(clear -> gl.enabled.get(GL_CULL_FACE), clear -> false);
        Replacement stickyError = gl -> gl.readError.when(code -> true, code -> code);
        Replacement garbage = gl -> gl.clearValue = 0x5B;
        return Stream.of(
                arguments(
                        "an error that stays",
                        stickyError.and(cullsClears),
                        List.of("error.flag", "clear.ignores-draw-state"),
                        "does not clear it"),
                arguments(
                        "actions with the test off",
                        actsWhileOff.and(fault("incr-wraps")),
                        List.of("test.disable", "op.incr-clamps"),
                        "with the test off"),
                arguments("a short cut", noDpfailAlone, List.of("outcome.dpfail"), "but only when"),
                arguments(
                        "a missed dirty flag",
                        missingSeparateMasks().and(fault("incr-wraps")),
                        List.of("state.takes-effect", "op.incr-clamps"),
                        "miss glStencilMaskSeparate"),
                arguments(
                        "a stale cache that a pop meets too",
                        fault("stale-write-mask"),
                        List.of("state.takes-effect"),
                        "mask"),
                arguments(
                        "garbage in a new context",
                        garbage.and(fault("clear-ignores-write-mask")),
                        List.of("get.clear-value", "clear.write-mask"),
                        "clear value of 0x5B"),
                arguments("a mask too narrow for 16 bits", narrowMask, List.of("initial.mask"), "value mask of 0xFF"),
                arguments("a wrong error", wrongCode, List.of("error.func-enum"), "raises INVALID_VALUE"),
                arguments(
                        "two effects on one rule",
                        linesSkip.and(fault("clear-value-clamped")),
                        List.of("test.masks-geometry", "clear.value"),
                        "lines"),
                arguments(
                        "a known fault on the way",
                        fault("func-separate-back-sets-both")
                                .and(fault("less-acts-as-lequal"))
                                .and(imagesSkip),
                        List.of("face.func-back", "func.less", "test.masks-images"),
                        "LESS acts as LEQUAL"));
    }

    /** Draws keep the write masks until a plain glStencilMask. */
    private static Replacement missingSeparateMasks() {
        return gl -> {
            List<Side> kept = new ArrayList<>();
            gl.store.after(call -> kept.removeIf(side -> call.kind() == Kind.MASK && !call.separate()));
            gl.restore.after(saved -> kept.clear());
            gl.side.changeAnswer((f, side) -> {
                if (kept.isEmpty()) {
                    kept.addAll(List.of(gl.front, gl.back));
                }
                return Field.WRITE_MASK.copy(kept.get(f.facing == Facing.BACK ? 1 : 0), side);
            });
        };
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("mixes")
    void eachBugIsOneFinding(String name, Replacement bugs, List<String> clauses, String words) {
        Run run = Runs.diagnosed(() -> new DirectConnection(bugs.provider()), WRITTEN, List.of());

        assertThat(run.findings()).extracting(Finding::clause).containsExactlyInAnyOrderElementsOf(clauses);
        assertThat(run.findings())
                .allMatch(Finding::isDiagnosed)
                .anyMatch(finding ->
                        finding.sentence().toLowerCase(Locale.ROOT).contains(words.toLowerCase(Locale.ROOT)));
    }
}
