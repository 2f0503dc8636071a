package org.stenciltck.reports.html;

import java.util.List;
import java.util.Map;
import org.stenciltck.model.Groups;
import org.stenciltck.model.catalogue.Page;
import org.stenciltck.model.result.AnnexResult;
import org.stenciltck.model.result.ClauseResult;
import org.stenciltck.model.result.Coverage;
import org.stenciltck.model.result.Ids;
import org.stenciltck.model.result.Run;
import org.stenciltck.model.result.ScenarioResult;
import org.stenciltck.reports.text.FindingText;
import org.stenciltck.reports.text.RunText;

/**
 * A whole run.
 *
 * @param known the baseline's reasons, by scenario id
 */
public record RunView(Run run, Coverage coverage, RunText text, Map<String, String> known) {
    private static final int MOST_FINDINGS = 50;

    public RunView(Run run, Map<String, String> known) {
        this(new RunText(run), known);
    }

    private RunView(RunText text, Map<String, String> known) {
        this(text.run(), text.coverage(), text, known);
    }

    public ScenarioView view(ScenarioResult scenario) {
        return new ScenarioView(this, scenario);
    }

    String cases() {
        return RunText.cases(run.own());
    }

    ClauseGroup all() {
        return new ClauseGroup(this, new Page("", "All pages of the core"), coverage.core());
    }

    ClauseGroup withAnnexes() {
        return new ClauseGroup(this, new Page("", ""), coverage.clauses());
    }

    record AnnexView(AnnexResult result, Mark mark, String words, ClauseGroup group) {}

    List<AnnexView> annexes() {
        return coverage.annexes().stream()
                .map(each -> {
                    Page page = new Page(each.annex().id(), each.annex().title());
                    return new AnnexView(
                            each,
                            Mark.ofVerdict(each.verdict()),
                            Ids.words(each.verdict()),
                            new ClauseGroup(this, page, each.clauses()));
                })
                .toList();
    }

    List<ClauseGroup> pages() {
        return run.catalogue().pages().stream()
                .map(this::clausesOn)
                .filter(page -> page.size() > 0)
                .toList();
    }

    private ClauseGroup clausesOn(Page page) {
        return new ClauseGroup(
                this,
                page,
                coverage.core().stream()
                        .filter(each -> !each.clause().sectionsOn(page).isEmpty())
                        .toList());
    }

    /** Returns the untested clauses, under each reason as a title. */
    List<ClauseGroup> untested() {
        return Groups.of(coverage.untested().stream(), ClauseResult::reason).entrySet().stream()
                .map(each -> new ClauseGroup(this, new Page("", each.getKey()), each.getValue()))
                .toList();
    }

    Excerpt<FindingView> findings() {
        return Excerpt.of(
                FindingText.all(run).map(each -> new FindingView(this, each)).toList(), MOST_FINDINGS);
    }

    boolean usersFailed() {
        return run.users().stream().anyMatch(each -> each.status().isFailure());
    }

    List<Chapter> chapters() {
        return Chapter.of(this);
    }
}
