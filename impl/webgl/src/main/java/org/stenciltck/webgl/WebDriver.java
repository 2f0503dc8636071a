package org.stenciltck.webgl;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.stenciltck.calls.ImplementationLostException;
import org.stenciltck.calls.PlainText;
import org.stenciltck.spi.CannotRunException;

/**
 * Sends commands to a WebDriver server. The kit needs only four, and selenium-remote-driver 4.38 would bring 26 jars of
 * 23 MB for them, which is as much as the whole command weighs.
 */
final class WebDriver {
    static final ObjectMapper JSON = new ObjectMapper();

    private final URI address;
    private final HttpClient http;

    /** Takes an address such as {@code https://name:key@host/wd/hub}. */
    WebDriver(String server) {
        address = parse(server);
        http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(isOnThisMachine() ? HttpClient.Builder.NO_PROXY : ProxySelector.getDefault())
                .build();
    }

    private static URI parse(String server) {
        try {
            URI address = new URI(server);
            if (server.matches("(?i)https?://[^?#]*") && address.getHost() != null && address.getPort() <= 0xFFFF) {
                return address;
            }
        } catch (URISyntaxException e) {
            // Its message would show the password.
        }
        throw new CannotRunException("'" + PlainText.line(BrowserChoice.withoutSecrets(server), 200)
                + "' is not the address of a WebDriver server. Write it like http://localhost:4444, with no query,"
                + " and with %-escapes for signs in a password.");
    }

    boolean isOnThisMachine() {
        return address.getHost().matches("(?i)localhost|127(\\.\\d+){3}|\\[::1]");
    }

    /** Returns the command's value, or throws {@link ImplementationLostException}. */
    JsonNode post(String path, Map<String, ?> body, Duration timeout) {
        CompletableFuture<HttpResponse<byte[]>> reply = send(request(path)
                .POST(HttpRequest.BodyPublishers.ofString(JSON.valueToTree(body).toString())));
        try {
            return valueOf(reply.get(timeout.toMillis(), TimeUnit.MILLISECONDS));
        } catch (TimeoutException e) {
            throw new ImplementationLostException("The browser gave no reply for " + timeout.toSeconds() + " s.", true);
        } catch (ExecutionException e) {
            throw new ImplementationLostException(
                    "The WebDriver server does not answer: " + PlainText.line(String.valueOf(e.getCause()), 200),
                    false);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ImplementationLostException("The browser was stopped, because the run was interrupted.", false);
        } finally {
            reply.cancel(true);
        }
    }

    /** Tries for a while, on an interrupted thread too, and never fails. */
    void delete(String path, Duration patience) {
        send(request(path).DELETE())
                .orTimeout(patience.toMillis(), TimeUnit.MILLISECONDS)
                .handle((reply, failure) -> true)
                .join();
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create(toString().replaceFirst("/+$", "") + path))
                .header("Content-Type", "application/json; charset=utf-8");
        String login = address.getUserInfo();
        return login == null
                ? request
                : request.header("Authorization", "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8)));
    }

    private CompletableFuture<HttpResponse<byte[]>> send(HttpRequest.Builder request) {
        return http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray());
    }

    private static JsonNode valueOf(HttpResponse<byte[]> response) {
        JsonNode value;
        try {
            value = JSON.readTree(response.body()).path("value");
        } catch (IOException notJson) {
            value = JSON.missingNode();
        }
        if (value.isMissingNode()) {
            throw new ImplementationLostException(
                    "The server answered with HTTP status " + response.statusCode() + ", and not as WebDriver does.",
                    false);
        }
        if (response.statusCode() != 200) {
            throw new ImplementationLostException(
                    "The browser failed: "
                            + PlainText.line(value.path("message").asText(), 600),
                    value.path("error").asText().contains("timeout"));
        }
        return value;
    }

    @Override
    public String toString() {
        return address.getScheme() + "://" + BrowserChoice.withoutSecrets(address.getRawAuthority())
                + address.getRawPath();
    }
}
