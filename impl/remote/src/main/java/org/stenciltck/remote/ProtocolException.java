package org.stenciltck.remote;

/** The other end broke the protocol, or gave up. The message completes a sentence that starts with its name. */
final class ProtocolException extends RuntimeException {
    ProtocolException(String whatItDid) {
        super(whatItDid);
    }
}
