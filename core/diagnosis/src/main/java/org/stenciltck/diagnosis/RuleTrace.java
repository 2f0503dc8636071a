package org.stenciltck.diagnosis;

import static org.stenciltck.spi.Gl.GL_COLOR_BUFFER_BIT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stenciltck.calls.Call;
import org.stenciltck.faults.LawfulVariant;
import org.stenciltck.reference.Action;
import org.stenciltck.reference.Box;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Replacement;
import org.stenciltck.reference.Rule;
import org.stenciltck.reference.Side;
import org.stenciltck.reference.Step;

/** The rules that lead to an experiment's value, without those that only set the stage or probe the result. */
final class RuleTrace {
    private final Experiments experiments;
    private final Experiment experiment;
    private final Map<String, Set<String>> rulesByClause = new LinkedHashMap<>();
    private final Map<String, String> lastDecided = new HashMap<>();
    private final int first;
    private final Set<String> ofTheRead = new HashSet<>();
    private boolean tracing;
    private boolean reading;

    RuleTrace(Experiments experiments, Experiment experiment) {
        this(experiments, experiment, afterSettingTheStage(experiment));
    }

    /** Takes the position of the first call that is traced. */
    RuleTrace(Experiments experiments, Experiment experiment, int first) {
        this.experiments = experiments;
        this.experiment = experiment;
        this.first = first;
        boolean usesTheStage = experiment.usesTheStage();
        play(gl -> {
            boolean onePixel = experiment.readsPicture() && !experiment.isOfAnnex();
            gl.arrives.when(f -> onePixel && f.pixel != experiment.index(), f -> false);
            gl.rules.watchClauses((rule, clause, decides) -> {
                boolean aside = rule.equals(gl.store)
                        ? !experiment.readsState()
                        : rule.equals(experiment.readsError() ? gl.execute : gl.refusal);
                // A resolve of colour is how samples are seen.
                aside |= experiment.readsPicture()
                        && gl.blitting != null
                        && gl.blitting.resolves()
                        && gl.blitting.buffers() == GL_COLOR_BUFFER_BIT;
                if (tracing && !aside && !(rule.equals(gl.stencilTested) && !usesTheStage)) {
                    rulesByClause
                            .computeIfAbsent(clause, key -> new HashSet<>())
                            .add(rule.name());
                    if (decides) {
                        lastDecided.put(rule.name(), clause);
                    }
                    if (reading) {
                        ofTheRead.add(clause);
                    }
                }
            });
        });
    }

    private static int afterSettingTheStage(Experiment experiment) {
        List<Call> calls = experiment.calls();
        int loaded = Trigger.loadedAt(calls);
        return experiment.readsPicture()
                        && calls.stream()
                                .skip(loaded)
                                .allMatch(call -> Variations.holdsStencilValue(call) && !Draws.changesPixels(call))
                ? 0
                : loaded;
    }

    private int play(Replacement rules) {
        // With garbage in new surfaces, a clear to 0 that is left out makes a difference.
        Engine engine = new Engine(experiments.implementation, LawfulVariant.GARBAGE.and(rules));
        reading = false;
        for (int position = 0; position < experiment.calls().size(); position++) {
            Call call = experiment.calls().get(position);
            tracing = position >= first && !(experiment.readsState() && (Draws.isDraw(call) || Draws.isClear(call)));
            engine.make(call);
        }
        reading = true;
        tracing = experiment.probedBits() == 0;
        if (!experiment.isOfAnnex()) {
            return engine.make(experiment.read())[experiment.index()];
        }
        // Samples cannot be read.
        List<Call> all = experiment.allCalls();
        List<int[]> replies = new ArrayList<>();
        for (Call call : all.subList(experiment.calls().size(), all.size())) {
            int[] reply = engine.make(call);
            if (call.isRead()) {
                replies.add(reply);
            }
        }
        return experiment.value(replies);
    }

    Set<String> clauses() {
        return rulesByClause.keySet();
    }

    Set<String> clausesOfTheRead() {
        return ofTheRead;
    }

    /** Returns the clauses that decide the rules which a fault replaces. */
    Set<String> clausesReplacedBy(Replacement fault) {
        Set<String> replaced = new HashSet<>();
        Replacement listing =
                gl -> gl.rules.all().stream().filter(Rule::isReplaced).forEach(rule -> replaced.add(rule.name()));
        new Engine(experiments.implementation, fault.and(listing)).make(Experiment.OPEN_CELL);
        return replaced.stream()
                .filter(lastDecided::containsKey)
                .map(lastDecided::get)
                .collect(Collectors.toSet());
    }

    /** Returns the clauses none of whose rules could change the value by answering otherwise. */
    Set<String> clausesWithNoSay() {
        int usual = play(Replacement.NONE);
        Set<String> clauses = new HashSet<>(clauses());
        clauses.removeIf(
                clause -> IntStream.range(0, Action.values().length).anyMatch(way -> changes(usual, clause, way)));
        return clauses;
    }

    private boolean changes(int usual, String clause, int way) {
        return rulesByClause.getOrDefault(clause, Set.of()).stream().anyMatch(name -> {
            try {
                return usual
                        != play(gl -> gl.rules.all().stream()
                                .filter(rule -> rule.name().equals(name))
                                .forEach(rule -> disturb(gl, rule, clause, way)));
            } catch (RuntimeException noSuchAnswer) {
                return false;
            }
        });
    }

    @SuppressWarnings("unchecked") // Each other answer is of the class of the usual one.
    private <I, O> void disturb(ReferenceContext gl, Rule<I, O> rule, String clause, int way) {
        rule.replace((input, usual) -> {
            Set<String> clauses = new HashSet<>();
            rule.forEachClause(input, clauses::add);
            if (!tracing || !clauses.contains(clause)) {
                return usual.apply(input);
            } else if (rule instanceof Step) {
                return (O) input;
            }
            List<?> others = otherAnswers(gl, usual.apply(input));
            return (O) others.get(way % others.size());
        });
    }

    private static List<?> otherAnswers(ReferenceContext gl, Object usual) {
        if (usual instanceof Boolean truth) {
            return List.of(!truth);
        } else if (usual instanceof Integer number) {
            return List.of(0, ~0, gl.max(), number + 1, number - 1);
        } else if (usual instanceof Enum<?> constant) {
            return List.of(constant.getDeclaringClass().getEnumConstants());
        } else if (usual instanceof Side) {
            return List.of(gl.front, gl.back, Side.INITIAL);
        } else if (usual instanceof Box) {
            return List.of(gl.surface.whole(), new Box(0, 0, 0, 0));
        } else if (usual instanceof int[] values) {
            return List.of(IntStream.of(values).map(each -> ~each).toArray());
        }
        return List.of(usual instanceof Float number ? number + 1 : usual);
    }
}
