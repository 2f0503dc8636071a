package org.stenciltck.steps.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.stenciltck.calls.Connector;
import org.stenciltck.reports.result.Run;
import org.stenciltck.reports.result.RunOptions;
import org.stenciltck.reports.result.ScenarioResult;
import org.stenciltck.reports.result.ScenarioStatus;
import org.stenciltck.reports.result.Skip;
import org.stenciltck.spi.CannotRunException;
import org.stenciltck.spi.Description;
import org.stenciltck.steps.bench.Offer;
import org.stenciltck.steps.bench.SelfCheck;
import org.stenciltck.steps.bench.Subject;
import org.stenciltck.steps.book.Book;
import org.stenciltck.steps.book.Entry;
import org.stenciltck.steps.check.Applicability;
import org.stenciltck.steps.check.Assignment;

/** One run of the suite on one implementation. The implementations start as soon as it is made. */
public final class SuiteRun implements AutoCloseable {
    /** Starting a process is dear, so after this many reruns the rest share fresh ones. */
    private static final int RERUNS_WITH_A_PROCESS_EACH = 8;

    private final Brake brake = new Brake();
    private final List<Job> jobs = new ArrayList<>();
    private final List<ExecutorService> lanes = new ArrayList<>();
    private final long startMillis = System.currentTimeMillis();
    private final Map<String, ScenarioResult> results = new ConcurrentHashMap<>();
    private final CompletableFuture<Checked> checked;

    private record Checked(Description implementation, Offer offer) {}

    /**
     * What to run, and how.
     *
     * @param rerun whether a failing scenario is run once more
     */
    public record Request(
            List<Entry> entries,
            Selection selection,
            RunOptions options,
            boolean failFast,
            boolean rerun,
            Progress progress) {}

    public SuiteRun(Connector connector, int jobCount) {
        for (int i = 0; i < jobCount; i++) {
            jobs.add(new Job(new Subject(connector), brake));
            // A GL context belongs to a thread, so each job keeps to one.
            lanes.add(Executors.newSingleThreadExecutor(SuiteRun::daemon));
        }
        Subject first = jobs.get(0).subject();
        checked = CompletableFuture.supplyAsync(
                () -> new Checked(first.connection().description(), SelfCheck.of(first)), lanes.get(0));
        for (int i = 1; i < jobCount; i++) {
            Job job = jobs.get(i);
            lanes.get(i).execute(() -> warmUp(job));
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "stencil-tck job");
        thread.setDaemon(true);
        return thread;
    }

    private static void warmUp(Job job) {
        try {
            job.subject().connection();
            job.interpreter();
        } catch (CannotRunException e) {
            // The first job reports this, or this one meets it again with its first scenario.
        }
    }

    /** Stops at once, from any thread. {@link #run} then returns the results so far. */
    public void interrupt() {
        brake.interrupt();
        jobs.parallelStream().forEach(job -> job.subject().close());
    }

    public Run run(Request request) {
        Selection.Plan plan = request.selection().plan(request.entries());
        Checked subject = await(checked);
        request.progress().starting(subject.implementation(), plan.chosen());
        share(
                plan.chosen(),
                (job, entry) -> job.run(entry, assignment(request, entry, true), subject.offer(), false)
                        .ifPresent(result -> {
                            results.put(entry.id(), partial(request, entry, result));
                            brake.note(result.status());
                            request.progress().finished(entry, result);
                            if (request.failFast()
                                    && result.status().isFailure()
                                    && !Applicability.isAdvisory(entry.outline())) {
                                brake.pull("it stopped at the first failure");
                            }
                        }));
        String stoppedBecause = brake.reason();
        if (request.rerun()) {
            rerunFailures(request, plan.chosen(), subject.offer());
        }
        List<ScenarioResult> scenarios = plan.listed().stream()
                .map(entry -> resultOf(entry, plan, subject.offer()))
                .toList();
        refuseEmptyRun(plan.chosen(), stoppedBecause);
        return new Run(
                Book.kitVersion(),
                Book.load().digest(),
                subject.implementation(),
                subject.offer().survey(),
                request.options(),
                startMillis,
                System.currentTimeMillis(),
                scenarios,
                List.of(),
                stoppedBecause);
    }

