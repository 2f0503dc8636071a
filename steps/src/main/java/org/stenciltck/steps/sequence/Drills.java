package org.stenciltck.steps.sequence;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.stenciltck.steps.bench.Offer;

/** Sequences that are planned, not random: each crosses one part of the stage with all that lies around it. */
final class Drills {
    private static final Map<String, Consumer<Script>> DRILLS = Map.ofEntries(
            Map.entry("facing", DrawingDrills::facing),
            Map.entry("outline", DrawingDrills::outlines),
            Map.entry("depth", DrawingDrills::depth),
            Map.entry("action", DrawingDrills::actions),
            Map.entry("mask", DrawingDrills::masks),
            Map.entry("scissor", DrawingDrills::scissor),
            Map.entry("clear", StateDrills::clears),
            Map.entry("change", StateDrills::changes),
            Map.entry("error", StateDrills::errors),
            Map.entry("legacy", StateDrills::legacy),
            Map.entry("surface", SurfaceDrills::surfaces));

    private Drills() {}

    static List<Serial> named(String name, Offer offer) {
        Consumer<Script> drill = DRILLS.get(name);
        if (drill == null) {
            throw new IllegalArgumentException(
                    "There is no " + name + " drill. Use " + String.join(", ", new TreeSet<>(DRILLS.keySet())) + ".");
        }
        List<Serial> serials = new ArrayList<>(List.of(write(drill, new Script(offer, offer.usual(), ""))));
        if (name.equals("clear") && offer.usual().got().depth()) {
            offer.grant(got -> got.stencilBits() > 0 && !got.depth())
                    .ifPresent(alone ->
                            serials.add(write(StateDrills::plainClears, new Script(offer, alone, "no-depth-"))));
        }
        return serials;
    }

    private static Serial write(Consumer<Script> drill, Script script) {
        drill.accept(script);
        return script.serial();
    }
}
