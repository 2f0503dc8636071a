package org.stenciltck.steps.diagnosis;

import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.stenciltck.reports.catalogue.Catalogue;
import org.stenciltck.reports.result.Run;
import org.stenciltck.reports.result.ScenarioResult;
import org.stenciltck.reports.result.ScenarioStatus;

/** Ranks clauses as causes. The likeliest is the one that most failed scenarios lean on, and fewest passed ones. */
final class Suspicion {
    private final List<ScenarioResult> passed;

    Suspicion(Run run) {
        passed = run.scenarios().stream()
                .filter(result -> result.outline().own() && result.status() == ScenarioStatus.PASSED)
                .toList();
    }

    static boolean leansOn(ScenarioResult result, String clause) {
        return result.outline().clauses().contains(clause) || result.involves().contains(clause);
    }

    /** Bulk scenarios cite a clause that covers everything, and say less than one written for a single rule. */
    static boolean isBulk(ScenarioResult result) {
        return result.outline().clauses().stream().anyMatch(Suspicion::coversEverything);
    }

    private static boolean coversEverything(String clause) {
        return clause.startsWith("stage.");
    }

    /** Among equals, the clause that comes first in the catalogue is the more basic. */
    String likeliestCause(List<ScenarioResult> failed) {
        Set<String> suspects = failed.stream()
                .filter(result -> !isBulk(result))
                .flatMap(result -> result.outline().clauses().stream())
                .collect(toSet());
        if (suspects.isEmpty()) {
            failed.forEach(result -> suspects.addAll(result.clauses()));
        }
        return Catalogue.load().matching("*").stream()
                .filter(suspects::contains)
                .max(Comparator.comparingDouble(clause -> score(clause, failed)))
                .orElseThrow();
    }

    /** Ochiai's coefficient. Unless only bulk scenarios failed, it is halved for each pass that cites the clause. */
    private double score(String clause, List<ScenarioResult> failed) {
        if (coversEverything(clause)) {
            return 0;
        }
        double failing =
                failed.stream().filter(result -> leansOn(result, clause)).count();
        double passing =
                passed.stream().filter(result -> leansOn(result, clause)).count();
        long acquittals = passed.stream()
                .filter(result -> result.outline().clauses().contains(clause))
                .count();
        return failing
                / Math.sqrt(failing + passing)
                / (failed.stream().allMatch(Suspicion::isBulk) ? 1 : Math.pow(2, acquittals));
    }
}
