package org.stenciltck.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.stenciltck.calls.PlainText;

/** The end of what a process has printed. Any thread may use it. */
final class OutputTail {
    private static final int BYTES_KEPT = 8192;

    private final byte[] kept = new byte[BYTES_KEPT];
    private int size;
    private long total;
    private long taken;

    synchronized void add(byte[] bytes, int from, int to) {
        int count = Math.min(to - from, BYTES_KEPT);
        int old = Math.min(size, BYTES_KEPT - count);
        System.arraycopy(kept, size - old, kept, 0, old);
        System.arraycopy(bytes, to - count, kept, old, count);
        size = old + count;
        total += to - from;
    }

    /** Returns what is new since the last time. */
    synchronized String take() {
        long fresh = total - taken;
        taken = total;
        if (fresh == 0) {
            return "";
        }
        return fresh > size ? "[" + (fresh - size) + " bytes left out]\n" + last(size) : last((int) fresh);
    }

    /** Returns all that is kept, taken or not. */
    synchronized String all() {
        return last(size);
    }

    private String last(int count) {
        return PlainText.of(new String(kept, size - count, count, UTF_8).replace("\r\n", "\n"));
    }
}
