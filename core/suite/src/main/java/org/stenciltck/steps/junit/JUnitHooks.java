package org.stenciltck.steps.junit;

import static java.util.Objects.requireNonNull;

import io.cucumber.java.After;
import io.cucumber.java.AfterAll;
import io.cucumber.java.Before;
import io.cucumber.java.BeforeAll;
import io.cucumber.java.Scenario;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;
import org.stenciltck.calls.DirectConnection;
import org.stenciltck.model.gate.Baseline;
import org.stenciltck.model.gate.ExitStatus;
import org.stenciltck.model.result.Run;
import org.stenciltck.model.result.RunOptions;
import org.stenciltck.model.result.ScenarioResult;
import org.stenciltck.model.result.Skip;
import org.stenciltck.runner.Progress;
import org.stenciltck.runner.Selection;
import org.stenciltck.runner.SuiteRun;
import org.stenciltck.runner.scenarios.KitScenarios;
import org.stenciltck.runner.scenarios.RunnableScenario;
import org.stenciltck.spi.CannotRunException;
import org.stenciltck.spi.StencilProvider;
import org.stenciltck.suite.Certification;
import org.stenciltck.suite.Terminal;

/** Under JUnit or an IDE, Cucumber chooses the scenarios and calls their steps. These hooks hand the rest to the runner. */
public final class JUnitHooks {
    private static final Skip NOT_CHOSEN = new Skip(Skip.Kind.FILTER, "JUnit did not run it");
    private static @Nullable Session current;
    private static boolean anyFailed;
    private SuiteRun.@Nullable Attempt underWay;
    private boolean hooksOnly;

    private record Session(Certification certification, SuiteRun suite, SuiteRun.Request request) {
        Run soFar() {
            return suite.soFar(request, NOT_CHOSEN);
        }
    }

    @BeforeAll
    public static void start() {
        Certification.Options options = new Certification.Options(
                Path.of(System.getProperty("stencil.out", "target/stencil-tck")),
                path("stencil.baseline"),
                path("stencil.history"),
                !Boolean.getBoolean("stencil.no-html"),
                Boolean.getBoolean("stencil.strict"),
                Boolean.getBoolean("stencil.require-annexes"));
        boolean annexes = !Boolean.getBoolean("stencil.no-annexes");
        long seed = Long.getLong("stencil.seed", RunOptions.DEFAULT_SEED);
        RunOptions asked =
                new RunOptions(List.of(), annexes ? List.of() : List.of("--no-annexes"), List.of(), seed, false, 1, 1);
        Session session = new Session(
                new Certification(options, List.of(), Terminal.system()),
                new SuiteRun(() -> new DirectConnection(provider()), 1, Runnable::run),
                new SuiteRun.Request(
                        KitScenarios.load(annexes).entries(), Selection.ALL, asked, false, true, Progress.SILENT));
        if (Boolean.getBoolean("stencil.no-diagnosis")) {
            session.suite().keepNoRecordings();
        }
        // A failed self-check is one error, and not one for each scenario.
        session.suite().support();
        current = session;
        anyFailed = false;
    }

    private static @Nullable Path path(String property) {
        return System.getProperty(property, "").isEmpty() ? null : Path.of(System.getProperty(property));
    }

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

    @Before(order = 0)
    public void begin(Scenario scenario) {
        Session session = requireNonNull(current);
        RunnableScenario entry = entry(scenario);
        underWay = session.suite().begin(session.request(), entry);
        Optional<Baseline> baseline = session.certification().baseline();
        boolean leftOut = session.request().options().skipsAnnexes()
                && entry.outline().annex().isPresent();
        boolean knownToFail = !leftOut
                && baseline.stream()
                        .flatMap(known -> known.entries().stream())
                        .anyMatch(known -> (known.name() + "#").startsWith(entry.id() + "#"));
        // Cucumber cannot take back a step's failure, so the runner runs such a scenario, and Cucumber only its hooks.
        if (knownToFail) {
            session.suite().runOne(session.request(), entry);
        }
        underWay.scenario().enter();
        hooksOnly = leftOut || knownToFail;
        if (leftOut) {
            throw new TestAbortedException("left out by stencil.no-annexes");
        } else if (!knownToFail) {
            return;
        }
        Run soFar = session.soFar();
        ScenarioResult result = soFar.scenario(entry.id()).orElseThrow();
        String reason = baseline.orElseThrow().check(soFar).reasons().get(entry.id());
        if (reason != null || result.skip() != null) {
            throw new TestAbortedException(reason == null ? result.message() : "known failure: " + reason);
        }
        throw new AssertionFailedError(
                "Not as the baseline has it: " + result.status().id() + ". " + result.message());
    }

    @After(order = 0)
    public void end(Scenario scenario) {
        anyFailed |= scenario.isFailed();
        if (underWay != null) {
            underWay.scenario().leave();
            // A step that broke in some other way has shown nothing, so it must not count as passed.
            if (!hooksOnly && (!scenario.isFailed() || underWay.scenario().explainsItsEnd())) {
                requireNonNull(current).suite().end(current.request(), underWay);
            }
        }
    }

    private static RunnableScenario entry(Scenario scenario) {
        String uri = scenario.getUri().toString();
        return KitScenarios.load().entries().stream()
                .filter(each -> each.outline().line() == scenario.getLine())
                .filter(each -> uri.endsWith("/" + each.outline().file()))
                .findFirst()
                .orElseThrow(
                        () -> new CannotRunException(
                                uri + ":" + scenario.getLine()
                                        + " is not one of the kit's scenarios as built. Build again, or run your own with --features."));
    }

    /** Fails the build for what no one scenario shows, such as lost coverage. */
    @AfterAll
    public static void report() {
        Session session = current;
        current = null;
        if (session == null) {
            return;
        }
        int status = session.certification()
                .certify(session.suite(), !Boolean.getBoolean("stencil.no-diagnosis"), suite -> {
                    suite.rerunFailures(session.request());
                    return session.soFar();
                });
        if (status != ExitStatus.OK && !anyFailed) {
            throw new AssertionFailedError("The run does not pass. The summary above says why.");
        }
    }
}
