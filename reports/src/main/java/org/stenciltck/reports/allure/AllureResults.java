package org.stenciltck.reports.allure;

import static org.stenciltck.reports.format.Texts.inert;

import io.qameta.allure.model.Attachment;
import io.qameta.allure.model.Label;
import io.qameta.allure.model.Parameter;
import io.qameta.allure.model.Stage;
import io.qameta.allure.model.Status;
import io.qameta.allure.model.StatusDetails;
import io.qameta.allure.model.StepResult;
import io.qameta.allure.model.TestResult;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stenciltck.calls.PlainText;
import org.stenciltck.model.Words;
import org.stenciltck.model.catalogue.Clause;
import org.stenciltck.model.result.Failure;
import org.stenciltck.model.result.Ids;
import org.stenciltck.model.result.Run;
import org.stenciltck.model.result.ScenarioInfo;
import org.stenciltck.model.result.ScenarioResult;
import org.stenciltck.model.result.ScenarioStatus;
import org.stenciltck.reports.format.Json;
import org.stenciltck.reports.format.Templates;
import org.stenciltck.reports.format.Texts;
import org.stenciltck.reports.html.BufferPicture;
import org.stenciltck.reports.html.Part;
import org.stenciltck.reports.html.RunView;
import org.stenciltck.reports.html.ScenarioView;
import org.stenciltck.reports.text.FindingText;
import org.stenciltck.reports.text.RunText;
import org.stenciltck.spi.Description;

/** A run as the files that any Allure 2 reads. The results of several targets and shards can share a folder. */
public final class AllureResults {
    private static final int MOST_MESSAGE = 1_000;
    private static final int MOST_LOG = 32_000;
    private static final int MOST_CASES = 200;

    private final Map<String, String> files = new LinkedHashMap<>();
    private final Run run;
    private final String runKey;

    private AllureResults(Run run) {
        this.run = run;
        runKey = key(run);
    }

    /** Returns how the names of a run's files start. */
    static String key(Run run) {
        return Texts.key(target(run) + List.of(run.implementation().version(), run.options(), run.startMillis()));
    }

    /** Returns the content of {@code allure-results/}, by file name. Equal runs give equal files. */
    public static Map<String, String> files(RunView report) {
        AllureResults results = new AllureResults(report.run());
        for (ScenarioResult scenario : report.run().scenariosHere()) {
            TestResult result = results.result(report.view(scenario));
            results.files.put(result.getUuid() + "-result.json", Json.of(result));
        }
        record Matching(String name, String traceRegex) {}
        results.files.put(
                "categories.json",
                Json.of(Stream.of(Category.values())
                        .map(each -> new Matching(each.title(), Pattern.quote(each.title()) + ".*"))
                        .toList()));
        results.files.put("environment.properties", environment(report.text()));
        return results.files;
    }

    /** It leaves out the version, so that a scenario's history goes on from one build to the next. */
    private static String target(Run run) {
        Description said = run.implementation();
        return List.of(run.options().target(), said.name(), said.vendor(), said.profile(), said.noError())
                .toString();
    }

    static String historyId(Run run, ScenarioResult scenario) {
        return Texts.key(target(run) + scenario.id());
    }

    static long start(Run run, ScenarioResult scenario) {
        return scenario.startMillis() > 0 ? scenario.startMillis() : run.startMillis();
    }

    static Status status(ScenarioStatus status) {
        return status.isCrashOrHang() ? Status.BROKEN : Status.valueOf(status.name());
    }

    private TestResult result(ScenarioView view) {
        ScenarioResult scenario = view.scenario();
        TestResult result = new TestResult()
                .setUuid(runKey + "-" + view.key())
                .setHistoryId(historyId(run, scenario))
                .setTestCaseId(view.key())
                .setFullName(inert(scenario.id()))
                .setName(inert(scenario.outline().scenario().title()))
                .setStatus(status(scenario.status()))
                .setStage(Stage.FINISHED)
                .setStart(start(run, scenario))
                .setStop(Math.max(start(run, scenario), scenario.stopMillis()))
                .setDescriptionHtml(Templates.fill("description.html", view))
                .setParameters(
                        List.of(parameter("implementation", view.report().text().subject())))
                .setLabels(labels(view))
                .setSteps(view.steps().stream().map(this::step).toList())
                .setAttachments(evidence(view));
        return scenario.status() == ScenarioStatus.PASSED
                ? result
                : result.setStatusDetails(new StatusDetails()
                        .setMessage(inert((view.blockedBy().isEmpty() ? "" : "blocked by " + view.blockedBy() + ": ")
                                + Texts.start(scenario.message(), MOST_MESSAGE)))
                        .setTrace(Category.of(view).title())
                        .setFlaky(scenario.flaky()));
    }

