package org.stenciltck.reports.files;

import java.util.Set;
import org.stenciltck.reports.result.Evidence;
import org.stenciltck.reports.result.Failure;
import org.stenciltck.reports.result.Finding;
import org.stenciltck.reports.result.Outline;
import org.stenciltck.reports.result.Picture;
import org.stenciltck.reports.result.Run;
import org.stenciltck.reports.result.RunOptions;
import org.stenciltck.reports.result.ScenarioResult;
import org.stenciltck.reports.result.ScenarioStatus;
import org.stenciltck.reports.result.Skip;
import org.stenciltck.reports.result.StepResult;
import org.stenciltck.reports.result.Survey;
import org.stenciltck.spi.Capability;
import org.stenciltck.spi.Description;
import org.stenciltck.spi.Profile;
import org.stenciltck.spi.SurfaceFormat;

/** Makes a run from the fields of {@code result.json}. Clause statuses and the verdict are worked out anew. */
final class ResultReader {
    private ResultReader() {}

    static Run run(Field run) {
        Field implementation = run.get("implementation");
        return new Run(
                run.get("kit").get("version").text(),
                run.get("kit").get("digest").text(),
                new Description(
                        implementation.get("name").text(),
                        implementation.get("vendor").text(),
                        implementation.get("version").text(),
                        profile(run.get("profile")),
                        capabilities(implementation)),
                survey(run.get("survey")),
                options(run.get("options")),
                run.get("startMillis").number(),
                run.get("stopMillis").number(),
                run.get("scenarios").list(ResultReader::scenario),
                run.get("findings").list(ResultReader::finding),
                run.get("stoppedBecause").text());
    }

    private static Profile profile(Field field) {
        return Profile.all().stream()
                .filter(profile -> profile.toString().equals(field.text()))
                .findFirst()
                .orElseThrow(() -> field.wrong("has the unknown value '" + field.text() + "'"));
    }

    private static Set<Capability> capabilities(Field owner) {
        return Set.copyOf(owner.get("capabilities").list(each -> each.constant(Capability.class)));
    }

    private static Survey survey(Field survey) {
        return new Survey(
                capabilities(survey),
                survey.get("grants")
                        .list(grant -> new Survey.Grant(format(grant.get("wanted")), format(grant.get("got")))),
                survey.get("loading").constant(Survey.Loading.class),
                survey.get("reading").constant(Survey.Reading.class),
                survey.get("pixelExact").truth(),
                survey.get("notes").texts());
    }

    private static SurfaceFormat format(Field format) {
        return new SurfaceFormat(
                format.get("stencilBits").integer(), format.get("depth").truth());
    }

    private static RunOptions options(Field options) {
        int shard = options.get("shard").integer();
        int shards = options.get("shards").integer();
        if (shard < 1 || shard > shards) {
            throw options.get("shard").wrong("is not between 1 and " + shards);
        }
        return new RunOptions(
                options.get("target").texts(),
                options.get("filters").texts(),
                options.get("extras").texts(),
                options.get("seed").number(),
                options.get("exhaustive").truth(),
                shard,
                shards);
    }

    private static Finding finding(Field finding) {
        return new Finding(
                finding.get("clause").text(),
                finding.get("scenarios").texts(),
                finding.get("behavesLike")
                        .orNull(like -> new Finding.Likeness(
                                like.get("fault").text(),
                                like.get("description").text())));
    }

    private static ScenarioResult scenario(Field scenario) {
        ScenarioStatus status = scenario.get("status").constant(ScenarioStatus.class);
        Skip skip = scenario.get("skip")
                .orNull(why -> new Skip(
                        why.get("kind").constant(Skip.Kind.class),
                        why.get("text").text()));
        if ((status == ScenarioStatus.SKIPPED) != (skip != null)) {
            throw scenario.get("skip").wrong("does not fit the status " + status.id());
        }
        return new ScenarioResult(
                outline(scenario),
                status,
                skip,
                scenario.get("message").text(),
                scenario.get("charged").texts(),
                scenario.get("involves").texts(),
                scenario.get("steps").list(ResultReader::step),
                scenario.get("failures").list(ResultReader::failure),
                scenario.get("evidence").orNull(ResultReader::evidence),
                scenario.get("flaky").truth(),
                scenario.get("cases").number(),
                scenario.get("startMillis").number(),
                scenario.get("stopMillis").number(),
                scenario.get("log").text());
    }

    private static Outline outline(Field scenario) {
        return new Outline(
                scenario.get("id").text(),
                scenario.get("own").truth(),
                scenario.get("file").text(),
                scenario.get("line").integer(),
                heading(scenario.get("feature")),
                heading(scenario.get("rule")),
                heading(scenario),
                scenario.get("cites").texts(),
                scenario.get("tags").texts());
    }

    private static Outline.Heading heading(Field heading) {
        return new Outline.Heading(
                heading.get("title").text(), heading.get("prose").text());
    }

    private static StepResult step(Field step) {
        return new StepResult(
                step.get("keyword").text(),
                step.get("text").text(),
                step.get("table").list(Field::texts),
                step.get("status").constant(ScenarioStatus.class),
                step.get("pictures").list(ResultReader::picture),
                step.get("goldenRows").list(Field::texts));
    }

    private static Failure failure(Field failure) {
        return new Failure(
                failure.get("address").text(),
                failure.get("place").text(),
                failure.get("inputs").text(),
                failure.get("expected").text(),
                failure.get("actual").text(),
                failure.get("detail").text());
    }

    private static Evidence evidence(Field evidence) {
        return new Evidence(
                evidence.get("pictures").list(ResultReader::picture),
                evidence.get("calls").texts(),
                evidence.get("check").orNull(ResultReader::check));
    }

    private static Evidence.Check check(Field check) {
        return new Evidence.Check(
                check.get("what").text(),
                check.get("index").integer(),
                check.get("mask").integer(),
                check.get("expected").integer());
    }

    private static Picture picture(Field picture) {
        return new Picture(
                picture.get("caption").text(),
                picture.get("kind").constant(Picture.Kind.class),
                picture.get("rows").list(row -> row.list(Field::integer)));
    }
}
