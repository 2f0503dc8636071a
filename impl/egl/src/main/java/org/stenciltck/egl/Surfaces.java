package org.stenciltck.egl;

import static org.lwjgl.system.JNI.callI;
import static org.lwjgl.system.JNI.callPV;
import static org.lwjgl.system.JNI.callV;

import java.util.ArrayList;
import java.util.List;
import org.stenciltck.spi.Profile;
import org.stenciltck.spi.SurfaceFormat;

/** The surfaces of one context: its pbuffer and framebuffer objects. They die with the context. */
final class Surfaces {
    private static final int FRAMEBUFFER = 0x8D40;
    private static final int RENDERBUFFER = 0x8D41;
    private static final int FRAMEBUFFER_COMPLETE = 0x8CD5;
    private static final int COLOR_ATTACHMENT = 0x8CE0;
    private static final int DEPTH_ATTACHMENT = 0x8D00;
    private static final int STENCIL_ATTACHMENT = 0x8D20;
    private static final int DEFAULT_STENCIL_BUFFER = 0x1802;
    private static final int RGBA4 = 0x8056;
    private static final int RGBA8 = 0x8058;
    private static final int DEPTH_COMPONENT16 = 0x81A5;
    private static final int DEPTH24_STENCIL8 = 0x88F0;
    private static final int STENCIL_INDEX8 = 0x8D48;
    private static final int RENDERBUFFER_STENCIL_SIZE = 0x8D55;
    private static final int ATTACHMENT_OBJECT_TYPE = 0x8CD0;
    private static final int ATTACHMENT_STENCIL_SIZE = 0x8217;

    private final Driver driver;
    private final Pbuffer pbuffer;
    private final List<Integer> framebuffers = new ArrayList<>();
    private int bound;

    Surfaces(Driver driver, Pbuffer pbuffer) {
        this.driver = driver;
        this.pbuffer = pbuffer;
    }

    /** Prefers the pbuffer. Mesa, for one, has no config with a stencil buffer and no depth buffer. */
    SurfaceFormat addFirst(SurfaceFormat wanted) {
        if (pbuffer.hasBuffersLike(wanted) || !driver.hasFramebuffers()) {
            framebuffers.add(0);
            return pbuffer.format();
        }
        return add(wanted);
    }

    SurfaceFormat add(SurfaceFormat wanted) {
        framebuffers.add(driver.generate("glGenFramebuffers"));
        bind(framebuffers.size() - 1);
        boolean es2 =
                driver.profile().api() == Profile.Api.GLES && driver.profile().major() == 2;
        attach(es2 ? RGBA4 : RGBA8, COLOR_ATTACHMENT);
        boolean stencil = wanted.stencilBits() > 0;
        SurfaceFormat format = attachBuffers(stencil, wanted.depth());
        if (!complete() && stencil && !wanted.depth()) {
            // A driver may support stencil only together with depth.
            format = attachBuffers(true, true);
        }
        if (!complete()) {
            throw new IllegalStateException("the driver cannot complete a framebuffer object for " + wanted);
        }
        return format;
    }

    private SurfaceFormat attachBuffers(boolean stencil, boolean depth) {
        if (stencil && depth && driver.hasPackedDepthStencil()) {
            attach(DEPTH24_STENCIL8, DEPTH_ATTACHMENT, STENCIL_ATTACHMENT);
        } else {
            if (depth) {
                attach(DEPTH_COMPONENT16, DEPTH_ATTACHMENT);
            }
            if (stencil) {
                attach(STENCIL_INDEX8, STENCIL_ATTACHMENT);
            }
        }
        int[] bits = new int[1];
        if (stencil) {
            callPV(RENDERBUFFER, RENDERBUFFER_STENCIL_SIZE, bits, driver.function("glGetRenderbufferParameteriv"));
        }
        return new SurfaceFormat(bits[0], depth);
    }

    private void attach(int storage, int... points) {
        int renderbuffer = driver.generate("glGenRenderbuffers");
        callV(RENDERBUFFER, renderbuffer, driver.function("glBindRenderbuffer"));
        callV(RENDERBUFFER, storage, pbuffer.width(), pbuffer.height(), driver.function("glRenderbufferStorage"));
        for (int point : points) {
            callV(FRAMEBUFFER, point, RENDERBUFFER, renderbuffer, driver.function("glFramebufferRenderbuffer"));
        }
    }

    private boolean complete() {
        return callI(FRAMEBUFFER, driver.function("glCheckFramebufferStatus")) == FRAMEBUFFER_COMPLETE;
    }

    void bind(int number) {
        bound = framebuffers.get(number);
        callV(FRAMEBUFFER, bound, driver.function("glBindFramebuffer"));
    }

    /** The core profile's STENCIL_BITS. To ask the size of an absent attachment is an error. */
    int stencilAttachmentSize() {
        return stencilAttachment(ATTACHMENT_OBJECT_TYPE) == 0 ? 0 : stencilAttachment(ATTACHMENT_STENCIL_SIZE);
    }

    private int stencilAttachment(int name) {
        int[] value = new int[1];
        int point = bound == 0 ? DEFAULT_STENCIL_BUFFER : STENCIL_ATTACHMENT;
        callPV(FRAMEBUFFER, point, name, value, driver.function("glGetFramebufferAttachmentParameteriv"));
        return value[0];
    }
}
