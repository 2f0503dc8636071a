package org.stenciltck.webgl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.stenciltck.calls.Command.ADD_SURFACE;
import static org.stenciltck.calls.Command.CLEAR;
import static org.stenciltck.calls.Command.CLEAR_BUFFER_FI;
import static org.stenciltck.calls.Command.CLEAR_BUFFER_IV;
import static org.stenciltck.calls.Command.CLEAR_STENCIL;
import static org.stenciltck.calls.Command.CLOSE;
import static org.stenciltck.calls.Command.DRAW;
import static org.stenciltck.calls.Command.DRAW_DISCARDED;
import static org.stenciltck.calls.Command.ENABLE;
import static org.stenciltck.calls.Command.GET_ERROR;
import static org.stenciltck.calls.Command.GET_INTEGER;
import static org.stenciltck.calls.Command.IS_ENABLED;
import static org.stenciltck.calls.Command.OPEN;
import static org.stenciltck.calls.Command.READ_PIXELS;
import static org.stenciltck.calls.Command.STENCIL_FUNC;
import static org.stenciltck.calls.Command.STENCIL_MASK_SEPARATE;
import static org.stenciltck.calls.Command.STENCIL_OP;
import static org.stenciltck.spi.Gl.GL_COLOR_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_EQUAL;
import static org.stenciltck.spi.Gl.GL_FRONT_AND_BACK;
import static org.stenciltck.spi.Gl.GL_INCR;
import static org.stenciltck.spi.Gl.GL_INVALID_ENUM;
import static org.stenciltck.spi.Gl.GL_KEEP;
import static org.stenciltck.spi.Gl.GL_NO_ERROR;
import static org.stenciltck.spi.Gl.GL_POINTS;
import static org.stenciltck.spi.Gl.GL_STENCIL_BACK_WRITEMASK;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.calls.Connection;
import org.stenciltck.calls.ImplementationLostException;
import org.stenciltck.remote.ChildProcess;
import org.stenciltck.remote.Programs;
import org.stenciltck.spi.CannotRunException;
import org.stenciltck.spi.Capability;
import org.stenciltck.spi.Profile;

/** Checks that each call reaches the browser. Whether the browser is right is the suite's question. */
class WebGlIT {
    private static final Duration TIMEOUT = Duration.ofSeconds(60);
    private static final String PROFILE_FLAG = "--user-data-dir=";
    private static final int RED = 0xFF0000;

    @BeforeAll
    static void needsABrowser() {
        assumeTrue(
                "true".equals(System.getenv("CI"))
                        || Programs.find("chromedriver").isPresent(),
                "chromedriver is not on the PATH");
    }

    @Test
    void webGl2WorksAndALostContextIsALoss() {
        try (Connection gl = new WebGlConnector(2, BrowserChoice.USUAL, TIMEOUT).connect()) {
            checkCalls(gl, "webgl2");
            gl.send(CLEAR_BUFFER_IV.with(1));
            gl.send(CLEAR_BUFFER_FI.with(2));
            assertThat(ask(gl, GET_ERROR)).containsExactly(GL_NO_ERROR);

            // A browser drops its oldest context when it has too many.
            IntStream.range(0, 17).forEach(i -> ask(gl, OPEN, 8, 8, 8, 1));
            gl.send(GET_ERROR.with());
            IntStream.range(0, 17).forEach(i -> gl.send(CLOSE.with()));
            gl.send(READ_PIXELS.with());
            assertThat(gl.receive()).containsExactly(GL_NO_ERROR);
            assertThatThrownBy(gl::receive)
                    .isInstanceOf(ImplementationLostException.class)
                    .hasMessageContaining("context was lost");
        }
    }

    @Test
    void webGl1WorksAndAKilledTabIsALossThatLeavesNothing() {
        List<ProcessHandle> started;
        Path profile;
        try (Connection gl = new WebGlConnector(1, BrowserChoice.USUAL, TIMEOUT).connect()) {
            checkCalls(gl, "webgl1");
            started = ProcessHandle.current().descendants().toList();
            profile = started.stream()
                    .flatMap(process -> Stream.of(process.info().arguments().orElse(new String[0])))
                    .filter(argument -> argument.startsWith(PROFILE_FLAG))
                    .map(argument -> Path.of(argument.substring(PROFILE_FLAG.length())))
                    .findFirst()
                    .orElseThrow();
            assertThat(profile).isDirectory();
            started.stream()
                    .filter(process -> commandLine(process).contains("--type=renderer"))
                    .forEach(ProcessHandle::destroyForcibly);
            assertThatThrownBy(() -> ask(gl, GET_ERROR)).isInstanceOf(ImplementationLostException.class);
        }
        assertThat(profile.getParent()).doesNotExist();
        assertThat(started).allMatch(process -> commandLine(process).isEmpty());
    }

    @Test
    void aRunningServerGivesOneBrowserAfterAnotherAndTheGpuIsNotSwiftShader() {
        try (ChildProcess driver =
                DriverProcess.start(Programs.find("chromedriver").orElseThrow(), Map.of())) {
            String server = DriverProcess.awaitServer(driver, TIMEOUT).toString();
            for (boolean gpu : List.of(false, true)) {
                try (Connection gl =
                        new WebGlConnector(2, new BrowserChoice(null, null, gpu, server, null), TIMEOUT).connect()) {
                    assertThat(gl.description().name().contains("SwiftShader")).isNotEqualTo(gpu);
                    assertThat(ask(gl, OPEN, 64, 8, 8, 1)).containsExactly(8, 1);
                    checkSurface(gl, 8);
                }
            }
            assertThat(driver.ending(Duration.ZERO)).isEmpty();
        }
    }

