package org.stenciltck.steps.grid;

import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stenciltck.calls.Command;
import org.stenciltck.calls.ImplementationLostException;
import org.stenciltck.model.result.Ids;
import org.stenciltck.model.result.SelfCheckResult;
import org.stenciltck.model.result.SelfCheckResult.Grant;
import org.stenciltck.model.result.SelfCheckResult.Loading;
import org.stenciltck.model.result.SelfCheckResult.Reading;
import org.stenciltck.spi.Capability;
import org.stenciltck.spi.Description;
import org.stenciltck.spi.SurfaceFormat;

/** Looks an implementation over before the scenarios: is the adapter sound, and what can the kit lean on? */
public final class SelfCheck {
    static final SurfaceFormat USUAL = new SurfaceFormat(8, true);
    private static final List<SurfaceFormat> REQUESTS = List.of(
            USUAL,
            new SurfaceFormat(8, false),
            new SurfaceFormat(4, true),
            new SurfaceFormat(16, true),
            new SurfaceFormat(1, true),
            new SurfaceFormat(0, true));

    private final TargetConnection target;
    private final Description description;
    private final Set<Capability> capabilities;
    private final List<Grant> grants = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<Tool.Workaround> workarounds = EnumSet.noneOf(Tool.Workaround.class);
    private Loading loading = Loading.REPLACE;
    private Reading reading = Reading.PROBE;
    private boolean pixelExact;

    private SelfCheck(TargetConnection target) {
        this.target = target;
        this.description = target.connection().description();
        this.capabilities = description.usableCapabilities();
    }

    /**
     * Returns what the scenarios may ask.
     *
     * @throws org.stenciltck.spi.CannotRunException if the adapter is at fault, so that no verdict would mean anything
     */
    public static Support of(TargetConnection target) {
        return new SelfCheck(target).run();
    }

    private Support run() {
        if (!attempt(false, AdapterCheck::picture)) {
            throw AdapterCheck.fault(
                    "the implementation was lost while it drew a few triangles: "
                            + notes.iterator().next().substring(SelfCheckResult.CRASH.length() + 2),
                    "Mend that first");
        }
        attempt(true, AdapterCheck::freshness);
        for (SurfaceFormat wanted : REQUESTS) {
            grants.add(new Grant(wanted, attempt(wanted, grid -> {
                grid.open(CellLayout.roomy(1, 1), wanted);
                return grid.format();
            })));
        }
        for (Capability capability : attempt(Set.<Capability>of(), CoverageCheck::missingTheSample)) {
            capabilities.remove(capability);
            notes.add(
                    "The capability '" + capability.id()
                            + "' is declared but not used: with the stencil test off, what it draws misses the pixel that the kit reads.");
        }
        pixelExact = attempt(false, CoverageCheck::isPixelExact);
        if (!pixelExact) {
            notes.add(
                    "Rectangles do not cover exactly their pixels. That is not under test, but sweeps must use larger cells.");
        }
        if (grants.stream().anyMatch(grant -> grant.got().stencilBits() > 0) && chooseStoringAndReading()) {
            workRound(Tool.SWITCHING_OFF);
            workRound(Tool.CLEARING);
        }
        return support();
    }

    /** Both lean on the stage under test, so they are tried together. Returns whether any pair of ways works. */
    private boolean chooseStoringAndReading() {
        List<Reading> readings = support().readings();
        for (Reading read : readings) {
            for (Loading load : List.of(Loading.REPLACE, Loading.SCISSORED_CLEAR, Loading.INVERT)) {
                reading = read;
                loading = load;
                if ((load != Loading.SCISSORED_CLEAR || capabilities.contains(Capability.SCISSOR))
                        && works(Tool.STORING_AND_READING)) {
                    if (read != readings.get(0) || load != Loading.REPLACE) {
                        notes.add("Known values do not come back as they were stored, so the kit stores them by "
                                + Ids.words(load) + " and reads them by " + Ids.words(read) + ".");
                    }
                    return true;
                }
            }
        }
        loading = Loading.BROKEN;
        for (Reading read : readings) {
            reading = read;
            if (attempt(false, SelfCheck::givesBackClearedValues)) {
                notes.add(
                        "Inconclusive: the kit has found no way to store known values. Most scenarios fail for this reason alone.");
                return false;
            }
        }
        loading = Loading.REPLACE;
        reading = Reading.BROKEN_PROBE;
        notes.add(
                "Inconclusive: the probe is broken, as draws under one-bit masks misread known values. The stencil values that failures quote may be wrong.");
        return false;
    }

    private void workRound(Tool tool) {
        Iterator<Tool.Workaround> ways = Stream.of(Tool.Workaround.values())
                .filter(each -> each.tool == tool)
                .iterator();
        String failure = "The usual way of " + Ids.words(tool) + " fails on known values";
        String note = "";
        while (!works(tool)) {
            if (!ways.hasNext()) {
                workarounds.removeIf(each -> each.tool == tool);
                notes.add(failure + ", and so does every other. Scenarios that lean on it are inconclusive.");
                return;
            }
            Tool.Workaround way = ways.next();
            workarounds.add(way);
            note = failure + ", so the kit " + way.words + ".";
        }
        if (!note.isEmpty()) {
            notes.add(note);
        }
    }

    private boolean works(Tool tool) {
        return attempt(false, grid -> {
            List<Boolean> right = new ArrayList<>();
            tool.tryOn(grid, (seen, expected) -> right.add(seen.holds(0, expected)));
            return !right.contains(false);
        });
    }

    private static boolean givesBackClearedValues(CellGrid grid) {
        grid.open(CellLayout.roomy(1, 1), grid.support().usual().wanted());
        grid.call(Command.STENCIL_MASK.with(~0));
        return IntStream.of(0, 0x5555, 0xAAAA, 0xFFFF)
                .map(value -> value & grid.format().max())
                .allMatch(value -> {
                    grid.call(Command.CLEAR_STENCIL.with(value));
                    grid.call(Command.CLEAR.with(GL_STENCIL_BUFFER_BIT));
                    return grid.readStencil().at(0) == value;
                });
    }

    private Support support() {
        SelfCheckResult result = new SelfCheckResult(
                Set.copyOf(capabilities), List.copyOf(grants), loading, reading, pixelExact, List.copyOf(notes));
        return new Support(description.profile(), result, description.noError(), Set.copyOf(workarounds));
    }

    /** A crash counts against the implementation. It says nothing about the tool, which gets a second try. */
    private <T> T attempt(T ifLostTwice, Function<CellGrid, T> check) {
        for (int tries = 0; tries < 2; tries++) {
            CellGrid grid = new CellGrid(new CallRecorder(target.connection(), false, () -> false), support());
            try {
                T answer = check.apply(grid);
                grid.closeAll();
                return answer;
            } catch (ImplementationLostException e) {
                notes.add(SelfCheckResult.CRASH + ": " + e.getMessage());
                target.discard();
            }
        }
        return ifLostTwice;
    }
}
