package org.stenciltck.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stenciltck.spi.Gl.GL_CULL_FACE;
import static org.stenciltck.spi.Gl.GL_INVALID_ENUM;
import static org.stenciltck.spi.Gl.GL_NEVER;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stenciltck.calls.CallSource;
import org.stenciltck.calls.DirectConnection;
import org.stenciltck.reference.Action;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.ReferenceProvider;
import org.stenciltck.reference.Side;
import org.stenciltck.reports.result.ClauseStatus;
import org.stenciltck.reports.result.Run;
import org.stenciltck.reports.result.Survey;
import org.stenciltck.spi.CannotRunException;
import org.stenciltck.spi.Profile;
import org.stenciltck.spi.StencilProvider;
import org.stenciltck.spi.SurfaceFormat;
import org.stenciltck.steps.bench.Bench;
import org.stenciltck.steps.bench.Grid;
import org.stenciltck.steps.bench.Line;
import org.stenciltck.steps.bench.Offer;
import org.stenciltck.steps.bench.SelfCheck;
import org.stenciltck.steps.bench.Stroke;
import org.stenciltck.steps.bench.Subject;
import org.stenciltck.steps.check.QueryChecks;

class SelfCheckTest {
    private static Survey survey(StencilProvider provider) {
        return SelfCheck.of(new Subject(() -> new DirectConnection(provider))).survey();
    }

    private static StencilProvider reading(UnaryOperator<int[]> distortion) {
        return Runs.engine(setup -> new ReferenceContext(setup) {
            @Override
            public int[] readPixels() {
                return distortion.apply(super.readPixels());
            }
        });
    }

    private static void assertAdapterFault(StencilProvider provider, String symptom) {
        assertThatThrownBy(() -> survey(provider))
                .isInstanceOf(CannotRunException.class)
                .hasMessageContainingAll(symptom, "points at the adapter");
    }

    @Test
    void aSoundImplementationIsTrustedInFull() {
        Survey survey = survey(new ReferenceProvider());
        assertThat(survey.notes()).isEmpty();
        assertThat(survey.pixelExact()).isTrue();
        assertThat(survey.reading()).isEqualTo(Survey.Reading.READ_BACK);
        assertThat(survey.grants()).allMatch(grant -> grant.wanted().equals(grant.got()));
    }

    @Test
    void aWrongPictureIsTheAdaptersFault() {
        assertAdapterFault(reading(pixels -> new int[pixels.length]), "nothing is drawn");
        assertAdapterFault(
                reading(pixels -> IntStream.range(0, pixels.length)
                        .map(i -> pixels[(15 - i / 16) * 16 + i % 16])
                        .toArray()),
                "upside down");
        assertAdapterFault(
                reading(pixels -> IntStream.of(pixels)
                        .map(rgb -> Integer.reverseBytes(rgb) >>> 8)
                        .toArray()),
                "red and blue are swapped");
        assertAdapterFault(
                reading(pixels ->
                        IntStream.of(pixels).map(rgb -> ~rgb & 0xFFFFFF).toArray()),
                "not black after a clear");
    }

    @Test
    void aContextThatIsNotFreshIsTheAdaptersFault() {
        Map<Integer, ReferenceContext> bySize = new HashMap<>();
        assertAdapterFault(
                Runs.engine(setup -> bySize.computeIfAbsent(setup.width(), width -> new ReferenceContext(setup))),
                "not fresh");
    }

    @Test
    void aStageThatHidesEverythingAtFirstIsTheImplementationsFault() {
        Run run = Runs.citing("initial.*", Runs.engine(setup -> {
            ReferenceContext context = new ReferenceContext(setup);
            context.enable(GL_STENCIL_TEST);
            context.stencilFunc(GL_NEVER, 0, ~0);
            return context;
        }));
        assertThat(Runs.clauses(run, ClauseStatus.FAILED)).contains("initial.disabled", "initial.func");
    }

    @Test
    void aBrokenReplaceIsLoadedAroundSoThatOtherClausesPass() {
        StencilProvider provider = Runs.engine(setup -> new ReferenceContext(setup) {
            @Override
            protected int apply(Action action, Side side, int stored) {
                return action == Action.REPLACE ? stored : super.apply(action, side, stored);
            }
        });
        Run run = Runs.citing("op.*", provider);
        assertThat(run.survey().loading()).isEqualTo(Survey.Loading.SCISSORED_CLEAR);
        assertThat(Runs.clauses(run, ClauseStatus.FAILED))
                .contains("op.replace")
                .doesNotContain("op.incr", "op.zero");
        assertThat(survey(Runs.offering(Set.of(), provider)).loading()).isEqualTo(Survey.Loading.BROKEN);
    }

    @Test
    void aBrokenProbeIsSaidToBeBroken() {
        Survey survey = survey(Runs.offering(Set.of(), Runs.engine(setup -> new ReferenceContext(setup) {
            @Override
            protected boolean stencilPasses(Side side, int stored) {
                return compare(side.func(), clamp(side.ref()), stored);
            }
        })));
        assertThat(survey.reading()).isEqualTo(Survey.Reading.BROKEN_PROBE);
        assertThat(survey.notes()).singleElement().asString().contains("probe is broken");
    }

    @Test
    void theProbeLeavesStateColourAndErrorAsTheyWere() {
        Subject subject = new Subject(() -> new DirectConnection(new ReferenceProvider(Profile.parse("es2.0"))));
        Offer offer = SelfCheck.of(subject);
        Bench bench = new Bench(new Line(subject.connection(), false, () -> false), offer);
        bench.open(Grid.roomy(2, 1), new SurfaceFormat(8, true));
        bench.loadStencil(new int[] {200, 7});
        bench.draw(Stroke.read("a polygon in red"), 1);
        Stream.of(
                        "glStencilFuncSeparate(GL_BACK, GL_LESS, 300, 3)",
                        "glStencilMask(1)",
                        "glStencilFunc(0, 0, 0)",
                        "glEnable(GL_CULL_FACE)",
                        "glCullFace(GL_FRONT)")
                .map(CallSource::read)
                .forEach(bench::call);
        assertThat(offer.survey().reading()).isEqualTo(Survey.Reading.PROBE);
        assertThat(bench.readStencil().values()).containsExactly(200, 7);
        assertThat(bench.readColours().values()).containsExactly(0, 0xFF0000);
        QueryChecks queries = new QueryChecks(bench, count -> {});
        assertThat(queries.allAsSet()).isEmpty();
        assertThat(queries.reads(GL_CULL_FACE, 1)).isEmpty();
        assertThat(queries.error(GL_INVALID_ENUM)).isEmpty();
    }
}
