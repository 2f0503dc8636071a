package org.stenciltck.reports.html;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;

/** Builds HTML or SVG. Tags and attribute names are the kit's own; every text and attribute value is escaped. */
final class Html {
    private final StringBuilder markup = new StringBuilder();
    private final Deque<String> openTags = new ArrayDeque<>();

    /**
     * Opens an element.
     *
     * @param selector a tag with its classes, such as {@code div.card.wide}
     * @param attributes names and values in turn
     */
    Html open(String selector, String... attributes) {
        int dot = selector.indexOf('.');
        String tag = dot < 0 ? selector : selector.substring(0, dot);
        markup.append('<').append(tag);
        if (dot >= 0) {
            attribute("class", selector.substring(dot + 1).replace('.', ' '));
        }
        for (int i = 0; i < attributes.length; i += 2) {
            attribute(attributes[i], attributes[i + 1]);
        }
        markup.append('>');
        openTags.push(tag);
        return this;
    }

    Html close() {
        markup.append("</").append(openTags.pop()).append('>');
        return this;
    }

    /** Adds a whole element that holds only text. */
    Html add(String selector, String text, String... attributes) {
        return open(selector, attributes).text(text).close();
    }

    Html add(Html finished) {
        markup.append(finished);
        return this;
    }

    Html text(String untrusted) {
        String text = Texts.printable(untrusted);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '<' -> markup.append("&lt;");
                case '>' -> markup.append("&gt;");
                case '&' -> markup.append("&amp;");
                case '"' -> markup.append("&quot;");
                default -> markup.append(c);
            }
        }
        return this;
    }

    /** Adds a feature file's prose: paragraphs between empty lines, with code in backticks. */
    Html prose(String prose) {
        String rest = prose.strip();
        while (!rest.isEmpty()) {
            int gap = rest.indexOf("\n\n");
            int end = gap < 0 ? rest.length() : gap;
            open("p").sentence(rest.substring(0, end)).close();
            rest = rest.substring(end).strip();
        }
        return this;
    }

    /** Adds text with code in backticks. A backtick without a partner stays as it is. */
    Html sentence(String sentence) {
        String[] parts = sentence.split("`", -1);
        for (int i = 0; i < parts.length; i++) {
            if (i % 2 == 0) {
                text(parts[i]);
            } else if (i < parts.length - 1) {
                add("code", parts[i]);
            } else {
                text("`").text(parts[i]);
            }
        }
        return this;
    }

    /** Adds a table with a name and a value in each row. */
    Html facts(Map<String, String> facts) {
        open("table.facts");
        facts.forEach(
                (name, value) -> open("tr").add("th", name).add("td", value).close());
        return close();
    }

    private void attribute(String name, String value) {
        markup.append(' ').append(name).append("=\"");
        text(value);
        markup.append('"');
    }

    @Override
    public String toString() {
        if (!openTags.isEmpty()) {
            throw new IllegalStateException("not closed: " + openTags);
        }
        return markup.toString();
    }
}
