package org.stenciltck.reports.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stenciltck.model.Words;
import org.stenciltck.model.catalogue.Annex;
import org.stenciltck.model.catalogue.Clause;
import org.stenciltck.model.result.Failure;
import org.stenciltck.model.result.Finding;
import org.stenciltck.model.result.Rerun;
import org.stenciltck.model.result.Run;
import org.stenciltck.model.result.ScenarioResult;
import org.stenciltck.reports.reproduce.Reproducer;

/** A finding in words that are safe to print, for someone who has never seen the kit. */
public final class FindingText {
    /** Enough for a shrunk random sequence, which must run as it is printed. */
    private static final int MOST_DETAIL_LINES = 50;

    private static final int MOST_MESSAGE_LINES = 16;

    private final Run run;
    private final Finding finding;
    private final List<ScenarioResult> scenarios;
    private final Optional<Clause> clause;

    public FindingText(Run run, Finding finding) {
        this.run = run;
        this.finding = finding;
        scenarios = run.scenariosOf(finding);
        clause = run.catalogue().find(finding.clause());
    }

    /** Returns every finding, the core's first. */
    public static Stream<FindingText> all(Run run) {
        return run.allFindings().stream()
                .map(finding -> new FindingText(run, finding))
                .sorted(Comparator.comparing(text -> !text.annex().isEmpty()));
    }

    /** Returns those that decide a verdict: not a user's, nor those that are only noted. */
    public static List<FindingText> deciding(Run run) {
        return all(run).filter(text -> text.scenarios.isEmpty()
                        || text.scenarios.stream()
                                .anyMatch(each -> each.outline().own() && each.countsAgainst(run.catalogue())))
                .toList();
    }

    /** Returns the user's failed scenarios, each alone, even one that shares its cause with the kit's. */
    public static List<FindingText> users(Run run) {
        return run.users().stream()
                .filter(scenario -> scenario.status().isFailure())
                .map(scenario -> new FindingText(
                        run,
                        run.findings().stream()
                                .filter(finding -> finding.scenarios().equals(List.of(scenario.id())))
                                .findFirst()
                                .orElse(Finding.of(scenario))))
                .toList();
    }

    public Finding finding() {
        return finding;
    }

    public List<ScenarioResult> scenarios() {
        return scenarios;
    }

    public @Nullable Clause clause() {
        return clause.orElse(null);
    }

    /** Returns the annex of its clause, or of all its scenarios; empty in the core. */
    public String annex() {
        boolean core = scenarios.stream().anyMatch(ScenarioResult::isCore);
        Optional<Annex> ofScenarios = scenarios.stream()
                .flatMap(each -> each.outline().annex().stream())
                .findFirst();
        return core
                ? ""
                : Annex.of(finding.clause())
                        .or(() -> ofScenarios)
                        .map(Annex::id)
                        .orElse("");
    }

    /** Returns the case that the diagnosis found; empty for a crash, and where a scenario's own case is all there is. */
    public String ownCase() {
        boolean has = finding.isDiagnosed() && !finding.expected().isEmpty();
        return has ? new Failure("", "", finding.inputs(), finding.expected(), finding.actual(), "").sentence() : "";
    }

    /** Returns the command that plays its transcript; empty if it has none. */
    public String replay(Path folder) {
        String path = run.replayPath(finding);
        return path.isEmpty() ? "" : Rerun.replay(run, folder.resolve(path).toString());
    }

    /** Returns the clause and its statement; for a scenario that cites none, its id and title. */
    public String title() {
        return clause.map(each -> each.id() + "  " + each.statement())
                .orElseGet(() -> scenarios.stream()
                        .findFirst()
                        .map(first -> Words.line(
                                first.id() + "  " + first.outline().scenario().title()))
                        .orElse(Words.line(finding.clause())));
    }

    /**
     * Returns the smallest failing case, the clause's sources, how far the failure reaches and how to see it again.
     *
     * @param folder the output folder, as the reader sees it
     */
    public List<String> body(Path folder) {
        List<String> lines = new ArrayList<>();
        Stream.of(Words.line(finding.sentence()), ownCase())
                .filter(line -> !line.isEmpty())
                .forEach(lines::add);
        scenarios.stream()
                .findFirst()
                .filter(first -> ownCase().isEmpty())
                .ifPresent(first -> lines.addAll(whatHappened(first)));
        clause.ifPresent(each -> lines.add("sources: " + each.sourcesInWords()));
        reach().ifPresent(more -> lines.add("also fails: " + more));
        Optional.ofNullable(finding.behavesLike())
                .ifPresent(like ->
                        lines.add(Words.line("behaves like: " + like.description() + " (" + like.fault() + ")")));
        if (!annex().isEmpty()) {
            lines.add("annex: " + annex() + ", which is no part of the core verdict");
        }
        if (!replay(folder).isEmpty()) {
            lines.add("replay: " + replay(folder));
        }
        if (finding.isDiagnosed()
                && clause.isPresent()
                && run.options().isFiltered()
                && scenarios.stream().noneMatch(each -> each.outline().clauses().contains(finding.clause()))) {
            lines.add("note: the clause is inferred from a partial run; a whole run may name another");
        }
        scenarios.stream().findFirst().ifPresent(first -> lines.add("again: " + Rerun.command(run, first)));
        reproducers()
                .forEach(each -> lines.add("reproducer: "
                        + Words.line(folder.resolve(Reproducer.FOLDER + each.fileName())
                                .toString())));
        return lines;
    }

    /** Only the run's own findings have their reproducers written. */
    public List<Reproducer> reproducers() {
        return run.findings().contains(finding) ? Reproducer.of(run, finding) : List.of();
    }

    private static List<String> whatHappened(ScenarioResult first) {
        List<String> lines = new ArrayList<>();
        if (first.status().isCrashOrHang()) {
            lines.addAll(Words.lines(first.status().id() + ": " + first.message(), MOST_MESSAGE_LINES));
        } else if (first.failures().isEmpty()) {
            lines.addAll(Words.lines(first.message(), MOST_MESSAGE_LINES));
        }
        first.failures().stream().findFirst().ifPresent(smallest -> {
            lines.add(smallest.sentence());
            Words.lines(smallest.detail(), MOST_DETAIL_LINES).forEach(line -> lines.add("  " + line));
        });
        return lines;
    }

    private Optional<String> reach() {
        long rows = scenarios.stream()
                .flatMap(scenario -> scenario.failingCases().stream())
                .skip(1)
                .filter(failing -> !failing.address().equals(failing.scenario().id()))
                .count();
        return Stream.of(Words.count(Math.max(0, scenarios.size() - 1), "more scenario"), Words.count(rows, "more row"))
                .filter(count -> !count.startsWith("0"))
                .reduce((one, other) -> one + ", " + other);
    }
}
