package org.stenciltck.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** Lines on their way out, as bytes. A sweep writes millions, so nothing here makes a string. */
final class LineBuilder {
    private static final byte[] DIGITS = "0123456789ABCDEF".getBytes(UTF_8);

    private byte[] bytes = new byte[4096];
    private int size;

    LineBuilder append(char c) {
        reserve(1);
        bytes[size++] = (byte) c;
        return this;
    }

    LineBuilder append(String text) {
        return append(text.getBytes(UTF_8));
    }

    LineBuilder append(byte[] word) {
        reserve(word.length);
        System.arraycopy(word, 0, bytes, size, word.length);
        size += word.length;
        return this;
    }

    LineBuilder decimal(long value) {
        if (value < 0) {
            append('-');
        }
        long rest = Math.abs(value);
        if (rest >= 10) {
            decimal(rest / 10);
        }
        return append((char) ('0' + rest % 10));
    }

    LineBuilder hex(int value) {
        reserve(10);
        bytes[size++] = '0';
        bytes[size++] = 'x';
        for (int shift = (31 - Integer.numberOfLeadingZeros(value | 1)) & ~3; shift >= 0; shift -= 4) {
            bytes[size++] = DIGITS[value >>> shift & 15];
        }
        return this;
    }

    /** Writes at most nine decimals and no exponent, which is exact for multiples of 1/512 and bounds the line. */
    LineBuilder coordinate(float value) {
        reserve(24);
        if (value < 0) {
            bytes[size++] = '-';
        }
        float magnitude = Math.abs(value);
        int whole = (int) magnitude;
        decimal(whole);
        // In binary fixed point, each multiplication by ten brings up the next digit.
        long fraction = (long) ((magnitude - whole) * 0x1p40);
        if (fraction != 0) {
            bytes[size++] = '.';
            for (int place = 0; place < 9 && fraction != 0; place++) {
                fraction *= 10;
                bytes[size++] = (byte) ('0' + (fraction >>> 40));
                fraction &= (1L << 40) - 1;
            }
        }
        return this;
    }

    /** Makes room for {@code count} bytes at the end, for the caller to fill in. Returns the array that holds them. */
    byte[] extend(int count) {
        reserve(count);
        size += count;
        return bytes;
    }

    int size() {
        return size;
    }

    void truncate(int newSize) {
        size = newSize;
    }

    /** Returns all that was written, and starts afresh. */
    byte[] take() {
        byte[] taken = Arrays.copyOf(bytes, size);
        size = 0;
        return taken;
    }

    private void reserve(int count) {
        if (size + count > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (size + count));
        }
    }
}
