package org.stenciltck.webgl;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stenciltck.calls.ImplementationLostException;
import org.stenciltck.calls.PlainText;
import org.stenciltck.remote.ChildProcess;
import org.stenciltck.spi.CannotRunException;

/** A headless Chromium with one blank page, under a chromedriver of its own. */
final class Browser implements AutoCloseable {
    /** A browser takes seconds to start, however quick the user expects replies to be. */
    private static final Duration LEAST_TIME_TO_START = Duration.ofSeconds(30);

    private static final Pattern PORT = Pattern.compile("started successfully on port (\\d{1,5})\\.");
    private static final List<String> FLAGS = List.of(
            "--headless",
            "--use-angle=swiftshader",
            "--enable-unsafe-swiftshader",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--disable-quic",
            "--disable-extensions",
            "--disable-breakpad",
            "--disable-dev-shm-usage",
            "--no-proxy-server",
            "--host-resolver-rules=MAP * ~NOTFOUND");

    private final ChildProcess process;
    private final Duration timeout;
    private final WebDriver driver;
    private final JsonNode session;

    private Browser(ChildProcess process, Path browser, Duration timeout) {
        Duration timeToStart = Collections.max(List.of(timeout, LEAST_TIME_TO_START));
        this.process = process;
        this.timeout = timeout;
        this.driver = new WebDriver(awaitPort(process, timeToStart));
        this.session = driver.post("/session", sessionRequest(browser), timeToStart);
        process.noteDescendants();
    }

    static Browser start(Path browser, Path driver, Duration timeout) {
        ChildProcess process = ChildProcess.start(folder -> {
            ProcessBuilder builder = new ProcessBuilder(driver.toString(), "--port=0");
            // Chromium keeps crash reports and caches outside its profile.
            builder.environment()
                    .put("XDG_CONFIG_HOME", folder.resolve("config").toString());
            builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
            return builder;
        });
        process.logStandardOutput();
        try {
            return new Browser(process, browser, timeout);
        } catch (ImplementationLostException e) {
            process.close();
            throw new CannotRunException(
                    PlainText.of(driver + " cannot start " + browser)
                            + ". Check that they are chromedriver and Chromium" + " of one version. " + e.getMessage()
                            + process.lastWords(),
                    e);
        }
    }

    private static int awaitPort(ChildProcess process, Duration patience) {
        long start = System.nanoTime();
        while (Duration.ofNanos(System.nanoTime() - start).compareTo(patience) < 0
                && !Thread.currentThread().isInterrupted()) {
            Matcher port = PORT.matcher(process.lastWords());
            if (port.find()) {
                return Integer.parseInt(port.group(1));
            }
            Optional<String> ending = process.ending(Duration.ofMillis(20));
            if (ending.isPresent()) {
                throw new ImplementationLostException("The driver " + ending.get() + ".", false);
            }
        }
        throw new ImplementationLostException("The driver did not say which port it listens on.", true);
    }

    private Map<String, ?> sessionRequest(Path browser) {
        List<String> flags = new ArrayList<>(FLAGS);
        flags.add("--user-data-dir=" + process.folder().resolve("profile"));
        if ("root".equals(System.getProperty("user.name"))) {
            flags.add("--no-sandbox"); // Chromium's sandbox refuses to start as root.
        }
        Map<String, ?> wanted = Map.of(
                "goog:chromeOptions", Map.of("binary", browser.toString(), "args", flags),
                "timeouts", Map.of("script", timeout.plus(LEAST_TIME_TO_START).toMillis()));
        return Map.of("capabilities", Map.of("alwaysMatch", wanted));
    }

    String version() {
        return session.path("capabilities").path("browserVersion").asText();
    }

    /** Runs the body of a function in the page, and returns its result. */
    JsonNode run(String script, Object argument) {
        return run(script, argument, timeout);
    }

    /** As {@link #run}, for the script that has to wait for the GPU process to start. */
    JsonNode runFirst(String script, Object argument) {
        return run(script, argument, timeout.plus(LEAST_TIME_TO_START));
    }

    private JsonNode run(String script, Object argument, Duration patience) {
        String path = "/session/" + session.path("sessionId").asText() + "/execute/sync";
        return driver.post(path, Map.of("script", script, "args", List.of(argument)), patience);
    }

    @Override
    public void close() {
        process.close();
    }
}
