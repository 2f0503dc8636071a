package org.stenciltck.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.calls.Connection;
import org.stenciltck.calls.DirectConnection;
import org.stenciltck.faults.Fault;
import org.stenciltck.faults.Faults;
import org.stenciltck.model.catalogue.Annex;
import org.stenciltck.model.result.ClauseStatus;
import org.stenciltck.model.result.Run;
import org.stenciltck.model.result.ScenarioResult;
import org.stenciltck.model.result.ScenarioStatus;
import org.stenciltck.reference.ReferenceProvider;
import org.stenciltck.reference.Replacement;
import org.stenciltck.runner.Selection;
import org.stenciltck.runner.scenarios.KitScenarios;
import org.stenciltck.spi.Capability;
import org.stenciltck.spi.Profile;
import org.stenciltck.spi.StencilProvider;

/** The annexes stand apart from the core, and from one another. */
class AnnexesTest {
    private static final StencilProvider REFERENCE = new ReferenceProvider();

    private static List<ScenarioResult> ran(Run run) {
        return run.scenarios().stream()
                .filter(scenario -> scenario.id().startsWith("annexes/") && scenario.status() != ScenarioStatus.SKIPPED)
                .toList();
    }

    @Test
    void aProviderOfTheFirstReleaseIsAskedNothingNew() {
        Run run = Runs.only("*/a-*", Runs.offering(Capability.of(ReferenceProvider.DEFAULT_PROFILE), REFERENCE));

        assertThat(ran(run)).isEmpty();
        assertThat(Runs.failures(run)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"blit", "multisample", "attachment", "transfer", "shader"})
    void eachCanBeClaimedAloneWithoutTheLaterParts(String annex) {
        Profile profile = Profile.parse("es3.0");
        Set<Capability> offered = Capability.of(profile);
        offered.add(Capability.withId(annex).orElseThrow());
        offered.add(annex.equals("multisample") ? Capability.BLIT : Capability.INVALIDATE);

        Run run = Runs.only("annexes/" + annex + "/*", Runs.offering(offered, new ReferenceProvider(profile)));

        assertThat(Runs.failures(run)).isEmpty();
        assertThat(Runs.clauses(run, ClauseStatus.PASSED)).contains(annex + ".combinations");
        assertThat(Runs.clauses(run, ClauseStatus.NOT_TESTED)).noneMatch(clause -> clause.startsWith(annex + "."));
    }

    @Test
    void allTheirFaultsTogetherLeaveTheCoreConformant() {
        Replacement all = Faults.all().stream()
                .filter(fault -> Annex.of(fault.clause()).isPresent())
                .map(Fault::replacement)
                .reduce(Replacement.NONE, Replacement::and);

        Run run = Runs.of(
                () -> new DirectConnection(all.provider()),
                KitScenarios.load(false).entries(),
                Selection.ALL);

        assertThat(Runs.failures(run)).isEmpty();
    }

    /** Through a connection that is not direct, as to another process, scenarios hand their context on. */
    @Test
    void aContextIsHandedOnUntilAScenarioFailsInIt() {
        List<Command> sent = new ArrayList<>();
        Connection direct =
                new DirectConnection(Faults.named("clipped-blit-moves").provider());
        Connection remote = (Connection) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Connection.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("send")) {
                        sent.add(((Call) arguments[0]).command());
                    }
                    return method.invoke(direct, arguments);
                });

        Run run = Runs.of(
                () -> remote,
                KitScenarios.load().entries().stream()
                        .filter(entry ->
                                entry.id().startsWith("annexes/") && !entry.id().contains("/random-"))
                        .toList(),
                Selection.ALL);

        assertThat(Runs.failed(run))
                .hasSize(2)
                .allMatch(scenario -> scenario.clauses().contains("blit.clipped"));
        assertThat(sent.subList(sent.indexOf(Command.GEN_FRAMEBUFFER), sent.size()))
                .filteredOn(command -> command == Command.OPEN || command == Command.CLOSE)
                .containsExactly(Command.CLOSE, Command.OPEN, Command.CLOSE, Command.OPEN);
    }
}
