package org.stenciltck.calls;

import java.math.BigInteger;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Whole numbers as programmers and spreadsheets write them. */
public final class Numbers {
    private static final Pattern LITERAL = Pattern.compile(
            "([-+~]?)\\s*(?:0x([0-9a-f]{1,32})|0b([01]{1,64})|([0-9]{1,32})(?:[.,]0{1,2}|[.,]0{4,32})?)(?:u?l{0,2}|l{1,2}u)",
            Pattern.CASE_INSENSITIVE);

    private Numbers() {}

    /**
     * Reads {@code 255}, {@code -1}, {@code 255.0}, {@code 0xFF}, {@code 0xFFu}, {@code 0b1111} or {@code ~0}. Not
     * {@code 1.000}, which is a thousand in half the world.
     *
     * @return nothing unless the text is such a number, and fits 32 bits, signed or unsigned
     */
    public static OptionalLong parse(String text) {
        Matcher literal = LITERAL.matcher(text.strip());
        if (!literal.matches()) {
            return OptionalLong.empty();
        }
        BigInteger digits = literal.group(2) != null
                ? new BigInteger(literal.group(2), 16)
                : literal.group(3) != null ? new BigInteger(literal.group(3), 2) : new BigInteger(literal.group(4));
        if (digits.bitLength() > Integer.SIZE) {
            return OptionalLong.empty();
        }
        long value = switch (literal.group(1)) {
            case "-" -> -digits.longValue();
            case "~" -> ~digits.intValue();
            default -> digits.longValue();
        };
        return value < Integer.MIN_VALUE ? OptionalLong.empty() : OptionalLong.of(value);
    }

    /** Writes the 32 bits as an unsigned hexadecimal number of at least two digits, such as {@code 0x0F}. */
    public static String hex(int value) {
        String digits = Integer.toHexString(value).toUpperCase(Locale.ROOT);
        return (digits.length() == 1 ? "0x0" : "0x") + digits;
    }
}
