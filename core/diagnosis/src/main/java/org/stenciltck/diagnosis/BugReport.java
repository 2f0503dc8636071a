package org.stenciltck.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Expectation;
import org.stenciltck.calls.Reply;
import org.stenciltck.calls.Transcript;
import org.stenciltck.calls.TranscriptFile;
import org.stenciltck.faults.Fault;
import org.stenciltck.model.result.Finding;
import org.stenciltck.model.result.Run;
import org.stenciltck.reference.Replacement;

/** Puts a bug into words, and into a transcript that shows it. */
final class BugReport {
    private final Bug bug;
    private final Experiment experiment;
    private final Experiments experiments;
    private final Run run;

    private final ExperimentWords words;

    BugReport(Bug bug, Experiments experiments, Run run) {
        this.bug = bug;
        this.experiment = bug.simplest;
        this.experiments = experiments;
        this.run = run;
        this.words = new ExperimentWords(experiment, experiments.implementation);
    }

    Finding finding() {
        Fault fault = bug.fault;
        String sentence = sentence();
        // A scenario that is written for the clause shows the bug best.
        List<String> scenarios = bug.scenarios.stream()
                .sorted(Comparator.comparing(id ->
                        !run.scenario(id).orElseThrow().outline().clauses().contains(bug.clause)))
                .toList();

        return new Finding(
                bug.clause,
                sentence,
                bug.crashes ? "" : words.inputs(),
                bug.crashes ? "" : words.value(experiments.expected(experiment)),
                bug.crashes ? "" : words.value(experiments.actual(experiment)),
                fault != null && bug.exact && !bug.tooWide
                        ? new Finding.Likeness(fault.name(), fault.description())
                        : null,
                scenarios,
                TranscriptFile.write(new Transcript(bug.clause, sentence, entries())));
    }

    private String sentence() {
        Fault fault = bug.fault;
        // A circumstance that does not account for every value may be a coincidence.
        if (fault != null && !bug.tooWide && (bug.exact || !fault.isNarrowed())) {
            return sentence(fault.description())
                    + (bug.exact ? "." : "; some other values are wrong in ways that this does not explain.");
        }
        return (bug.crashes ? "The implementation crashes or hangs" : words.whatIsWrong()) + " " + words.when()
                + workaround() + "." + effect();
    }

    /** It is named only where it gives the right value, whatever other bugs there are. */
    private String workaround() {
        return bug.workaround()
                .filter(way ->
                        way.mends(experiment, experiments, Replacement.NONE).orElse(false))
                .map(way -> ", and right if " + way.words)
                .orElse("");
    }

    /** Of the faults that do the same where the bug strikes, one with no clause and few words claims least. */
    private String effect() {
        return bug.suspicion.sameEffect.stream()
                .filter(fault ->
                        fault.clause().equals(bug.clause) || (fault.clause().isEmpty() && saysMuch()))
                .filter(fault -> !experiment.isOfAnnex() || givesTheError(fault))
                .min(Comparator.comparing((Fault fault) -> !fault.clause().isEmpty())
                        .thenComparingInt(fault -> fault.description().length()))
                .map(fault -> " It is as if " + fault.description() + ".")
                .orElse("");
    }

    /** Where an annex's value is seen only by drawing, any fault that stops the draw or its resolve fits it. */
    private boolean saysMuch() {
        return !experiment.isOfAnnex()
                || (experiment.read().command().reply() != Reply.COLORS
                        && !AnnexVariations.hasSamples(experiment.calls()));
    }

    /** A call that is refused and one that does nothing leave the same values. */
    private boolean givesTheError(Fault fault) {
        return experiment.readsError()
                || experiments.implementation.description().noError()
                || experiments.reproduces(experiment.errorAfter(), fault.replacement());
    }

    /** Gives a fault's description a capital, unless it starts with a name. */
    private static String sentence(String text) {
        boolean isName = text.startsWith("gl") || text.matches("(sfail|dpfail|dppass).*");
        return isName ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** Only the last reads are checked, so that the transcript passes once this one bug is mended. */
    private List<Transcript.Entry> entries() {
        List<Transcript.Entry> entries = new ArrayList<>();
        Engine reference = new Engine(experiments.implementation, Replacement.NONE);
        for (Call call : experiment.allCalls()) {
            int[] reply = reference.make(call);
            boolean checked =
                    call.isRead() && entries.size() >= experiment.calls().size() && !bug.crashes;
            int bits =
                    checked ? (experiment.probedBits() == 0 ? experiment.bits() : Experiment.bitsThatCount(call)) : 0;
            entries.add(
                    checked
                            ? new Transcript.Entry(
                                    call,
                                    new Expectation(
                                            experiment.index(),
                                            experiment.width(),
                                            bits,
                                            List.of(reply[experiment.index()] & bits)))
                            : new Transcript.Entry(experiments.implementation.granted(call)));
        }
        return entries;
    }
}
