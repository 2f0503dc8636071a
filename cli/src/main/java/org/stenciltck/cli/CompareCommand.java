package org.stenciltck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stenciltck.model.Words;
import org.stenciltck.model.gate.Baseline;
import org.stenciltck.model.gate.BaselineCheck;
import org.stenciltck.model.gate.ExitStatus;
import org.stenciltck.model.result.Run;
import org.stenciltck.reports.console.ComparisonText;
import org.stenciltck.reports.files.Reports;
import org.stenciltck.reports.files.ResultJson;
import org.stenciltck.reports.html.ComparisonPage;
import org.stenciltck.reports.text.RunText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "compare")
final class CompareCommand extends Subcommand {

    @Parameters(arity = "2..*", paramLabel = "RUN")
    private List<Path> runs = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR")
    private @Nullable Path out;

    @Override
    public Integer call() {
        List<Run> results = runs.stream().map(ResultJson::read).toList();
        List<String> names = runs.stream().map(Path::toString).toList();
        ComparisonText.printTable(results, names, terminal().out());
        BaselineCheck check =
                results.size() == 2 ? Baseline.of("", results.get(0)).check(results.get(1)) : null;
        if (check != null) {
            ComparisonText.printChanges(check, terminal().out());
        }
        if (out != null) {
            Path page = Reports.write(
                    new ComparisonPage(results.stream().map(RunText::new).toList(), names), out);
            terminal().out().println(Words.line("Comparison: " + page));
        }
        return check != null && check.isWorse() ? ExitStatus.FAILED : ExitStatus.OK;
    }
}
