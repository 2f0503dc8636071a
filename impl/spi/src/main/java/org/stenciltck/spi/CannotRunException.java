package org.stenciltck.spi;

/** The run cannot be made. The command prints the message, which names the cause and the cure, and exits with 2. */
public class CannotRunException extends RuntimeException {
    public CannotRunException(String causeAndCure) {
        super(causeAndCure);
    }

    public CannotRunException(String causeAndCure, Throwable cause) {
        super(causeAndCure, cause);
    }
}
