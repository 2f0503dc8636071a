package org.stenciltck.cli;

import java.nio.file.Path;
import org.stenciltck.egl.EglProvider;
import org.stenciltck.remote.ProtocolServer;

/** The child process that holds a native driver, so that a crash in the driver spares the kit. */
public final class EglChild {
    private EglChild() {}

    /** Takes the API, and perhaps the path of the EGL library. */
    public static void main(String[] args) {
        ProtocolServer.serve(() -> new EglProvider(args[0], args.length > 1 ? Path.of(args[1]) : null));
    }
}