    /**
     * A stock Allure files a result under every mix of its epics and features, which would put clauses on pages that
     * lack them. So the first clause is the feature and its pages are the epics; every clause is a tag.
     */
    private List<Label> labels(ScenarioView view) {
        ScenarioInfo info = view.scenario().outline();
        List<Clause> clauses = view.clauses();
        List<Label> labels = new ArrayList<>();
        BiConsumer<String, String> add =
                (name, value) -> labels.add(new Label().setName(name).setValue(inert(value)));
        add.accept("framework", "stencil-tck");
        add.accept("parentSuite", Part.of(info).title());
        add.accept("suite", info.feature().title());
        add.accept("subSuite", info.rule().title());
        // A side effect is filed under its cause, so that it does not make a sound clause look broken.
        Optional<Clause> home = Stream.concat(
                        view.scenario().causes().stream().flatMap(id -> run.catalogue().find(id).stream()),
                        clauses.stream())
                .findFirst();
        if (info.own() && home.isPresent()) {
            Behaviours.pagesOf(home.get()).forEach(title -> add.accept("epic", title));
            add.accept("feature", home.get().id());
        } else {
            add.accept("epic", Part.of(info).title());
            add.accept("feature", info.feature().title());
        }
        clauses.forEach(clause -> add.accept("tag", clause.id()));
        return labels.stream()
                .filter(label -> !label.getValue().isEmpty())
                .distinct()
                .toList();
    }

    private StepResult step(ScenarioView.StepView view) {
        StepResult step = new StepResult()
                .setName(inert(view.step().keyword().strip() + " " + view.step().text()))
                .setStatus(status(view.step().status()));
        // As parameters, a table costs no file.
        view.table()
                .lines()
                .forEach(line -> step.getParameters()
                        .add(parameter("row " + (step.getParameters().size() + 1), line)));
        attach(
                step.getAttachments(),
                "first rows of the table",
                String.join("\n", view.goldenRows().lines()));
        view.pictures().forEach(picture -> step.getAttachments().add(picture(picture)));
        return step;
    }

    private List<Attachment> evidence(ScenarioView view) {
        ScenarioResult scenario = view.scenario();
        List<Attachment> attached =
                new ArrayList<>(view.comparison().stream().map(this::picture).toList());
        int cases = scenario.failures().size();
        String cut = cases <= MOST_CASES
                ? ""
                : "The first " + MOST_CASES + " of " + Words.count(cases, "failing case")
                        + "; failures.csv has them all.\n\n";
        attach(
                attached,
                "failing cases",
                cut
                        + scenario.failures().stream()
                                .limit(MOST_CASES)
                                .map(Failure::sentence)
                                .collect(Collectors.joining("\n")));
        attach(
                attached,
                "message",
                scenario.message().length() > MOST_MESSAGE ? Texts.start(scenario.message(), MOST_LOG) : "");
        view.findings().stream()
                .filter(finding -> finding.scenarios().get(0).equals(scenario.id()))
                .flatMap(finding -> new FindingText(run, finding).reproducers().stream())
                .forEach(each -> attach(attached, "reproducer " + each.fileName(), each.text()));
        attach(attached, "log", Texts.end(scenario.log(), MOST_LOG));
        return attached;
    }

    /** Always plain text, so that a reproducer's page is shown and not run. */
    private void attach(List<Attachment> attached, String name, String text) {
        if (!text.isEmpty()) {
            attached.add(store(name, "text/plain", ".txt", PlainText.of(text)));
        }
    }

    private Attachment picture(BufferPicture picture) {
        return store(picture.caption(), "image/svg+xml", ".svg", picture.toSvg());
    }

    /** A file is named after its content, so a picture that recurs is stored once. */
    private Attachment store(String name, String type, String extension, String content) {
        String source = runKey + "-" + Texts.key(content) + "-attachment" + extension;
        files.put(source, content);
        return new Attachment().setName(inert(name)).setType(type).setSource(source);
    }

    private static Parameter parameter(String name, String value) {
        return new Parameter().setName(name).setValue(inert(value));
    }

    /** {@code Properties.store} would add the time of day and lose the order. */
    private static String environment(RunText text) {
        StringBuilder file = new StringBuilder("Verdict=" + text.verdict() + "\n");
        text.coverage()
                .annexes()
                .forEach(each -> file.append("Annex\\ " + each.annex().id() + "=" + Ids.of(each.verdict()) + "\n"));
        text.facts().forEach((name, value) -> {
            file.append(name.replace(" ", "\\ ")).append('=');
            inert(value)
                    .chars()
                    .forEach(c -> file.append(
                            c > '~' || c == '\\'
                                    ? "\\u" + HexFormat.of().toHexDigits((char) c)
                                    : Character.toString(c)));
            file.append('\n');
        });
        return file.toString();
    }
}
