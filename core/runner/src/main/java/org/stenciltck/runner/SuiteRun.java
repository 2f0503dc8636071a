package org.stenciltck.runner;

import static java.util.Objects.requireNonNull;

import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.stenciltck.calls.Connection;
import org.stenciltck.calls.Connector;
import org.stenciltck.calls.Recording;
import org.stenciltck.model.result.Run;
import org.stenciltck.model.result.RunOptions;
import org.stenciltck.model.result.ScenarioResult;
import org.stenciltck.model.result.ScenarioStatus;
import org.stenciltck.model.result.Skip;
import org.stenciltck.runner.scenarios.KitFiles;
import org.stenciltck.runner.scenarios.KitScenarios;
import org.stenciltck.runner.scenarios.RunnableScenario;
import org.stenciltck.spi.CannotRunException;
import org.stenciltck.spi.Description;
import org.stenciltck.steps.check.Applicability;
import org.stenciltck.steps.check.ScenarioRequest;
import org.stenciltck.steps.check.ScenarioRun;
import org.stenciltck.steps.grid.CallRecorder;
import org.stenciltck.steps.grid.CellGrid;
import org.stenciltck.steps.grid.SelfCheck;
import org.stenciltck.steps.grid.Support;
import org.stenciltck.steps.grid.TargetConnection;
import org.stenciltck.tables.KitCatalogue;

/** One run of the suite. Each job has a copy of the implementation, and they start as soon as the run is made. */
public final class SuiteRun implements AutoCloseable {
    private static final int RERUNS_WORTH_A_PROCESS = 12;
    private static final int MOST_CALLS_KEPT = 4000;
    private static final String ONLY_IN_A_REUSED_CONTEXT =
            "This failed in a context that earlier scenarios had used, and not in a new one.\n";

    private final StopSignal stop = new StopSignal();
    private final long startMillis = System.currentTimeMillis();
    private final Map<String, ScenarioResult> results = new ConcurrentHashMap<>();
    private final Map<String, List<Recording>> recordings = new ConcurrentHashMap<>();
    private final Executor threads;
    private final List<TargetConnection> jobs;
    private final CompletableFuture<Checked> checked;
    private String stoppedBecause = "";
    private boolean newContexts;
    private boolean records = true;

    /** Failures in a reused context that a new one did not show. After the first, no context is reused. */
    private final Queue<ScenarioResult> unconfirmed = new ConcurrentLinkedQueue<>();

    private enum Manner {
        IN_FULL,
        /** Only to see whether it fails. */
        BRIEFLY,
        BRIEFLY_IN_REUSED_CONTEXTS,
        IN_LOCK_STEP
    }

    private record Checked(Description implementation, boolean reusesContexts, Support support) {}

    /** A scenario that is under way. */
    public record Attempt(RunnableScenario entry, Connection connection, ScenarioRun scenario) {}

    /**
     * What to run, and how.
     *
     * @param rerun whether a failing scenario is run once more
     */
    public record Request(
            List<RunnableScenario> entries,
            Selection selection,
            RunOptions options,
            boolean failFast,
            boolean rerun,
            Progress progress) {}

    public SuiteRun(Connector connector, int jobCount) {
        this(connector, jobCount, work -> {
            Thread thread = new Thread(work, "stencil-tck job");
            thread.setDaemon(true);
            thread.start();
        });
    }

    /** With {@code Runnable::run} for the threads, an implementation in this process sees the caller's thread alone. */
    public SuiteRun(Connector connector, int jobCount, Executor threads) {
        this.threads = threads;
        jobs = Stream.generate(() -> new TargetConnection(connector))
                .limit(jobCount)
                .toList();
        TargetConnection first = jobs.get(0);
        checked = CompletableFuture.supplyAsync(
                () -> new Checked(
                        first.connection().description(), first.connection().reusesContexts(), SelfCheck.of(first)),
                threads);
        // A job that cannot start meets that again with its first scenario.
        jobs.stream()
                .skip(1)
                .map(job -> CompletableFuture.runAsync(job::connection, threads))
                .forEach(started -> {});
    }

    /** Returns the first job's implementation, which answers until the run is closed or interrupted. */
    public TargetConnection target() {
        return jobs.get(0);
    }

    /** Returns the calls that a scenario made, if they were few. */
    public List<Recording> recordingsOf(String id) {
        return recordings.getOrDefault(id, List.of());
    }

    /** Waits for the self-check, and returns what it found. */
    public Support support() {
        return await(checked).support();
    }

    /** Stops at once, from any thread. {@link #run} then returns the results so far. */
    public void interrupt() {
        stop.interrupt();
        close();
    }

