package org.stenciltck.diagnosis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Joins the bugs that are one bug seen from several sides, and gives each its clause. */
final class Grouping {
    /**
     * Clauses that one slip breaks together. A ref that is not brought into range shows in the test, in REPLACE and in the
     * query, and at both ends. A wrong value mask shows in both operands.
     */
    private static final List<Pattern> BROKEN_TOGETHER = List.of(
            Pattern.compile("ref\\.(clamp-(high|low|then-mask)|query-clamped)|op\\.replace-clamped"),
            Pattern.compile("mask\\.applies-to-(ref|stored)"));

    private final List<Bug> found;
    private final Blame blame;
    private final Experiments experiments;
    private final List<Likeness> groups = new ArrayList<>();
    private final Map<List<Likeness>, Double> odds = new HashMap<>();

    /** The form that speaks for each whole bug, and its group. */
    private final Map<Bug, Likeness> whole = new LinkedHashMap<>();

    private Grouping(List<Bug> found, Blame blame, Experiments experiments) {
        this.found = found;
        this.blame = blame;
        this.experiments = experiments;
        found.stream()
                .filter(bug -> bug.partOf == null)
                .forEach(head -> groups.add(new Likeness(formsOf(head), blame, experiments)));
    }

    /** Returns the whole bugs, each with its clause and all its scenarios. Takes the core's bugs before the annexes'. */
    static List<Bug> settle(List<Bug> found, Blame blame, Experiments experiments) {
        Grouping grouping = new Grouping(found, blame, experiments);
        grouping.joinLikest((int)
                grouping.groups.stream().map(Likeness::likeliest).distinct().count());
        // Of bugs that turn out to be one, the first speaks for all.
        grouping.groups.stream()
                .sorted(Comparator.comparing((Likeness group) -> group.forms.get(0).ofAnnex)
                        .thenComparing(group -> !group.forms.get(0).experiment.readsPicture())
                        .thenComparing(group -> !group.isPlain()))
                .forEach(group -> grouping.settle(group));
        return List.copyOf(grouping.whole.keySet());
    }

    private List<Bug> formsOf(Bug head) {
        return found.stream()
                .filter(bug -> bug.whole().equals(head))
                .sorted(Comparator.comparing(bug -> !bug.equals(head)))
                .toList();
    }

    /** Joins two groups at a time, for as long as two are likelier than not to be one bug. */
    private void joinLikest(int atFirst) {
        while (true) {
            double best = 0;
            List<Likeness> likest = List.of();
            for (int i = 0; i < groups.size(); i++) {
                for (Likeness later : groups.subList(i + 1, groups.size())) {
                    List<Likeness> pair = List.of(groups.get(i), later);
                    double same = odds.computeIfAbsent(pair, key -> key.get(0).to(later, atFirst));
                    likest = same > best ? pair : likest;
                    best = Math.max(best, same);
                }
            }
            if (likest.isEmpty()) {
                return;
            }
            List<Bug> forms =
                    likest.stream().flatMap(group -> group.forms.stream()).toList();
            groups.set(groups.indexOf(likest.get(0)), new Likeness(forms, blame, experiments));
            groups.remove(likest.get(1));
        }
    }

    private void settle(Likeness group) {
        List<Bug> forms = group.forms;
        String clause = blame.clauseOf(forms);
        // A fault says more than a trigger, so it speaks for the bug, unless it is of another clause, or of one form
        // alone.
        Bug shown = forms.stream()
                .filter(bug -> !bug.superseded)
                .max(Comparator.comparing((Bug bug) -> bug.fault != null
                                && !bug.fault.isNarrowed()
                                && List.of("", clause).contains(bug.fault.clause()))
                        .thenComparing(bug -> bug.experiment.readsError())
                        .thenComparing(bug -> bug.suspicion.atWork.contains(clause))
                        .thenComparing(bug -> -found.indexOf(bug)))
                .orElseThrow();
        shown.clause = clause;
        shown.exact &= Bug.isExact(forms);
        Optional<Bug> wider = whole.keySet().stream()
                .filter(shown.ofAnnex ? other -> leansOn(shown, group, other) : covers(shown))
                .findFirst();
        forms.forEach(bug -> wider.orElse(shown).scenarios.addAll(bug.scenarios));
        wider.ifPresentOrElse(bug -> bug.exact &= shown.ofAnnex, () -> whole.put(shown, group));
    }

    /** A bug of the core that is not understood may be all that is wrong, if an annex's is much like it. */
    private boolean leansOn(Bug bug, Likeness group, Bug ofTheCore) {
        return !ofTheCore.ofAnnex
                && !(ofTheCore.exact && ofTheCore.catalogued)
                && (bug.nearestFault().anyMatch(fault -> fault.clause().equals(ofTheCore.clause))
                        || (ofTheCore.fault == null && group.isWorkedRoundAs(requireNonNull(whole.get(ofTheCore))))
                        || (!group.isCited
                                && bug.fault == null
                                && bug.suspicion.atWork.contains(ofTheCore.clause)
                                && Trigger.conditionsInTheCore(bug.experiment)
                                        .containsAll(Trigger.conditionsInTheCore(ofTheCore.experiment))));
    }

    private static Predicate<Bug> covers(Bug bug) {
        return other -> other.crashes == bug.crashes
                && pathsOf(other).equals(pathsOf(bug))
                && BROKEN_TOGETHER.stream()
                        .map(Pattern::asMatchPredicate)
                        .anyMatch(among -> among.test(other.clause) && among.test(bug.clause));
    }

    /** A bug that needs a back face, a list or a pop is in code of its own. */
    private static Set<String> pathsOf(Bug bug) {
        return bug.suspicion.necessary.stream()
                .filter(clause -> clause.equals("face.back-polygons") || clause.startsWith("legacy."))
                .collect(Collectors.toSet());
    }
}
