package org.stenciltck.cli;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.stenciltck.model.gate.ExitStatus;
import org.stenciltck.runner.SuiteRun;
import org.stenciltck.spi.CannotRunException;
import org.stenciltck.suite.Certification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "certify")
final class CertifyCommand extends Subcommand {
    private static final int MOST_JOBS_BY_DEFAULT = 8;
    private static final int MOST_JOBS = 256;

    @Mixin
    private Target target;

    @Mixin
    private Filters filters;

    @Mixin
    private Outputs outputs;

    @Mixin
    private Timeout timeout;

    @Option(names = "--jobs", paramLabel = "N")
    private @Nullable Integer jobs;

    @Option(names = "--no-diagnosis")
    private boolean noDiagnosis;

    @Option(names = "--new-contexts")
    private boolean newContexts;

    @Override
    public Integer call() {
        if (target.asksForDevices()) {
            target.devices(timeout.duration()).forEach(terminal().out()::println);
            return ExitStatus.OK;
        }
        Certification certification = outputs.claim(List.of(), terminal());
        SuiteRun suite = new SuiteRun(target.connector(timeout.duration()), jobCount());
        if (newContexts) {
            suite.useNewContexts();
        }
        CompletableFuture<Boolean> written = new CompletableFuture<>();
        // On Ctrl-C, this keeps the JVM alive until the results so far are written.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (!written.isDone()) {
                try {
                    suite.interrupt();
                } finally {
                    written.completeOnTimeout(false, 1, TimeUnit.MINUTES).join();
                }
            }
        }));
        try {
            return certification.certify(suite, !noDiagnosis, started -> {
                try (ProgressLine progress = new ProgressLine(terminal())) {
                    return certification.unlessNothingRan(started.run(filters.request(target, terminal(), progress)));
                }
            });
        } finally {
            written.complete(true);
        }
    }

    private int jobCount() {
        if (jobs != null && (jobs < 1 || jobs > MOST_JOBS)) {
            throw new CannotRunException("--jobs " + jobs + " is out of range. Give 1 to " + MOST_JOBS + ".");
        }
        int byCores = Math.max(
                1, Math.min(Runtime.getRuntime().availableProcessors() / target.coresPerJob(), MOST_JOBS_BY_DEFAULT));
        return filters.wantsOneJob() ? 1 : jobs == null ? byCores : jobs;
    }
}
