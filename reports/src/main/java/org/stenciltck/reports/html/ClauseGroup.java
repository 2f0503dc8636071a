package org.stenciltck.reports.html;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.stenciltck.model.Words;
import org.stenciltck.model.catalogue.Annex;
import org.stenciltck.model.catalogue.Clause;
import org.stenciltck.model.catalogue.Erratum;
import org.stenciltck.model.catalogue.Page;
import org.stenciltck.model.result.ClauseResult;
import org.stenciltck.model.result.ClauseStatus;

/** Clauses under a title, such as those that one page says. */
record ClauseGroup(RunView report, Page page, List<ClauseResult> results) {
    private static final int SCENARIOS_IN_VIEW = 3;

    record Count(Mark mark, long count, String noun) {}

    /** A clause as a row of the matrix. */
    record MatrixRow(
            ClauseResult result,
            Mark mark,
            String sections,
            String note,
            List<Erratum> errata,
            Excerpt<ScenarioView> citing,
            long ran) {}

    int size() {
        return results.size();
    }

    String count() {
        return Words.count(size(), "clause");
    }

    long covered() {
        return results.stream().filter(each -> !each.scenarios().isEmpty()).count();
    }

    List<Count> counts() {
        return Stream.of(ClauseStatus.values())
                .map(status -> {
                    long count = results.stream()
                            .filter(each -> each.status() == status)
                            .count();
                    return new Count(Mark.valueOf(status.name()), count, count == 1 ? "clause" : "clauses");
                })
                .toList();
    }

    List<MatrixRow> rows() {
        return results.stream().map(this::row).toList();
    }

    private MatrixRow row(ClauseResult result) {
        Clause clause = result.clause();
        // What decides a clause's status comes first, and so stays in view.
        List<ScenarioView> citing = result.scenarios().stream()
                .map(report::view)
                .sorted(Comparator.comparing(ClauseGroup::urgency))
                .toList();
        return new MatrixRow(
                result,
                Mark.valueOf(result.status().name()),
                (Annex.of(clause.id()).isPresent()
                                ? clause.sourcesInWords()
                                : String.join(", ", clause.sectionsOn(page)))
                        + (clause.level() == Clause.Level.ADVISORY ? " · advisory" : ""),
                clause.note().equals(result.reason()) ? "" : clause.note(),
                report.run().catalogue().errataOf(clause.id()).stream()
                        .filter(each -> each.pages().contains(page))
                        .toList(),
                Excerpt.of(citing, SCENARIOS_IN_VIEW),
                result.scenarios().stream().filter(each -> each.skip() == null).count());
    }

    private static int urgency(ScenarioView view) {
        return List.of(Mark.NOT_TESTED, Mark.PASSED, Mark.NOT_APPLICABLE).indexOf(view.mark());
    }
}
