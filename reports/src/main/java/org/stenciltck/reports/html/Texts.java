package org.stenciltck.reports.html;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.stenciltck.calls.PlainText;

/** Words and numbers as the pages show them. */
final class Texts {
    /** U+2060, which takes no room and breaks no line. */
    private static final char WORD_JOINER = 0x2060;

    private Texts() {}

    /** As {@link PlainText#of}, but quick for ASCII, which nearly all of a report is. */
    static String printable(String untrusted) {
        for (int i = 0; i < untrusted.length(); i++) {
            char c = untrusted.charAt(i);
            if ((c < ' ' && c != '\n') || c > '~') {
                return PlainText.of(untrusted);
            }
        }
        return untrusted;
    }

    /**
     * Makes text safe in any of Allure's fields. Allure shows a message as HTML in one place and as text in another,
     * makes an unescaped link of a value that starts like an address, and exports names to spreadsheets. Escaping would
     * show in some of those places, so an invisible character breaks up each tag, entity, address and formula instead.
     */
    static String inert(String untrusted) {
        String text = printable(untrusted);
        StringBuilder inert = new StringBuilder(text.length());
        if (startsLikeFormula(text)) {
            inert.append(WORD_JOINER);
        }
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            char next = i + 1 < text.length() ? text.charAt(i + 1) : ' ';
            inert.append(c);
            if (((c == '<' || c == '&') && next != ' ' && next != '=') || (c == ':' && next == '/')) {
                inert.append(WORD_JOINER);
            }
        }
        return inert.toString();
    }

    private static boolean startsLikeFormula(String text) {
        return !text.isEmpty() && "=+-@\t".indexOf(text.charAt(0)) >= 0;
    }

    /** Keeps the start of a long text, and says how much is left out. */
    static String start(String text, int most) {
        return text.length() <= most
                ? text
                : text.substring(0, most) + "\n[" + count(text.length() - most, "more character") + " not shown]";
    }

    /** Keeps the end of a long text, and says how much is left out. */
    static String end(String text, int most) {
        int cut = text.length() - most;
        return cut <= 0 ? text : "[" + count(cut, "earlier character") + " not shown]\n" + text.substring(cut);
    }

    /** Returns, say, "1 case" or "1,024 cases". */
    static String count(long number, String noun) {
        StringBuilder text = new StringBuilder(Long.toString(number));
        for (int i = text.length() - 3; i > 0; i -= 3) {
            text.insert(i, ',');
        }
        return text.append(' ').append(noun).append(number == 1 ? "" : "s").toString();
    }

    /** Returns, say, "2026-03-01 14:05 UTC". */
    static String time(long millis) {
        LocalDateTime time = LocalDateTime.ofEpochSecond(millis / 60_000 * 60, 0, ZoneOffset.UTC);
        return time.toString().replace('T', ' ') + " UTC";
    }
}
