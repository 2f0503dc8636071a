package org.stenciltck.steps.book;

import io.cucumber.core.gherkin.Pickle;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stenciltck.reports.result.Outline;
import org.stenciltck.reports.result.ScenarioResult;
import org.stenciltck.reports.result.Skip;
import org.stenciltck.reports.result.StepResult;
import org.stenciltck.tables.Fragment;
import org.stenciltck.tables.Table;

/**
 * One scenario, ready to run.
 *
 * @param script its steps as written, none of them run
 * @param table the user's table, if the scenario was made for one
 */
public record Entry(
        Outline outline,
        List<StepResult> script,
        Pickle pickle,
        @Nullable Table<Fragment> table) {
    public String id() {
        return outline.id();
    }

    public boolean isExhaustive() {
        return outline.tags().contains("@exhaustive");
    }

    public ScenarioResult notRun(Skip.Kind kind, String why) {
        return ScenarioResult.notRun(outline, script, new Skip(kind, why));
    }

    Entry with(Table<Fragment> rows) {
        return new Entry(outline, script, pickle, rows);
    }
}
