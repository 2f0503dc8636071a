package org.stenciltck.calls;

import static java.util.stream.Collectors.toMap;
import static org.stenciltck.calls.Parameter.ACTION;
import static org.stenciltck.calls.Parameter.BOOLEAN;
import static org.stenciltck.calls.Parameter.BUFFERS;
import static org.stenciltck.calls.Parameter.COLOR;
import static org.stenciltck.calls.Parameter.FACE;
import static org.stenciltck.calls.Parameter.FUNC;
import static org.stenciltck.calls.Parameter.INTEGER;
import static org.stenciltck.calls.Parameter.LIST_MODE;
import static org.stenciltck.calls.Parameter.MASK;
import static org.stenciltck.calls.Parameter.PRIMITIVE;
import static org.stenciltck.calls.Parameter.QUERY;
import static org.stenciltck.calls.Parameter.SWITCH;
import static org.stenciltck.calls.Parameter.WINDING;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stenciltck.spi.Capability;

/** The methods of the SPI. */
public enum Command {
    /** Width, height, stencil bits, depth buffer. Contexts nest: a call goes to the newest one that is open. */
    OPEN("open", INTEGER, INTEGER, INTEGER, BOOLEAN),
    /** Closes the newest context, and makes the one before it current again. */
    CLOSE("close"),
    ENABLE("enable", SWITCH),
    DISABLE("disable", SWITCH),
    IS_ENABLED("isEnabled", SWITCH),
    STENCIL_FUNC("stencilFunc", FUNC, INTEGER, MASK),
    STENCIL_OP("stencilOp", ACTION, ACTION, ACTION),
    STENCIL_MASK("stencilMask", MASK),
    CLEAR_STENCIL("clearStencil", INTEGER),
    CLEAR("clear", BUFFERS),
    /** After mode and colour come the coordinates, each a {@link Parameter#FLOAT}. */
    DRAW("draw", PRIMITIVE, COLOR),
    READ_PIXELS("readPixels"),
    GET_INTEGER("getInteger", QUERY),
    GET_ERROR("getError"),
    STENCIL_FUNC_SEPARATE("stencilFuncSeparate", FACE, FUNC, INTEGER, MASK),
    STENCIL_OP_SEPARATE("stencilOpSeparate", FACE, ACTION, ACTION, ACTION),
    STENCIL_MASK_SEPARATE("stencilMaskSeparate", FACE, MASK),
    DEPTH_FUNC("depthFunc", FUNC),
    DEPTH_MASK("depthMask", BOOLEAN),
    CULL_FACE("cullFace", FACE),
    FRONT_FACE("frontFace", WINDING),
    POLYGON_MODE("polygonMode", FACE, Parameter.POLYGON_MODE),
    SCISSOR("scissor", INTEGER, INTEGER, INTEGER, INTEGER),
    COLOR_MASK("colorMask", BOOLEAN, BOOLEAN, BOOLEAN, BOOLEAN),
    DRAW_DISCARDED("drawDiscarded", PRIMITIVE, COLOR),
    GET_FLOAT("getFloat", QUERY),
    GET_BOOLEAN("getBoolean", QUERY),
    CLEAR_BUFFER_IV("clearBufferiv", INTEGER),
    CLEAR_BUFFER_FI("clearBufferfi", INTEGER),
    BEGIN("begin", PRIMITIVE),
    END("end"),
    NEW_LIST("newList", INTEGER, LIST_MODE),
    END_LIST("endList"),
    CALL_LIST("callList", INTEGER),
    PUSH_ATTRIB("pushAttrib", BUFFERS),
    POP_ATTRIB("popAttrib"),
    DRAW_PIXELS("drawPixels", INTEGER, INTEGER, INTEGER, INTEGER, COLOR),
    BITMAP("bitmap", INTEGER, INTEGER, INTEGER, INTEGER, COLOR),
    ADD_SURFACE("addSurface", INTEGER, BOOLEAN),
    BIND_SURFACE("bindSurface", INTEGER),
    READ_STENCIL("readStencil");

    private static final Map<String, Command> BY_METHOD =
            Stream.of(values()).collect(toMap(Command::method, command -> command));

    private final String method;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Parameter> parameters;

    Command(String method, Parameter... parameters) {
        this.method = method;
        this.parameters = List.of(parameters);
    }

    /** Returns the command for a method of the SPI, such as {@code stencilFunc}. */
    public static Optional<Command> named(String method) {
        return Optional.ofNullable(BY_METHOD.get(method));
    }

    /** Returns the name of the SPI's method. */
    public String method() {
        return method;
    }

    /** Returns the kinds of the arguments, coordinates aside. */
    public List<Parameter> parameters() {
        return parameters;
    }

    /** Returns the kind of one argument, coordinates included. */
    public Parameter parameter(int index) {
        return index < parameters.size() ? parameters.get(index) : Parameter.FLOAT;
    }

    public boolean takesVertices() {
        return this == DRAW || this == DRAW_DISCARDED;
    }

    public Reply reply() {
        return switch (this) {
            case OPEN, ADD_SURFACE -> Reply.FORMAT;
            case IS_ENABLED, GET_BOOLEAN -> Reply.BOOLEAN;
            case GET_INTEGER, GET_ERROR -> Reply.INTEGER;
            case GET_FLOAT -> Reply.FLOAT;
            case READ_PIXELS -> Reply.COLORS;
            case READ_STENCIL -> Reply.STENCILS;
            default -> Reply.NONE;
        };
    }

    /** Returns the capability that the method belongs to; none for the required core. */
    public Optional<Capability> capability() {
        return Optional.ofNullable(
                switch (this) {
                    case STENCIL_FUNC_SEPARATE, STENCIL_OP_SEPARATE, STENCIL_MASK_SEPARATE -> Capability.SEPARATE;
                    case DEPTH_FUNC, DEPTH_MASK -> Capability.DEPTH;
                    case CULL_FACE, FRONT_FACE -> Capability.CULLING;
                    case POLYGON_MODE -> Capability.POLYGON_MODE;
                    case SCISSOR -> Capability.SCISSOR;
                    case COLOR_MASK -> Capability.COLOR_MASK;
                    case DRAW_DISCARDED -> Capability.DISCARD;
                    case GET_FLOAT, GET_BOOLEAN -> Capability.TYPED_QUERIES;
                    case CLEAR_BUFFER_IV, CLEAR_BUFFER_FI -> Capability.CLEAR_BUFFER;
                    case BEGIN, END -> Capability.BEGIN_END;
                    case NEW_LIST, END_LIST, CALL_LIST -> Capability.DISPLAY_LISTS;
                    case PUSH_ATTRIB, POP_ATTRIB -> Capability.ATTRIB_STACK;
                    case DRAW_PIXELS, BITMAP -> Capability.PIXEL_RECTANGLES;
                    case ADD_SURFACE, BIND_SURFACE -> Capability.SURFACES;
                    case READ_STENCIL -> Capability.STENCIL_READBACK;
                    default -> null;
                });
    }

    /** Returns a call of this command. The array is not copied. */
    public Call with(int... arguments) {
        return new Call(this, arguments);
    }
}
