package org.stenciltck.diagnosis;

import static org.stenciltck.spi.Gl.GL_DECR;
import static org.stenciltck.spi.Gl.GL_EQUAL;
import static org.stenciltck.spi.Gl.GL_INVERT;
import static org.stenciltck.spi.Gl.GL_LEQUAL;
import static org.stenciltck.spi.Gl.GL_POINTS;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;
import static org.stenciltck.spi.Gl.GL_TRIANGLES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.calls.Parameter;
import org.stenciltck.calls.Reply;

/**
 * What calls must do to meet a bug that no rule replacement explains.
 *
 * @param steps for each draw, clear or read in turn, the features of that call and of the state calls before it
 * @param inPicture whether the wrong value is a picture's
 */
record Trigger(List<Set<String>> steps, boolean inPicture) {
    /** The condition of a stencil buffer that does not have 8 bits. */
    private static final String OTHER_DEPTH = "another depth";

    private static final Set<Command> BASIC = Set.of(
            Command.STENCIL_FUNC,
            Command.STENCIL_OP,
            Command.CLEAR_STENCIL,
            Command.CLEAR,
            Command.DRAW,
            Command.ENABLE);

    private static final Set<Command> PLAIN_OBJECT =
            EnumSet.range(Command.GEN_FRAMEBUFFER, Command.CHECK_FRAMEBUFFER_STATUS);

    /** Takes a shrunk experiment, and the features that it can do without. */
    static Trigger of(Experiment shrunk, Set<String> incidental) {
        List<Set<String>> steps = new ArrayList<>(List.of(new TreeSet<>()));
        List<Call> calls = new ArrayList<>(
                shrunk.calls().subList(loadedAt(shrunk.calls()), shrunk.calls().size()));
        calls.add(shrunk.read());
        for (Call call : calls) {
            features(call).stream()
                    .filter(feature -> !incidental.contains(feature))
                    .forEach(steps.get(steps.size() - 1)::add);
            if (isStep(call)) {
                steps.add(new TreeSet<>());
            }
        }
        steps.removeIf(Set::isEmpty);
        return new Trigger(steps, shrunk.readsPicture());
    }

    static Trigger of(Call call) {
        return new Trigger(List.of(features(call)), false);
    }

    static Set<String> features(Experiment experiment) {
        Set<String> features = features(experiment.read());
        experiment.calls().stream().skip(loadedAt(experiment.calls())).forEach(call -> features.addAll(features(call)));
        return features;
    }

    /** Returns the position after the calls that only store a value for a later draw or clear to meet. */
    static int loadedAt(List<Call> calls) {
        int first = Variations.setUp(calls);
        boolean loads = calls.size() > first + 2
                && calls.get(first).command() == Command.CLEAR_STENCIL
                && calls.get(first + 1).equals(Command.CLEAR.with(GL_STENCIL_BUFFER_BIT))
                && calls.stream().skip(first + 2L).anyMatch(Draws::changesPixels);
        return loads ? first + 2 : first;
    }

    private static boolean isStep(Call call) {
        return Draws.changesPixels(call) || call.isRead();
    }

    /** Names what sets a call apart: its command, its tokens, and the kinds of its numbers. */
    static Set<String> features(Call call) {
        Set<String> features = new TreeSet<>();
        if (call.command().reply().isPicture()) {
            return features;
        }
        String name = Variations.plainForm(call.command()).method();
        Collections.addAll(features, name, call.command().method());
        for (int i = 0; i < call.command().parameters().size(); i++) {
            Parameter kind = call.command().parameter(i);
            int value = call.argument(i);
            String feature = switch (kind) {
                case INTEGER -> Variations.holdsStencilValue(call) && (value & ~0xFF) != 0 ? "out of range" : "";
                case MASK -> (~value & 0xFF) != 0 ? "narrow" : "";
                case COLOR, FLOAT, NAME -> "";
                case PRIMITIVE ->
                    value == GL_TRIANGLES ? "" : value > GL_TRIANGLES ? "strip" : value == GL_POINTS ? "point" : "line";
                case BOOLEAN, BUFFERS -> kind.source(value);
                default -> kind.nameOf(value).orElse("unknown " + kind);
            };
            if (!List.of("", "KEEP", "ALWAYS").contains(feature)) {
                features.add(name + " " + feature);
            }
        }
        if (Draws.isClockwise(call)) {
            features.add(name + " clockwise");
        }
        return features;
    }

