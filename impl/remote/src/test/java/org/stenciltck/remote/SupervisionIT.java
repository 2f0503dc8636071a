package org.stenciltck.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stenciltck.calls.Command.CLOSE;
import static org.stenciltck.calls.Command.OPEN;
import static org.stenciltck.calls.Command.READ_PIXELS;
import static org.stenciltck.calls.Command.STENCIL_MASK;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stenciltck.calls.Connection;
import org.stenciltck.calls.ImplementationLostException;
import org.stenciltck.spi.CannotRunException;
import org.stenciltck.spi.Capability;
import org.stenciltck.spi.Description;
import org.stenciltck.spi.Profile;

/** Each child is a shell script that misbehaves in one way. The timeout only ends a test that would hang. */
@EnabledOnOs(OS.LINUX)
@Timeout(60)
class SupervisionIT {
    private static final Duration PATIENT = Duration.ofSeconds(40);
    private static final Duration HASTY = Duration.ofMillis(300);
    private static final String GREET = "read -r _ _ tag; say() { printf '@%s %s\\n' \"$tag\" \"$*\"; }; ";
    private static final String READY = GREET + "say hello 1; say name n; say profile gl1.1; say ready; ";
    private static final String LITTER = "touch \"$TMPDIR/litter\"; orphan=$(sleep 100 >/dev/null 2>&1 & echo $!); ";

    @AfterEach
    void noChildIsLeft() {
        assertThat(ProcessHandle.current().children()).isEmpty();
    }

    private static ProcessConnector script(String script, Duration timeout) {
        return new ProcessConnector(List.of("sh", "-c", script), timeout);
    }

    private static int[] open(Connection connection) {
        connection.send(OPEN.with(8, 8, 8, 0));
        return connection.receive();
    }