    public boolean isInterrupted() {
        return stop.isInterrupted();
    }

    /** Gives every scenario of the coming run contexts of its own. */
    public void useNewContexts() {
        newContexts = true;
    }

    /** Keeps no calls for {@link #recordingsOf}, which only a diagnosis wants. */
    public void keepNoRecordings() {
        records = false;
    }

    /** Runs the scenarios that the request chooses. */
    public Run run(Request request) {
        List<RunnableScenario> chosen =
                request.selection().plan(request.entries()).chosen();
        request.progress().starting(await(checked).implementation(), chosen);
        share(
                chosen,
                chosen.size(),
                stop::isPulled,
                (job, entry) -> runFirst(job, request, entry).ifPresent(result -> record(request, entry, result)));
        stoppedBecause = stop.reason();
        rerunFailures(request);
        // A bug that spoils a context fails a scenario of its own. If none has, this failure is all there is to show.
        if (results.values().stream().noneMatch(SuiteRun::failsTheCore)) {
            unconfirmed.forEach(result -> results.put(result.id(), result.asFlaky()));
        }
        return soFar(request, new Skip(Skip.Kind.STOPPED, "the run ended early"));
    }

    private static boolean failsTheCore(ScenarioResult result) {
        return result.countsAgainst(KitCatalogue.load())
                && result.outline().annex().isEmpty();
    }

    /** Tries reused contexts first where they will do. What fails there is judged in new ones. */
    private Optional<ScenarioResult> runFirst(TargetConnection job, Request request, RunnableScenario entry) {
        if (newContexts || !await(checked).reusesContexts() || !unconfirmed.isEmpty() || entry.needsNewContext()) {
            return runOn(job, request, entry, Manner.IN_FULL);
        }
        Optional<ScenarioResult> quick = runOn(job, request, entry, Manner.BRIEFLY_IN_REUSED_CONTEXTS);
        if (quick.isEmpty() || !quick.get().status().isFailure()) {
            return quick;
        }
        Optional<ScenarioResult> full = runOn(job, request, entry, Manner.IN_FULL);
        if (full.isPresent() && !full.get().status().isFailure()) {
            unconfirmed.add(
                    quick.get().withLog(ONLY_IN_A_REUSED_CONTEXT + quick.get().log()));
            return Optional.of(full.get()
                    .withLog(ONLY_IN_A_REUSED_CONTEXT + quick.get().message() + "\n"
                            + full.get().log()));
        }
        return full.or(() -> quick);
    }

    /** Starts a scenario whose steps the caller will run, as Cucumber does under JUnit. */
    public Attempt begin(Request request, RunnableScenario entry) {
        return begin(target(), request, entry, Manner.IN_FULL);
    }

    public void end(Request request, Attempt attempt) {
        end(target(), attempt).ifPresent(result -> record(request, attempt.entry(), result));
    }

    public void runOne(Request request, RunnableScenario entry) {
        runOn(target(), request, entry, Manner.IN_FULL).ifPresent(result -> record(request, entry, result));
    }

    private Attempt begin(TargetConnection job, Request request, RunnableScenario entry, Manner manner) {
        ScenarioRequest asked = new ScenarioRequest(
                entry.outline(),
                request.options().seed(),
                request.selection().rowsOf(entry),
                entry.table(),
                done -> request.progress().advanced(entry, done));
        Connection connection = job.connection();
        CallRecorder line = new CallRecorder(connection, manner == Manner.IN_LOCK_STEP, stop::isInterrupted);
        if (newContexts) {
            line.forbidReuse();
        }
        ScenarioRun scenario = new ScenarioRun(asked, new CellGrid(line, support()), entry.script());
        if (line.reuseContexts(manner == Manner.BRIEFLY_IN_REUSED_CONTEXTS) || manner == Manner.BRIEFLY) {
            scenario.beBrief();
        }
        return new Attempt(entry, connection, scenario);
    }

    /** Returns nothing if the run was interrupted before the scenario could end. */
    private Optional<ScenarioResult> end(TargetConnection job, Attempt attempt) {
        ScenarioResult result = attempt.scenario().result(attempt.connection().takeLog());
        CallRecorder recorder = attempt.scenario().cellGrid().line();
        if (records
                && recorder.recordings().stream()
                                .mapToInt(each -> each.calls().size())
                                .sum()
                        <= MOST_CALLS_KEPT) {
            recordings.put(result.id(), recorder.recordings());
        }
        if (recorder.loss().isPresent()) {
            job.discard();
            stop.allowForInterrupt();
        }
        return Optional.of(result).filter(each -> !isInterrupted() || each.status() == ScenarioStatus.FAILED);
    }

