package org.stenciltck.steps.bench;

import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stenciltck.calls.Command;
import org.stenciltck.calls.ImplementationLostException;
import org.stenciltck.reports.result.Survey;
import org.stenciltck.spi.Capability;
import org.stenciltck.spi.Description;
import org.stenciltck.spi.Profile;
import org.stenciltck.spi.SurfaceFormat;

/** Looks an implementation over before the scenarios: is the adapter sound, and what can the kit lean on? */
public final class SelfCheck {
    private static final SurfaceFormat USUAL = new SurfaceFormat(8, true);
    private static final List<SurfaceFormat> REQUESTS = List.of(
            USUAL,
            new SurfaceFormat(8, false),
            new SurfaceFormat(4, true),
            new SurfaceFormat(16, true),
            new SurfaceFormat(1, true),
            new SurfaceFormat(0, true));

    private final Subject subject;
    private final Profile profile;
    private final Set<Capability> capabilities;
    private final List<Survey.Grant> grants = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private Survey.Loading loading = Survey.Loading.REPLACE;
    private Survey.Reading reading = Survey.Reading.PROBE;

    private SelfCheck(Subject subject) {
        Description description = subject.connection().description();
        this.subject = subject;
        this.profile = description.profile();
        this.capabilities = Capability.of(profile);
        capabilities.retainAll(description.capabilities());
    }

    /**
     * Returns what the scenarios may ask.
     *
     * @throws org.stenciltck.spi.CannotRunException if the adapter is at fault, so that no verdict would mean anything
     */
    public static Offer of(Subject subject) {
        return new SelfCheck(subject).run();
    }

    private Offer run() {
        try {
            onBench(bench -> AdapterCheck.picture(bench, USUAL));
        } catch (ImplementationLostException e) {
            throw AdapterCheck.fault(
                    "the implementation was lost while it drew a few triangles: " + e.getMessage(), "Mend that first");
        }
        orIfLost(true, bench -> AdapterCheck.freshness(bench, USUAL));
        for (SurfaceFormat wanted : REQUESTS) {
            grants.add(new Survey.Grant(wanted, orIfLost(wanted, bench -> {
                bench.open(Grid.roomy(1, 1), wanted);
                return bench.format();
            })));
        }
        withdrawWhatMissesTheSample();
        offer(false).grant(got -> got.stencilBits() > 0).ifPresent(this::chooseRig);
        boolean pixelExact = orIfLost(false, bench -> CoverageCheck.isPixelExact(bench, USUAL));
        if (!pixelExact) {
            notes.add(
                    "Rectangles do not cover exactly their pixels. That is not under test, but sweeps must use larger cells.");
        }
        return offer(pixelExact);
    }

    private void withdrawWhatMissesTheSample() {
        Set<Capability> missing = orIfLost(Set.of(), bench -> CoverageCheck.missingTheSample(bench, USUAL));
        for (Capability capability : missing) {
            capabilities.remove(capability);
            notes.add(
                    "The capability '" + capability.id()
                            + "' is declared but not used: with the stencil test off, what it draws misses the pixel that the kit reads.");
        }
    }

    /** Loading and reading both lean on the stage under test, so they are tried together, on known values. */
    private void chooseRig(Survey.Grant surface) {
        List<Survey.Reading> readings = capabilities.contains(Capability.STENCIL_READBACK)
                ? List.of(Survey.Reading.READ_BACK, Survey.Reading.PROBE)
                : List.of(Survey.Reading.PROBE);
        List<Survey.Loading> loadings = capabilities.contains(Capability.SCISSOR)
                ? List.of(Survey.Loading.REPLACE, Survey.Loading.SCISSORED_CLEAR)
                : List.of(Survey.Loading.REPLACE);
        for (Survey.Reading way : readings) {
            for (Survey.Loading load : loadings) {
                reading = way;
                loading = load;
                if (orIfLost(false, bench -> givesBackLoadedValues(bench, surface))) {
                    if (way != readings.get(0)) {
                        notes.add("Stencil read-back gives wrong values, so stored values are read by drawing.");
                    }
                    return;
                }
            }
        }
        for (Survey.Reading way : readings) {
            reading = way;
            if (orIfLost(false, bench -> givesBackClearedValues(bench, surface))) {
                loading = Survey.Loading.BROKEN;
                notes.add(
                        "The kit stores known values with REPLACE, and that is broken here. Most scenarios fail for this reason alone.");
                return;
            }
        }
        loading = Survey.Loading.REPLACE;
        reading = Survey.Reading.BROKEN_PROBE;
        notes.add(
                "The probe is broken: EQUAL draws under one-bit masks misread known values. The stencil values that failures quote may be wrong.");
    }

    private static boolean givesBackLoadedValues(Bench bench, Survey.Grant surface) {
        int[] spread = Values.spread(surface.got().max(), 256);
        int[] values = IntStream.range(0, 256)
                .map(cell -> spread[cell % spread.length])
                .toArray();
        bench.open(Grid.roomy(16, 16), surface.wanted());
        bench.loadStencil(values);
        return Arrays.equals(values, bench.readStencil().values());
    }

    private static boolean givesBackClearedValues(Bench bench, Survey.Grant surface) {
        bench.open(Grid.roomy(1, 1), surface.wanted());
        bench.call(Command.STENCIL_MASK.with(~0));
        return IntStream.of(0, 0x5555, 0xAAAA, 0xFFFF)
                .map(value -> value & surface.got().max())
                .allMatch(value -> {
                    bench.call(Command.CLEAR_STENCIL.with(value));
                    bench.call(Command.CLEAR.with(GL_STENCIL_BUFFER_BIT));
                    return bench.readStencil().at(0) == value;
                });
    }

    private Offer offer(boolean pixelExact) {
        return new Offer(
                profile,
                new Survey(
                        Set.copyOf(capabilities),
                        List.copyOf(grants),
                        loading,
                        reading,
                        pixelExact,
                        List.copyOf(notes)));
    }

    private <T> T onBench(Function<Bench, T> check) {
        Bench bench = new Bench(new Line(subject.connection(), false, () -> false), offer(false));
        T answer = check.apply(bench);
        bench.closeAll();
        return answer;
    }

    /** A crash here is left for a scenario to meet again and report, so the fallback must not excuse one. */
    private <T> T orIfLost(T fallback, Function<Bench, T> check) {
        try {
            return onBench(check);
        } catch (ImplementationLostException e) {
            subject.discard();
            return fallback;
        }
    }
}
