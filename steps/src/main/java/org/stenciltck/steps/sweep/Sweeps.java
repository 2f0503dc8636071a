package org.stenciltck.steps.sweep;

import static org.stenciltck.spi.Gl.GL_ALWAYS;
import static org.stenciltck.spi.Gl.GL_KEEP;
import static org.stenciltck.spi.Gl.GL_NEVER;
import static org.stenciltck.spi.Gl.GL_REPLACE;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.stenciltck.calls.Command;
import org.stenciltck.reports.result.Survey;
import org.stenciltck.spi.Capability;
import org.stenciltck.steps.bench.Offer;
import org.stenciltck.steps.bench.Skipped;
import org.stenciltck.steps.bench.Values;
import org.stenciltck.steps.check.Trial;
import org.stenciltck.tables.Fragment;

/** Chooses the states that each sweep visits. */
public final class Sweeps {
    private static final int MOST_VALUES = 256;
    private static final int FEW_VALUES = 24;

    private final Trial trial;
    private final Offer offer;
    private final Survey.Grant surface;
    private final int max;

    public Sweeps(Trial trial) {
        this.trial = trial;
        this.offer = trial.bench().offer();
        this.surface = offer.usual();
        this.max = surface.got().max();
    }

    /** Every ref against every stored value under a full mask, and boundary refs under masks that split the bits. */
    public void comparison(int func) {
        List<Band> bands = new ArrayList<>();
        for (Fragment.Facing facing : Fragment.Facing.values()) {
            for (int ref : sample()) {
                bands.add(compare(facing, func, ref, ~0));
            }
            for (int mask : new int[] {max, 0x5555, 0xAAAA & max, 0x0F0F & max}) {
                awkwardRefs().forEach(ref -> bands.add(compare(facing, func, ref, mask)));
            }
        }
        new Sheet(trial, surface, sample()).run(bands.size(), bands::get);
    }

    /** Every stored value in each place on each side that the implementation can reach. */
    public void action(int action) {
        offer.require(Command.STENCIL_OP.with(action, action, action).needs());
        boolean depth = offer.testsDepthOn(surface.got());
        List<Band> bands = new ArrayList<>();
        for (Place place :
                depth ? List.of(Place.SFAIL, Place.DPFAIL, Place.DPPASS) : List.of(Place.SFAIL, Place.DPPASS)) {
            for (Fragment.Facing facing : Fragment.Facing.values()) {
                if (action == GL_REPLACE) {
                    IntStream.concat(IntStream.of(sample()), awkwardRefs())
                            .forEach(ref -> bands.add(act(facing, place, action, ref, ~0)));
                }
                for (int writeMask : new int[] {~0, 0x5555 & max, 0xAAAA & max}) {
                    bands.add(act(facing, place, action, 0x3C3C & max, writeMask));
                }
            }
        }
        new Sheet(trial, surface, sample()).run(bands.size(), bands::get);
    }

    /** Every ref, mask and stored value. */
    public void everyComparison(int func, Fragment.Facing facing) {
        int[] values = Values.spread(max, MOST_VALUES);
        int n = values.length;
        new Sheet(trial, surface, values)
                .runComparisons(n * n, i -> compare(facing, func, values[i % n], values[i / n]));
    }

    /** Every stored value and write mask, and for REPLACE every ref. */
    public void everyAction(int action, Place place, Fragment.Facing facing) {
        offer.require(Command.STENCIL_OP.with(action, action, action).needs());
        if (place == Place.DPFAIL) {
            offer.require(Set.of(Capability.DEPTH));
            if (!surface.got().depth()) {
                throw new Skipped(Offer.notOffered("a depth buffer"));
            }
        }
        int[] values = Values.spread(max, MOST_VALUES);
        int[] refs = action == GL_REPLACE ? values : new int[] {0x3C3C & max};
        new Sheet(trial, surface, values)
                .run(
                        values.length * refs.length,
                        i -> act(facing, place, action, refs[i % refs.length], values[i / refs.length]));
    }

    /** Larger cells cost 64 times as much, so there the default run keeps to the boundaries. */
    private int[] sample() {
        return Values.spread(max, offer.survey().pixelExact() ? MOST_VALUES : FEW_VALUES);
    }

    private IntStream awkwardRefs() {
        return IntStream.concat(
                IntStream.of(Values.spread(max, FEW_VALUES)),
                IntStream.of(-1, -max - 1, max + 1, max + 45, 0x10001, 1 << 24, Integer.MAX_VALUE, Integer.MIN_VALUE));
    }

    private static Band compare(Fragment.Facing facing, int func, int ref, int mask) {
        return new Band(facing, func, ref, mask, Place.NOWHERE, GL_KEEP, ~0);
    }

    private static Band act(Fragment.Facing facing, Place place, int action, int ref, int writeMask) {
        return new Band(facing, place == Place.SFAIL ? GL_NEVER : GL_ALWAYS, ref, ~0, place, action, writeMask);
    }
}
