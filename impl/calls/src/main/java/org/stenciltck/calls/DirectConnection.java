package org.stenciltck.calls;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Stream;
import org.stenciltck.spi.Description;
import org.stenciltck.spi.StencilContext;
import org.stenciltck.spi.StencilProvider;
import org.stenciltck.spi.SurfaceFormat;

/** Makes each call at once, on a provider in this process. What the provider throws counts as a crash. */
public final class DirectConnection implements Connection {
    private static final int STACK_FRAMES_SHOWN = 6;

    private final StencilProvider provider;
    private final Description description;
    private final Deque<OpenContext> contexts = new ArrayDeque<>();
    private final Deque<int[]> replies = new ArrayDeque<>();

    private record OpenContext(StencilContext context, int pixels) {}

    public DirectConnection(StencilProvider provider) {
        this.provider = provider;
        this.description = provider.describe();
    }

    @Override
    public Description description() {
        return description;
    }

    @Override
    public void send(Call call) {
        try {
            if (call.command().reply() == Reply.NONE) {
                act(call);
            } else {
                replies.add(ask(call));
            }
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            String frames = Stream.of(e.getStackTrace())
                    .limit(STACK_FRAMES_SHOWN)
                    .map(frame -> "\n    at " + frame)
                    .collect(joining());
            throw new ImplementationLostException(
                    PlainText.of(call.command().method() + " threw " + e + frames), false);
        }
    }

    @Override
    public int[] receive() {
        return replies.remove();
    }

    /** Contexts belong to the thread that opened them, so those still open are left to the end of the process. */
    @Override
    public void close() {}

    private StencilContext current() {
        return contexts.element().context();
    }

    private int[] ask(Call call) {
        int[] a = call.arguments();
        return switch (call.command()) {
            case OPEN -> {
                contexts.push(new OpenContext(
                        provider.open(a[0], a[1], new SurfaceFormat(a[2], a[3] != 0)), a[0] * a[1]));
                yield reply(current().format());
            }
            case ADD_SURFACE -> reply(current().addSurface(new SurfaceFormat(a[0], a[1] != 0)));
            case IS_ENABLED -> new int[] {current().isEnabled(a[0]) ? 1 : 0};
            case GET_BOOLEAN -> new int[] {current().getBoolean(a[0]) ? 1 : 0};
            case GET_INTEGER -> new int[] {current().getInteger(a[0])};
            case GET_FLOAT -> new int[] {Float.floatToIntBits(current().getFloat(a[0]))};
            case GET_ERROR -> new int[] {current().getError()};
            case READ_PIXELS -> wholeSurface(current().readPixels());
            case READ_STENCIL -> wholeSurface(current().readStencil());
            default -> throw new IllegalArgumentException(call + " has no reply");
        };
    }

    private static int[] reply(SurfaceFormat format) {
        return new int[] {format.stencilBits(), format.depth() ? 1 : 0};
    }

    /** Copies, because a provider may hand out the buffer that it goes on drawing in. */
    private int[] wholeSurface(int[] pixels) {
        int expected = contexts.element().pixels();
        if (pixels.length != expected) {
            throw new IllegalStateException("returned " + pixels.length + " pixels for a surface of " + expected);
        }
        return pixels.clone();
    }

    private void act(Call call) {
        StencilContext gl = current();
        int[] a = call.arguments();
        switch (call.command()) {
            case CLOSE -> {
                contexts.pop().context().close();
                if (!contexts.isEmpty()) {
                    current().makeCurrent();
                }
            }
            case ENABLE -> gl.enable(a[0]);
            case DISABLE -> gl.disable(a[0]);
            case STENCIL_FUNC -> gl.stencilFunc(a[0], a[1], a[2]);
            case STENCIL_OP -> gl.stencilOp(a[0], a[1], a[2]);
            case STENCIL_MASK -> gl.stencilMask(a[0]);
            case CLEAR_STENCIL -> gl.clearStencil(a[0]);
            case CLEAR -> gl.clear(a[0]);
            case DRAW -> gl.draw(a[0], a[1], call.vertices());
            case STENCIL_FUNC_SEPARATE -> gl.stencilFuncSeparate(a[0], a[1], a[2], a[3]);
            case STENCIL_OP_SEPARATE -> gl.stencilOpSeparate(a[0], a[1], a[2], a[3]);
            case STENCIL_MASK_SEPARATE -> gl.stencilMaskSeparate(a[0], a[1]);
            case DEPTH_FUNC -> gl.depthFunc(a[0]);
            case DEPTH_MASK -> gl.depthMask(a[0] != 0);
            case CULL_FACE -> gl.cullFace(a[0]);
            case FRONT_FACE -> gl.frontFace(a[0]);
            case POLYGON_MODE -> gl.polygonMode(a[0], a[1]);
            case SCISSOR -> gl.scissor(a[0], a[1], a[2], a[3]);
            case COLOR_MASK -> gl.colorMask(a[0] != 0, a[1] != 0, a[2] != 0, a[3] != 0);
            case DRAW_DISCARDED -> gl.drawDiscarded(a[0], a[1], call.vertices());
            case CLEAR_BUFFER_IV -> gl.clearBufferiv(a[0]);
            case CLEAR_BUFFER_FI -> gl.clearBufferfi(a[0]);
            case BEGIN -> gl.begin(a[0]);
            case END -> gl.end();
            case NEW_LIST -> gl.newList(a[0], a[1]);
            case END_LIST -> gl.endList();
            case CALL_LIST -> gl.callList(a[0]);
            case PUSH_ATTRIB -> gl.pushAttrib(a[0]);
            case POP_ATTRIB -> gl.popAttrib();
            case DRAW_PIXELS -> gl.drawPixels(a[0], a[1], a[2], a[3], a[4]);
            case BITMAP -> gl.bitmap(a[0], a[1], a[2], a[3], a[4]);
            case BIND_SURFACE -> gl.bindSurface(a[0]);
            default -> throw new IllegalArgumentException(call + " has a reply");
        }
    }
}
