package org.stenciltck.webgl;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stenciltck.calls.Connection;
import org.stenciltck.calls.Connector;
import org.stenciltck.calls.ImplementationLostException;
import org.stenciltck.calls.PlainText;
import org.stenciltck.remote.Programs;
import org.stenciltck.spi.CannotRunException;

/** Starts a browser with a profile of its own for each connection. */
public final class WebGlConnector implements Connector {
    private static final List<String> BROWSERS = List.of(
            "chromium",
            "chromium-browser",
            "google-chrome",
            "google-chrome-stable",
            "chrome",
            "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
            "C:/Program Files/Google/Chrome/Application/chrome.exe");

    private final int version;
    private final @Nullable Path browser;
    private final @Nullable Path driver;
    private final Duration timeout;

    /**
     * Runs WebGL of one version.
     *
     * @param version 1 or 2
     * @param browser Chromium or Chrome; null to look on the PATH
     * @param driver the chromedriver of the same version; null to look on the PATH
     * @param timeout how long the page may stay silent
     */
    public WebGlConnector(int version, @Nullable Path browser, @Nullable Path driver, Duration timeout) {
        if (version != 1 && version != 2) {
            throw new CannotRunException("There is no WebGL " + version + ". Use webgl1 or webgl2.");
        }
        this.version = version;
        this.browser = browser;
        this.driver = driver;
        this.timeout = timeout;
    }

    @Override
    public Connection connect() {
        Browser started = Browser.start(
                find("Chromium", browser, BROWSERS), find("chromedriver", driver, List.of("chromedriver")), timeout);
        try {
            return new WebGlConnection(started, version);
        } catch (ImplementationLostException e) {
            started.close();
            throw new CannotRunException(
                    "WebGL " + version + " cannot be used in this browser. Try a newer Chromium. " + e.getMessage(), e);
        }
    }

    private static Path find(String what, @Nullable Path given, List<String> usualNames) {
        if (given != null) {
            return Programs.find(given.toAbsolutePath().toString())
                    .or(() -> Programs.find(given.toString()))
                    .orElseThrow(() -> new CannotRunException("There is no program at '"
                            + PlainText.line(given.toString(), 200) + "'. Give the path of " + what + " itself."));
        }
        return usualNames.stream()
                .flatMap(name -> Programs.find(name).stream())
                .findFirst()
                .orElseThrow(() -> new CannotRunException(what + " is not on the PATH. Install it (on Debian: apt"
                        + " install chromium chromium-driver), or give its path."));
    }
}
