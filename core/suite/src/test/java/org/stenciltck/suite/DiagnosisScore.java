package org.stenciltck.suite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.stenciltck.faults.Fault;
import org.stenciltck.faults.Faults;
import org.stenciltck.model.result.ClauseStatus;
import org.stenciltck.model.result.Finding;
import org.stenciltck.model.result.Run;
import org.stenciltck.reference.Replacement;

/**
 * Measures the diagnosis on faults that it does not know: those under test are taken out of its catalogue. The
 * arguments are the number of faults at once, the number of trials and a seed; or else the names of faults.
 */
final class DiagnosisScore {
    int bugs;
    int named;
    int findings;
    int failedClauses;
    int mostFailedClauses;

    public static void main(String[] args) {
        DiagnosisScore score = new DiagnosisScore();
        List<List<Fault>> trials = Character.isDigit(args[0].charAt(0))
                ? mixes(Integer.parseInt(args[0]), Integer.parseInt(args[1]), Long.parseLong(args[2]))
                : Stream.of(args)
                        .map(mix ->
                                Stream.of(mix.split(",", -1)).map(Faults::named).toList())
                        .toList();
        trials.forEach(mix -> System.out.println(score.add(mix)));
        System.out.printf(
                Locale.ROOT,
                "%d of %d bugs named; %d of %d findings wrong or surplus; %.2f failed clauses a bug, at most %d%n",
                score.named,
                score.bugs,
                score.findings - score.named,
                score.findings,
                (double) score.failedClauses / score.bugs,
                score.mostFailedClauses);
    }

    /** The faults of a mix are from different parts of the catalogue, as two in one rule hide each other. */
    static List<List<Fault>> mixes(int size, int count, long seed) {
        List<Fault> faults = new ArrayList<>(Faults.all());
        faults.removeIf(fault -> fault.clause().startsWith("webgl."));
        Random random = new Random(seed);
        Collections.shuffle(faults, random);
        List<List<Fault>> mixes = new ArrayList<>();
        while (mixes.size() < count && faults.size() >= size) {
            Set<String> parts = new HashSet<>();
            List<Fault> mix = faults.stream()
                    .filter(fault -> parts.add(fault.clause().split("\\.", -1)[0]))
                    .limit(size)
                    .toList();
            faults.removeAll(mix);
            mixes.add(mix);
        }
        return mixes;
    }

    /** Diagnoses one mix, and returns a line that says how it went. */
    String add(List<Fault> mix) {
        Replacement rules = mix.stream().map(Fault::replacement).reduce(Replacement.NONE, Replacement::and);
        Run run = Runs.diagnosed(rules.provider(), Runs.catalogueWithout(mix));
        List<String> surplus =
                new ArrayList<>(run.findings().stream().map(Finding::clause).toList());
        List<String> missed = new ArrayList<>();
        for (Fault fault : mix) {
            if (!surplus.remove(fault.clause())) {
                missed.add(fault + " (" + fault.clause() + ")");
            }
        }
        int failed = Runs.clauses(run, ClauseStatus.FAILED).size();
        bugs += mix.size();
        named += mix.size() - missed.size();
        findings += run.findings().size();
        failedClauses += failed;
        mostFailedClauses = Math.max(mostFailedClauses, (failed + mix.size() - 1) / mix.size());
        return missed.isEmpty() && surplus.isEmpty()
                ? "right " + mix
                : "WRONG " + mix + ": missed " + missed + ", surplus " + surplus;
    }
}