    private static Assignment assignment(Request request, Entry entry, boolean watched) {
        return new Assignment(
                entry.outline(), request.options().seed(), request.selection().rowsOf(entry), entry.table(), done -> {
                    if (watched) {
                        request.progress().advanced(entry, done);
                    }
                });
    }

    /** A table of which only some rows ran has not passed. */
    private static ScenarioResult partial(Request request, Entry entry, ScenarioResult result) {
        return result.status() == ScenarioStatus.PASSED
                        && !request.selection().rowsOf(entry).isEmpty()
                ? result.asSkipped(
                        new Skip(Skip.Kind.FILTER, "the rows asked for passed; a filter left the others out"))
                : result;
    }

    private void rerunFailures(Request request, List<Entry> chosen, Offer offer) {
        List<Entry> failed = chosen.stream()
                .filter(entry -> Optional.ofNullable(results.get(entry.id()))
                        .filter(result -> result.status().isFailure())
                        .isPresent())
                .filter(entry -> !Applicability.isAdvisory(entry.outline()))
                .toList();
        if (failed.isEmpty() || (brake.isPulled() && !request.failFast())) {
            return;
        }
        request.progress().retrying(failed.size());
        Set<Job> renewed = ConcurrentHashMap.newKeySet();
        share(failed, brake::isInterrupted, (job, entry) -> {
            if (renewed.add(job) || failed.indexOf(entry) < RERUNS_WITH_A_PROCESS_EACH) {
                job.subject().discard();
            }
            ScenarioResult first = requireNonNull(results.get(entry.id()));
            boolean lost = first.status() != ScenarioStatus.FAILED;
            job.run(entry, assignment(request, entry, false), offer, lost).ifPresent(second -> {
                if (second.status() == ScenarioStatus.PASSED) {
                    results.put(entry.id(), first.asFlaky());
                } else if (lost && second.status() == first.status()) {
                    // In lock step, the last call listed is the one that did it.
                    results.put(entry.id(), second);
                }
            });
        });
    }

    private ScenarioResult resultOf(Entry entry, Selection.Plan plan, Offer offer) {
        ScenarioResult result = results.get(entry.id());
        if (result != null) {
            return result;
        }
        ScenarioResult other = plan.others().get(entry.id());
        boolean anotherShards = other != null && requireNonNull(other.skip()).kind() == Skip.Kind.SHARD;
        if (!anotherShards && !Applicability.applies(entry.outline(), offer.profile())) {
            return ScenarioResult.notRun(entry.outline(), entry.script(), offer.outsideProfile());
        }
        return other != null ? other : entry.notRun(Skip.Kind.STOPPED, "the run ended early");
    }

    private void refuseEmptyRun(List<Entry> chosen, String stoppedBecause) {
        boolean nothingRan = results.values().stream()
                .allMatch(result -> result.status() == ScenarioStatus.SKIPPED && result.cases() == 0);
        if (nothingRan && stoppedBecause.isEmpty()) {
            ScenarioResult first = requireNonNull(results.get(chosen.get(0).id()));
            throw new CannotRunException("None of the scenarios chosen can run on this implementation: " + first.id()
                    + " " + first.message() + ". Choose others.");
        }
    }

    private void share(List<Entry> entries, BiConsumer<Job, Entry> work) {
        share(entries, brake::isPulled, work);
    }

    private void share(List<Entry> entries, BooleanSupplier stopped, BiConsumer<Job, Entry> work) {
        Queue<Entry> queue = new ConcurrentLinkedQueue<>(entries);
        List<CompletableFuture<Void>> running = new ArrayList<>();
        for (int i = 0; i < Math.min(jobs.size(), entries.size()); i++) {
            Job job = jobs.get(i);
            running.add(CompletableFuture.runAsync(
                    () -> {
                        try {
                            for (Entry entry = queue.poll();
                                    entry != null && !stopped.getAsBoolean();
                                    entry = queue.poll()) {
                                work.accept(job, entry);
                            }
                        } finally {
                            // If this job failed, the run is over, and the others should not work on.
                            queue.clear();
                        }
                    },
                    lanes.get(i)));
        }
        running.forEach(SuiteRun::await);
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
        jobs.parallelStream().forEach(job -> job.subject().close());
        lanes.forEach(ExecutorService::shutdown);
    }
}
