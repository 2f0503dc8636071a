package org.stenciltck.calls;

import static org.stenciltck.spi.Gl.GL_CULL_FACE;
import static org.stenciltck.spi.Gl.GL_DECR_WRAP;
import static org.stenciltck.spi.Gl.GL_DEPTH_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_DEPTH_TEST;
import static org.stenciltck.spi.Gl.GL_INCR_WRAP;
import static org.stenciltck.spi.Gl.GL_SCISSOR_TEST;
import static org.stenciltck.spi.Gl.GL_STENCIL_BACK_FUNC;
import static org.stenciltck.spi.Gl.GL_TRIANGLES;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stenciltck.spi.Capability;

/** A command with its arguments. Make one with {@link Command#with}. */
public final class Call {
    /** The most vertices that one draw carries. */
    public static final int MOST_VERTICES = 96;

    private final Command command;
    private final int[] arguments;

    Call(Command command, int[] arguments) {
        int extra = arguments.length - command.parameters().size();
        if (command.takesVertices() ? extra < 0 || extra % 3 != 0 || extra > 3 * MOST_VERTICES : extra != 0) {
            throw new IllegalArgumentException(command.method() + " takes "
                    + command.parameters().size() + " arguments"
                    + (command.takesVertices() ? " and up to " + MOST_VERTICES + " vertices" : "")
                    + ", not " + arguments.length);
        }
        this.command = command;
        this.arguments = arguments;
    }

    public Command command() {
        return command;
    }

    /** Returns the number of arguments, coordinates included. */
    public int size() {
        return arguments.length;
    }

    public int argument(int index) {
        return arguments[index];
    }

    /** Returns a copy of the arguments. */
    public int[] arguments() {
        return arguments.clone();
    }

    /** Returns the coordinates of a draw. */
    public float[] vertices() {
        int first = command.parameters().size();
        float[] xyz = new float[arguments.length - first];
        for (int i = 0; i < xyz.length; i++) {
            xyz[i] = Float.intBitsToFloat(arguments[first + i]);
        }
        return xyz;
    }

    /** Returns the capabilities that the command and its tokens belong to. */
    public Set<Capability> needs() {
        Set<Capability> needs = EnumSet.noneOf(Capability.class);
        command.capability().ifPresent(needs::add);
        for (int i = 0; i < command.parameters().size(); i++) {
            Capability capability = capabilityOf(command.parameter(i), arguments[i]);
            if (capability != null) {
                needs.add(capability);
            }
        }
        return needs;
    }

    private static @Nullable Capability capabilityOf(Parameter kind, int token) {
        return switch (kind) {
            case ACTION -> token == GL_INCR_WRAP || token == GL_DECR_WRAP ? Capability.WRAP : null;
            case BUFFERS -> (token & GL_DEPTH_BUFFER_BIT) != 0 ? Capability.DEPTH : null;
            case QUERY -> token >= GL_STENCIL_BACK_FUNC ? Capability.SEPARATE : null;
            case PRIMITIVE ->
                token < GL_TRIANGLES ? Capability.POINTS_LINES : token > GL_TRIANGLES ? Capability.STRIPS : null;
            case SWITCH ->
                switch (token) {
                    case GL_DEPTH_TEST -> Capability.DEPTH;
                    case GL_SCISSOR_TEST -> Capability.SCISSOR;
                    case GL_CULL_FACE -> Capability.CULLING;
                    default -> null;
                };
            default -> null;
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Call call && command == call.command && Arrays.equals(arguments, call.arguments);
    }

    @Override
    public int hashCode() {
        return 31 * command.method().hashCode() + Arrays.hashCode(arguments);
    }

    /** Returns the call as {@link CallSource} writes it. */
    @Override
    public String toString() {
        return CallSource.write(this);
    }
}