    boolean occursIn(Experiment experiment) {
        Set<String> state = new HashSet<>();
        int step = 0;
        List<Call> calls = new ArrayList<>(experiment.calls());
        calls.add(experiment.read());
        for (int position = Variations.setUp(experiment.calls());
                position < calls.size() && step < steps.size();
                position++) {
            Set<String> features = features(calls.get(position));
            if (!isStep(calls.get(position))) {
                state.addAll(features);
            } else if (steps.get(step).stream().allMatch(each -> features.contains(each) || state.contains(each))) {
                step++;
            }
        }
        return step == steps.size() && inPicture == experiment.readsPicture();
    }

    /** Returns the calls without the trigger's rarest feature, so that other bugs can show. */
    List<Call> avoidedIn(List<Call> calls, boolean mayStandIn) {
        Map<String, Integer> counts = new HashMap<>();
        calls.forEach(call -> features(call).forEach(feature -> counts.merge(feature, 1, Integer::sum)));
        String rarest = steps.stream()
                .flatMap(Set::stream)
                .filter(counts::containsKey)
                // Of equals, a token is rarer than its call.
                .min(Comparator.comparing((String feature) -> counts.getOrDefault(feature, 0))
                        .thenComparing(feature -> -feature.length()))
                .orElse("");
        Predicate<Call> has = call -> features(call).contains(rarest);
        List<Call> changed = calls.stream()
                .map(call -> mayStandIn && has.test(call) ? withOtherToken(call, rarest) : call)
                .toList();
        return Variations.without(changed, position -> has.test(changed.get(position)));
    }

    /** With another func or action in its place, a call may still show what its scenario is about. */
    private static Call withOtherToken(Call call, String feature) {
        int[] arguments = call.arguments();
        for (int i = 0; i < call.command().parameters().size(); i++) {
            Parameter kind = call.command().parameter(i);
            if (kind == Parameter.ACTION
                    && feature.endsWith(" " + kind.nameOf(arguments[i]).orElse(""))) {
                arguments[i] = arguments[i] == GL_INVERT ? GL_DECR : GL_INVERT;
            } else if (kind == Parameter.FUNC
                    && feature.endsWith(" " + kind.nameOf(arguments[i]).orElse(""))) {
                arguments[i] = arguments[i] == GL_EQUAL ? GL_LEQUAL : GL_EQUAL;
            }
        }
        return call.command().with(arguments);
    }

    static boolean setsStencilOrDepth(Call call) {
        return !isRefused(call) && call.command().method().matches("(stencil|depth).*|enable|disable");
    }

    static boolean isRefused(Call call) {
        return features(call).stream().anyMatch(feature -> feature.contains(" unknown "));
    }

    /** Returns the last call that changes pixels, or else the read. */
    static Call last(Experiment experiment) {
        return experiment.acting().stream()
                .filter(call -> experiment.readsPicture() && Draws.changesPixels(call))
                .reduce(experiment.read(), (earlier, later) -> later);
    }

    /** Returns the parts of GL that an experiment needs beyond a plain draw or clear, or for a query beyond nothing. */
    static Set<String> conditions(Experiment experiment) {
        Set<String> conditions = new TreeSet<>();
        if (experiment.calls().stream()
                .anyMatch(call -> call.command().reply() == Reply.FORMAT
                        && !List.of(0, Experiment.USUAL.stencilBits())
                                .contains(call.format().stencilBits()))) {
            conditions.add(OTHER_DEPTH);
        }
        if (experiment.isOfAnnex()) {
            // The core's calls and a plain framebuffer object are how an annex stores and sees values.
            experiment.allCalls().stream()
                    .filter(call -> !AnnexVariations.isOfTheCore(call) && !PLAIN_OBJECT.contains(call.command()))
                    .forEach(call -> conditions.add(
                            call.command() == Command.ENABLE
                                    ? call.toString()
                                    : call.command().method()));
        } else {
            conditions.addAll(conditionsInTheCore(experiment));
        }
        return conditions;
    }

    static Set<String> conditionsInTheCore(Experiment experiment) {
        Set<String> conditions = new TreeSet<>();
        for (Call call : experiment.acting()) {
            Command command = Variations.plainForm(call.command());
            if (Draws.isDraw(call) && !Draws.isPolygon(call)) {
                conditions.add("no polygon");
                if (Draws.isRectangle(call)) {
                    conditions.add("pixel rectangle");
                }
            } else if (Draws.isStripOrFan(call)) {
                conditions.add("strip or fan");
            } else if (command == Command.ENABLE && call.argument(0) != GL_STENCIL_TEST) {
                conditions.add(call.toString());
            } else if (!experiment.readsPicture() || !BASIC.contains(command)) {
                conditions.add(command.method());
            }
        }
        return conditions;
    }
}