    @Test
    void firefoxMakesTheCallsAndShowsItsKnownBug() {
        assumeTrue(
                "true".equals(System.getenv("CI"))
                        || Programs.find("geckodriver").isPresent(),
                "geckodriver is not on the PATH");
        BrowserChoice firefox = new BrowserChoice("firefox", null, false, null, null);
        try (Browser browser = new Browser(firefox, Map.of(), TIMEOUT)) {
            assertThat(titleOf("ref-reads-zero-after-rebinding", browser)).isEqualTo("FAIL");
            assertThat(titleOf("stencil-blit-is-not-stretched", browser)).isEqualTo("PASS");
            assertThat(titleOf("invalidating-depth-loses-a-clear", browser)).isEqualTo("PASS");
            checkCalls(new WebGlConnection(browser, 1), "webgl1");
        }
        try (Browser browser = new Browser(BrowserChoice.USUAL, Map.of(), TIMEOUT)) {
            assertThat(titleOf("ref-reads-zero-after-rebinding", browser)).isEqualTo("PASS");
            assertThat(titleOf("stencil-blit-is-not-stretched", browser)).isEqualTo("FAIL");
            assertThat(titleOf("invalidating-depth-loses-a-clear", browser)).isEqualTo("FAIL");
        }
    }

    private static String titleOf(String reproducer, Browser browser) {
        Path page = Path.of("../../baselines/" + reproducer + ".html");
        browser.command("/url", Map.of("url", page.toUri().toString()), TIMEOUT);
        return browser.run(Duration.ZERO, "return document.title").asText();
    }

    /** Empty for a process that has ended, reaped or not. Chromium rewrites its own, so the JDK cannot split it. */
    private static String commandLine(ProcessHandle process) {
        try {
            return Files.readString(Path.of("/proc", Long.toString(process.pid()), "cmdline"));
        } catch (IOException e) {
            return process.info().commandLine().orElse("");
        }
    }

    @Test
    void aWrongBrowserOrDriverNamesTheCure() {
        assertThatThrownBy(local("nowhere", null)::connect)
                .isInstanceOf(CannotRunException.class)
                .hasMessageContaining("no program at 'nowhere'");
        assertThatThrownBy(local(null, Path.of("false"))::connect)
                .isInstanceOf(CannotRunException.class)
                .hasMessageContaining("exited with status 1");
        assertThatThrownBy(local("false", null)::connect)
                .isInstanceOf(CannotRunException.class)
                .hasMessageContaining("of one version");
        assertThat(ProcessHandle.current().children()).isEmpty();
    }

    private static WebGlConnector local(@Nullable String browser, @Nullable Path driver) {
        return new WebGlConnector(2, new BrowserChoice(browser, driver, false, null, null), TIMEOUT);
    }

    private static void checkCalls(Connection gl, String profile) {
        assertThat(gl.description().profile()).hasToString(profile);
        assertThat(gl.description().capabilities()).isEqualTo(Capability.allIn(Profile.parse(profile)));
        assertThat(ask(gl, OPEN, 64, 8, 8, 1)).containsExactly(8, 1);
        gl.send(STENCIL_MASK_SEPARATE.with(GL_FRONT_AND_BACK, 0x7F));
        // More contexts than a browser keeps alive: the outer one survives only if they are really freed.
        for (int i = 0; i < 18; i++) {
            int bits = i % 2 * 8;
            int depth = i / 2 % 2;
            assertThat(ask(gl, OPEN, 64, 8, bits, depth)).containsExactly(bits, depth);
            if (i < 4) {
                checkSurface(gl, bits);
                assertThat(ask(gl, ADD_SURFACE, 8 - bits, depth)).containsExactly(8 - bits, depth);
                checkSurface(gl, 8 - bits);
            }
            gl.send(CLOSE.with());
        }
        assertThat(ask(gl, GET_INTEGER, GL_STENCIL_BACK_WRITEMASK)).containsExactly(0x7F);
        gl.send(STENCIL_FUNC.with(-1, 0, 0));
        assertThat(ask(gl, GET_ERROR)).containsExactly(GL_INVALID_ENUM);
    }

    private static void checkSurface(Connection gl, int bits) {
        gl.send(CLEAR_STENCIL.with(5));
        gl.send(CLEAR.with(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT));
        gl.send(ENABLE.with(GL_STENCIL_TEST));
        gl.send(STENCIL_FUNC.with(GL_EQUAL, 5, -1));
        gl.send(STENCIL_OP.with(GL_KEEP, GL_KEEP, GL_INCR));
        gl.send(secondPixel(DRAW_DISCARDED, 0x0000FF));
        gl.send(secondPixel(DRAW, 0x00FFFF));
        gl.send(secondPixel(DRAW, RED));
        assertThat(ask(gl, READ_PIXELS))
                .startsWith(0, bits == 0 ? RED : 0x00FFFF, 0)
                .endsWith(0);
        assertThat(ask(gl, IS_ENABLED, GL_STENCIL_TEST)).containsExactly(1);
        assertThat(ask(gl, GET_ERROR)).containsExactly(GL_NO_ERROR);
    }

    private static Call secondPixel(Command draw, int rgb) {
        return draw.with(GL_POINTS, rgb, Float.floatToIntBits(1.5f / 32 - 1), Float.floatToIntBits(0.5f / 4 - 1), 0);
    }

    private static int[] ask(Connection gl, Command command, int... arguments) {
        gl.send(command.with(arguments));
        return gl.receive();
    }
}