    @Test
    void aProgramThatCannotBeStartedIsNamed(@TempDir Path folder) throws IOException {
        String plain = Files.createFile(folder.resolve("plain")).toString();
        Map.of("no-such-program", "There is no program 'no-such-program'", plain, "chmod +x")
                .forEach((program, message) -> assertThatThrownBy(
                                new ProcessConnector(List.of(program), PATIENT)::connect)
                        .isInstanceOf(CannotRunException.class)
                        .hasMessageContaining(message));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '^', textBlock = """
            echo $((6*7)) >&2; exit 3                                   # (?s).*exited with status 3.*output:.*42
            yes                                                         # (?s).*flooded its output.*
            cat /dev/zero                                               # (?s).*flooded its output.*
            printf "@$tag "; cat /dev/zero                              # .*a line of more than 1048576 bytes.*
            say hello 2; cat                                            # .*speaks version '2'.*speaks version 1.*
            say name n; cat                                             # .*first reply must be 'hello 1'.*
            say hello 1; say error No GPU. Plug one in.                 # No GPU. Plug one in.
            say hello 1; say name n; say ready                          # .*without a 'profile' line.*
            say hello 1; say name n; say profile gl9; say ready         # There is no profile 'gl9'.*
            say hello 1; say name n; say profile gl1.1; say capabilities warp; say ready # .*Did you mean 'wrap'.*
            exec >&-; sleep 100                                         # .*closed its standard output.*
            """)
    void aFailedStartIsOneClearMessage(String script, String message) {
        assertThatThrownBy(script(GREET + script, PATIENT)::connect)
                .isInstanceOf(CannotRunException.class)
                .hasMessageMatching(message)
                .message()
                .hasSizeLessThan(6000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sleep 100", "cat", "yes >&2", GREET + "say hello 1; while :; do say later key; done"})
    void aProgramThatNeverDescribesItselfTimesOut(String script) {
        assertThatThrownBy(script(script, HASTY)::connect)
                .isInstanceOf(CannotRunException.class)
                .hasMessageContainingAll("gave no reply for 0.3 s", "--timeout");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            echo oops >&2; kill -SEGV $$       # (?s).*killed by SIGSEGV.*oops
            sleep 100 & kill -ABRT $$          # .*killed by SIGABRT.*
            exit 0                             # .*exited with status 0.*
            say error out of memory            # .*gave up: out of memory.*
            say getError 0; cat >/dev/null     # .*the reply to readPixels was due.*
            say readPixels 0 0; cat >/dev/null # .*that is 2 pixels, and the surface has 64.*
            """)
    void aLossSaysHowAndKeepsTheRepliesBeforeIt(String script, String message) {
        try (Connection connection = script(READY + "read -r _; read -r _; say open 8 0; " + script, PATIENT)
                .connect()) {
            connection.send(OPEN.with(8, 8, 8, 0));
            connection.send(READ_PIXELS.with());
            assertThat(connection.receive()).containsExactly(8, 0);
            assertThatExceptionOfType(ImplementationLostException.class)
                    .isThrownBy(connection::receive)
                    .withMessageMatching(message)
                    .matches(loss -> !loss.timedOut());
            assertThatThrownBy(() -> connection.send(CLOSE.with())).hasMessageMatching(message);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sleep 100", "yes >&2"})
    void aHangTimesOutWhetherTheKitReadsOrWrites(String hang) {
        ProcessConnector connector = script(READY + hang, Duration.ofSeconds(1));
        try (Connection reading = connector.connect();
                Connection writing = connector.connect()) {
            assertThatExceptionOfType(ImplementationLostException.class)
                    .isThrownBy(() -> open(reading))
                    .matches(ImplementationLostException::timedOut);
            assertThatExceptionOfType(ImplementationLostException.class)
                    .isThrownBy(
                            () -> Stream.generate(() -> STENCIL_MASK.with(1)).forEach(writing::send))
                    .withMessageContaining("read no call for 1 s")
                    .matches(ImplementationLostException::timedOut);
        }
    }

    @Test
    void aShorterSilenceCanCountAsAHangButNeverALongerOne() {
        try (Connection shorter = script(READY + "sleep 100", PATIENT).connect();
                Connection longer =
                        script(READY + "sleep 100", Duration.ofSeconds(1)).connect()) {
            assertThat(shorter.limitSilence(HASTY)).isTrue();
            assertThat(longer.limitSilence(PATIENT)).isTrue();

            assertThatThrownBy(() -> open(shorter)).hasMessageContaining("gave no reply for 0.3 s");
            assertThatThrownBy(() -> open(longer)).hasMessageContaining("gave no reply for 1 s");
        }
    }

    @Test
    void lineEndsStrayOutputAndEscapesDoNoHarm() {
        String script = """
                read -r _ _ tag; say() { printf 'open 1 1 @%s %s\\r\\n' "$tag" "$*"; }
                say hello 1; say name "$(printf 'a\\033[2Jb')"; say profile es2.0; say capabilities wrap; say ready
                read -r _; printf '\\033]0;title\\n@other open 2 1\\n'; say open 4 0; cat >/dev/null
                """;
        try (Connection connection = script(script, PATIENT).connect()) {
            assertThat(connection.description())
                    .isEqualTo(
                            new Description("a<U+001B>[2Jb", "", "", Profile.parse("es2.0"), Set.of(Capability.WRAP)));
            assertThat(open(connection)).containsExactly(4, 0);
            assertThat(connection.takeLog()).contains("<U+001B>]0;title\n@other open 2 1\n");
            assertThat(connection.takeLog()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"'', false", "say no-error 0;, false", "say no-error 1;, true"})
    void onlyAProgramThatSaysSoIsANoErrorContext(String said, boolean noError) {
        try (Connection connection = script(READY.replace("say ready", said + "say ready") + "cat", PATIENT)
                .connect()) {
            assertThat(connection.description().noError()).isEqualTo(noError);
        }
    }

    @Test
    void closingFromAnotherThreadEndsAWait() {
        Connection connection = script(READY + "sleep 100", PATIENT).connect();
        CompletableFuture<int[]> waiting = CompletableFuture.supplyAsync(() -> open(connection));
        connection.close();
        connection.close();
        assertThatThrownBy(waiting::join).hasCauseInstanceOf(ImplementationLostException.class);
    }

    @Test
    void closeEndsEveryDescendantAndRemovesTheFolder(@TempDir Path folder) throws Exception {
        Path notes = folder.resolve("notes");
        script(LITTER + "setsid sleep 100 & echo $TMPDIR $$ $orphan $! >" + notes + "; " + READY + "cat", PATIENT)
                .connect()
                .close();
        awaitGone(notes);
    }

    @Test
    void aParentKilledWhileItConnectsLeavesNothing(@TempDir Path folder) throws Exception {
        Path notes = folder.resolve("notes");
        String script = GREET + LITTER + "echo $TMPDIR $$ $orphan >" + notes + "; sleep 100";
        Process parent = new ProcessBuilder(new JavaCommand(Parent.class, List.of(script)).in(folder)).start();
        while (!Files.exists(notes) || Files.size(notes) == 0) {
            Thread.sleep(20);
        }
        parent.destroyForcibly().waitFor();
        awaitGone(notes);
    }

    private static void awaitGone(Path notes) throws IOException, InterruptedException {
        List<String> words = List.of(Files.readString(notes).strip().split(" "));
        assertThat(words).hasSizeGreaterThanOrEqualTo(3);
        while (Files.exists(Path.of(words.get(0))) || words.stream().skip(1).anyMatch(SupervisionIT::isRunning)) {
            Thread.sleep(20);
        }
    }

    /** A process that has ended has no command, even before it is reaped. */
    private static boolean isRunning(String id) {
        return ProcessHandle.of(Long.parseLong(id))
                .flatMap(process -> process.info().command())
                .isPresent();
    }

    static final class Parent {
        public static void main(String[] arguments) {
            script(arguments[0], PATIENT).connect().close();
        }
    }
}
