package org.stenciltck.steps.junit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.stenciltck.calls.DirectConnection;
import org.stenciltck.reports.console.Summary;
import org.stenciltck.reports.files.OutputFolder;
import org.stenciltck.reports.files.Reports;
import org.stenciltck.reports.result.Run;
import org.stenciltck.reports.result.RunOptions;
import org.stenciltck.reports.result.ScenarioResult;
import org.stenciltck.reports.result.Skip;
import org.stenciltck.spi.CannotRunException;
import org.stenciltck.spi.StencilProvider;
import org.stenciltck.steps.bench.Bench;
import org.stenciltck.steps.bench.Line;
import org.stenciltck.steps.bench.Offer;
import org.stenciltck.steps.bench.SelfCheck;
import org.stenciltck.steps.bench.Subject;
import org.stenciltck.steps.book.Book;
import org.stenciltck.steps.book.Entry;
import org.stenciltck.steps.check.Assignment;
import org.stenciltck.steps.check.Trial;
import org.stenciltck.steps.diagnosis.Diagnosis;

/** Collects the scenarios that JUnit runs, and writes the same results as the command does, the HTML report aside. */
final class InProcessRun {
    private final long startMillis = System.currentTimeMillis();
    private final long seed = Long.getLong("stencil.seed", RunOptions.DEFAULT_SEED);
    private final OutputFolder folder =
            OutputFolder.claim(Path.of(System.getProperty("stencil.out", "target/stencil-tck")));
    private final Subject subject = new Subject(() -> new DirectConnection(provider()));
    private final Offer offer = SelfCheck.of(subject);
    private final Map<String, ScenarioResult> results = new HashMap<>();

    private static StencilProvider provider() {
        String wanted = System.getProperty("stencil.provider", "");
        List<ServiceLoader.Provider<StencilProvider>> found = ServiceLoader.load(StencilProvider.class).stream()
                .filter(provider ->
                        wanted.isEmpty() || provider.type().getName().equals(wanted))
                .toList();
        if (found.size() != 1) {
            throw new CannotRunException(
                    found.isEmpty()
                            ? "No StencilProvider " + wanted
                                    + " is on the class path. Name its class in META-INF/services/"
                                    + StencilProvider.class.getName() + "."
                            : "Several StencilProviders are on the class path. Pick one with -Dstencil.provider="
                                    + found.get(0).type().getName() + ".");
        }
        return found.get(0).get();
    }

    void begin(URI file, int line) {
        Entry entry = Book.load().entries().stream()
                .filter(each -> each.outline().line() == line
                        && file.toString().endsWith("/" + each.outline().file()))
                .findFirst()
                .orElseThrow(
                        () -> new CannotRunException(
                                file + ":" + line
                                        + " is not one of the kit's scenarios as built. Build again, or run your own with --features."));
        new Trial(
                        Assignment.of(entry.outline(), seed),
                        new Bench(new Line(subject.connection(), false, () -> false), offer),
                        entry.script())
                .enter();
    }

    void end(boolean failed) {
        Trial.onThisThread().ifPresent(trial -> {
            trial.leave();
            // A step that broke in some other way has shown nothing, so it must not count as passed.
            if (!failed || trial.explainsItsEnd()) {
                results.put(trial.assignment().outline().id(), trial.result(""));
            }
            if (trial.bench().line().loss().isPresent()) {
                subject.discard();
            }
        });
    }

    void report() {
        List<ScenarioResult> scenarios = Book.load().entries().stream()
                .filter(entry -> !entry.isExhaustive() || results.containsKey(entry.id()))
                .map(entry -> results.getOrDefault(entry.id(), entry.notRun(Skip.Kind.FILTER, "JUnit did not run it")))
                .toList();
        Run run = Diagnosis.of(new Run(
                Book.kitVersion(),
                Book.load().digest(),
                subject.connection().description(),
                offer.survey(),
                new RunOptions(List.of(), List.of(), List.of(), seed, false, 1, 1),
                startMillis,
                System.currentTimeMillis(),
                scenarios,
                List.of(),
                ""));
        Reports.write(run, folder, new Reports.Options(null, false, null));
        PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true);
        Summary.print(run, folder.path(), out, false);
        out.flush();
    }
}
