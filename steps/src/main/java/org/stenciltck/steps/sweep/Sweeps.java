package org.stenciltck.steps.sweep;

import static org.stenciltck.spi.Gl.GL_ALWAYS;
import static org.stenciltck.spi.Gl.GL_KEEP;
import static org.stenciltck.spi.Gl.GL_NEVER;
import static org.stenciltck.spi.Gl.GL_REPLACE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stenciltck.calls.Command;
import org.stenciltck.model.result.SelfCheckResult;
import org.stenciltck.steps.check.ScenarioRun;
import org.stenciltck.steps.grid.Support;
import org.stenciltck.steps.grid.Values;
import org.stenciltck.tables.Fragment;

/** Chooses the states that each sweep visits. */
public final class Sweeps {
    /** Larger cells cost 64 times as much, but a value left out is a fault let through. */
    private static final int MOST_VALUES = 256;

    private static final int FEW_VALUES = 24;

    private final SweepSurface runner;
    private final Support support;
    private final SelfCheckResult.Grant surface;
    private final int max;
    private final int[] values;

    public Sweeps(ScenarioRun scenario) {

        this.support = scenario.cellGrid().support();
        this.surface = support.usual();
        this.max = surface.got().max();
        this.values = Values.spread(max, MOST_VALUES);
        this.runner = new SweepSurface(scenario, surface, values);
    }

    /** Every ref against every stored value under a full mask, and boundary refs under masks that split the bits. */
    public void comparison(int func) {
        List<SweepRow> sweepRows = new ArrayList<>();
        for (Fragment.Facing facing : Fragment.Facing.values()) {
            for (int ref : values) {
                sweepRows.add(compare(facing, func, ref, ~0));
            }
            for (int mask : new int[] {max, 0x5555, 0xAAAA & max, 0x0F0F & max}) {
                awkwardRefs().forEach(ref -> sweepRows.add(compare(facing, func, ref, mask)));
            }
        }
        runner.run(sweepRows.size(), sweepRows::get);
    }

    /** Every stored value in each place on each side that the implementation can reach. */
    public void action(int action) {
        support.require(Command.STENCIL_OP.with(action, action, action).needs());
        boolean depth = support.testsDepthOn(surface.got());
        List<SweepRow> sweepRows = new ArrayList<>();
        for (Place place :
                depth ? List.of(Place.SFAIL, Place.DPFAIL, Place.DPPASS) : List.of(Place.SFAIL, Place.DPPASS)) {
            for (Fragment.Facing facing : Fragment.Facing.values()) {
                if (action == GL_REPLACE) {
                    IntStream.concat(IntStream.of(values), awkwardRefs())
                            .forEach(ref -> sweepRows.add(act(facing, place, action, ref, ~0)));
                }
                for (int writeMask : new int[] {~0, 0x5555 & max, 0xAAAA & max}) {
                    sweepRows.add(act(facing, place, action, 0x3C3C & max, writeMask));
                }
            }
        }
        runner.run(sweepRows.size(), sweepRows::get);
    }

    /** Every ref, mask and stored value. */
    public void everyComparison(int func, Fragment.Facing facing) {

        int n = values.length;
        runner.runComparisons(n * n, i -> compare(facing, func, values[i % n], values[i / n]));
    }

    /** Every stored value and write mask, and for REPLACE every ref. */
    public void everyAction(int action, Place place, Fragment.Facing facing) {
        support.require(Command.STENCIL_OP.with(action, action, action).needs());
        if (place == Place.DPFAIL) {
            support.requireDepthOn(surface.got());
        }

        int[] refs = action == GL_REPLACE ? values : new int[] {0x3C3C & max};
        runner.run(
                values.length * refs.length,
                i -> act(facing, place, action, refs[i % refs.length], values[i / refs.length]));
    }

    private IntStream awkwardRefs() {
        return IntStream.concat(
                IntStream.of(Values.spread(max, FEW_VALUES)),
                IntStream.of(-1, -max - 1, max + 1, max + 45, 0x10001, 1 << 24, Integer.MAX_VALUE, Integer.MIN_VALUE));
    }

    private static SweepRow compare(Fragment.Facing facing, int func, int ref, int mask) {
        return new SweepRow(facing, func, ref, mask, Place.NOWHERE, GL_KEEP, ~0);
    }

    private static SweepRow act(Fragment.Facing facing, Place place, int action, int ref, int writeMask) {
        return new SweepRow(facing, place == Place.SFAIL ? GL_NEVER : GL_ALWAYS, ref, ~0, place, action, writeMask);
    }
}