    private Optional<ScenarioResult> runOn(
            TargetConnection job, Request request, RunnableScenario entry, Manner manner) {
        Attempt attempt;
        try {
            attempt = begin(job, request, entry, manner);
        } catch (CannotRunException e) {
            stop.pull("the implementation could not be started again: " + e.getMessage());
            return Optional.empty();
        }
        try {
            entry.run(attempt.scenario());
            return end(job, attempt);
        } catch (RuntimeException e) {
            // An interrupt closes the connection under the scenario, whatever that is doing.
            if (isInterrupted()) {
                return Optional.empty();
            }
            throw e;
        }
    }

    private void record(Request request, RunnableScenario entry, ScenarioResult result) {
        results.put(entry.id(), result);
        stop.note(result.status());
        request.progress().finished(entry, result);
        if (request.failFast() && result.countsAgainst(KitCatalogue.load())) {
            stop.pull("it stopped at the first failure");
        }
    }

    /** Runs what failed once more in a fresh process, to mark what is flaky and to find the call behind a crash. */
    public void rerunFailures(Request request) {
        List<RunnableScenario> failed = request.entries().stream()
                .filter(entry -> results.get(entry.id()) != null
                        && results.get(entry.id()).countsAgainst(KitCatalogue.load()))
                .toList();
        if (!request.rerun() || failed.isEmpty() || (stop.isPulled() && !request.failFast())) {
            return;
        }
        request.progress().retrying(failed.size());
        Set<TargetConnection> renewed = ConcurrentHashMap.newKeySet();
        share(failed, 1 + failed.size() / RERUNS_WORTH_A_PROCESS, stop::isInterrupted, (job, entry) -> {
            if (renewed.add(job)) {
                job.discard();
            }
            ScenarioResult first = requireNonNull(results.get(entry.id()));
            boolean lost = first.status() != ScenarioStatus.FAILED;
            runOn(job, request, entry, lost ? Manner.IN_LOCK_STEP : Manner.BRIEFLY)
                    .ifPresent(second -> {
                        if (!second.countsAgainst(KitCatalogue.load())) {
                            results.put(entry.id(), first.asFlaky());
                        } else if (lost && second.status() == first.status()) {
                            // In lock step, the last call listed is the one that did it.
                            results.put(entry.id(), second);
                        }
                    });
        });
    }

    /** Returns the run as it stands, with this reason for the chosen scenarios that have not run. */
    public Run soFar(Request request, Skip notReached) {
        Selection.Plan plan = request.selection().plan(request.entries());
        List<ScenarioResult> scenarios = plan.listed().stream()
                .map(entry -> resultOf(entry, plan.leftOut().getOrDefault(entry.id(), notReached)))
                .toList();
        return new Run(
                KitFiles.version(),
                KitScenarios.load(false).digest(),
                KitCatalogue.load(),
                await(checked).implementation(),
                support().selfCheck(),
                request.options(),
                startMillis,
                System.currentTimeMillis(),
                scenarios,
                List.of(),
                stoppedBecause);
    }

    private ScenarioResult resultOf(RunnableScenario entry, Skip ifNotRun) {
        boolean applies = ifNotRun.kind() == Skip.Kind.SHARD
                || Applicability.applies(entry.outline(), support().profile());
        return results.getOrDefault(
                entry.id(),
                ScenarioResult.notRun(
                        entry.outline(),
                        entry.script(),
                        applies ? ifNotRun : support().outsideProfile()));
    }

    private void share(
            List<RunnableScenario> entries,
            int mostJobs,
            BooleanSupplier stopped,
            BiConsumer<TargetConnection, RunnableScenario> work) {
        // Neighbours need the same code from a driver, so every other job works from the far end.
        Deque<RunnableScenario> queue = new ConcurrentLinkedDeque<>(entries);
        jobs.stream()
                .limit(mostJobs)
                .map(job -> CompletableFuture.runAsync(
                                () -> Stream.generate(jobs.indexOf(job) % 2 == 0 ? queue::pollFirst : queue::pollLast)
                                        .takeWhile(entry -> entry != null && !stopped.getAsBoolean())
                                        .forEach(entry -> work.accept(job, entry)),
                                threads)
                        // If one job failed, the run is over, and the others should not work on.
                        .whenComplete((nothing, failure) -> queue.clear()))
                .toList()
                .forEach(SuiteRun::await);
    }

    private static <T> T await(CompletableFuture<T> future) {
        try {
            return future.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Ends every implementation, also one that is still starting. */
    @Override
    public void close() {
        jobs.parallelStream().forEach(TargetConnection::close);
    }
}
