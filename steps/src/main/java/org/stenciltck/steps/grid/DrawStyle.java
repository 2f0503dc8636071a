package org.stenciltck.steps.grid;

import static org.stenciltck.spi.Gl.GL_CW;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stenciltck.calls.Spelling;
import org.stenciltck.model.result.Ids;

/**
 * One draw, apart from where it lands.
 *
 * @param turn of a polygon; other shapes ignore it
 * @param depth from 0, nearest, to 1
 */
public record DrawStyle(Shape shape, Turn turn, Colour colour, double depth) {
    public static final double USUAL_DEPTH = 0.5;

    private static final Pattern PHRASE =
            Pattern.compile("an? (?:(front-facing|back-facing|counter-clockwise|clockwise) )?(.+?)"
                    + "(?: in (black|white|red|green|blue|yellow|cyan|magenta))?(?: at depth (0\\.\\d+))?");

    /** The first two follow glFrontFace; the others are fixed. */
    public enum Turn {
        FRONT,
        BACK,
        COUNTER_CLOCKWISE,
        CLOCKWISE;

        String word() {
            return Ids.of(this) + (this == FRONT || this == BACK ? "-facing" : "");
        }

        public static Turn named(String word) {
            return Ids.find(Turn.class, Turn::word, word)
                    .orElseThrow(() -> new IllegalArgumentException(
                            "'" + word + "' is no facing. Use front-facing or back-facing."));
        }

        boolean clockwise(int frontWinding) {
            return this == CLOCKWISE || this == (frontWinding == GL_CW ? FRONT : BACK);
        }
    }

    public static DrawStyle of(Shape shape, Turn turn) {
        return new DrawStyle(shape, turn, Colour.WHITE, USUAL_DEPTH);
    }

    static DrawStyle polygon(Colour colour, double depth) {
        return new DrawStyle(Shape.POLYGON, Turn.FRONT, colour, depth);
    }

    /** Reads a phrase such as "a back-facing polygon in red at depth 0.25". */
    public static DrawStyle read(String phrase) {
        Matcher words = PHRASE.matcher(phrase);
        String noun = words.matches() ? words.group(2) : phrase;
        List<String> nouns = Stream.of(Shape.values()).map(each -> each.noun).toList();
        Shape shape = Ids.find(Shape.class, each -> each.noun, noun)
                .filter(each -> words.matches())
                .orElseThrow(() -> new IllegalArgumentException(
                        "The kit cannot draw '" + noun + "'." + Spelling.hint(noun, nouns)));
        return new DrawStyle(
                shape,
                words.group(1) == null ? Turn.FRONT : Turn.named(words.group(1)),
                Ids.find(Colour.class, Colour::word, String.valueOf(words.group(3)))
                        .orElse(Colour.WHITE),
                words.group(4) == null ? USUAL_DEPTH : Double.parseDouble(words.group(4)));
    }

    /** Returns the phrase that {@link #read} takes. */
    public String phrase() {
        return (shape == Shape.IMAGE ? "an " : "a ")
                + (shape.isPolygon() ? turn.word() + " " : "")
                + shape.noun
                + (colour == Colour.WHITE ? "" : " in " + colour.word())
                + (depth == USUAL_DEPTH ? "" : " at depth " + depth);
    }
}
