package org.stenciltck.steps.annex;

import static org.stenciltck.spi.Gl.GL_CW;
import static org.stenciltck.spi.Gl.GL_POINTS;
import static org.stenciltck.spi.Gl.GL_TRIANGLES;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.reference.Box;
import org.stenciltck.reference.Surface;
import org.stenciltck.spi.ShaderEffects;
import org.stenciltck.steps.grid.DrawStyle;
import org.stenciltck.steps.grid.Geometry;

/** Draws rectangles of whole pixels, or of half ones. */
public final class Polygons {
    private static final Pattern AREA =
            Pattern.compile("the framebuffer|pixels? (\\d+)(?: to (\\d+))?|the (left|right) half of each pixel");
    private static final Pattern STYLE = Pattern.compile(
            "(?:points|a (?:(back-facing)|(transparent)|front-facing)? ?polygon)(?: at depth (0\\.\\d+))?(?: whose shader (.+))?");
    private static final Pattern EFFECT = Pattern.compile(
            "(writes depth) (0\\.\\d+)|(discards odd columns)|(tests early)|(exports) (-?\\d+) plus the column");
    private static final int BOXES_A_DRAW = Call.MOST_VERTICES / 6;

    /** Part of the width of each pixel. */
    private record Part(double left, double right) {
        static final Part WHOLE = new Part(0, 0);
    }

    private Polygons() {}

    /** Draws in white what a step says, such as "pixels 1 to 2" with "a back-facing polygon at depth 0.25". */
    public static void cover(AnnexContext gl, String area, String style) {
        Matcher where = matching(AREA, area, "'the framebuffer', 'pixels 1 to 2' or 'the left half of each pixel'");
        Matcher how = matching(STYLE, style, "'a back-facing polygon at depth 0.25 whose shader tests early'");
        Surface target = gl.model.surface;
        List<Box> boxes = where.group(1) != null
                ? numbered(target, where.group(1), Objects.toString(where.group(2), where.group(1)))
                : where.group(3) == null
                        ? List.of(target.whole())
                        : IntStream.range(0, target.width)
                                .mapToObj(column -> new Box(column, 0, 1, target.height))
                                .toList();
        Part part = where.group(3) == null
                ? Part.WHOLE
                : where.group(3).equals("left") ? new Part(0, 0.5) : new Part(0.5, 0);
        double depth = how.group(3) == null ? DrawStyle.USUAL_DEPTH : Double.parseDouble(how.group(3));
        int mode = style.startsWith("points") ? GL_POINTS : GL_TRIANGLES;
        Call head = how.group(4) != null
                ? shaded(mode, how.group(4))
                : (how.group(2) == null ? Command.DRAW : Command.DRAW_TRANSPARENT).with(mode, 0xFFFFFF);
        if (mode == GL_TRIANGLES) {
            draw(gl, head, boxes, part, how.group(1) != null, depth);
            return;
        }
        for (Box box : boxes) {
            for (int i = 0; i < box.width() * box.height(); i++) {
                int column = box.x() + i % box.width();
                int row = box.y() + i / box.width();
                gl.send(Geometry.withVertices(head, AnnexContext.PIXELS, depth, column + 0.5, row + 0.5));
            }
        }
    }

    private static Matcher matching(Pattern pattern, String text, String example) {
        Matcher words = pattern.matcher(text);
        if (!words.matches()) {
            throw new IllegalArgumentException("The kit cannot read '" + text + "'. Write, for one, " + example + ".");
        }
        return words;
    }

    /** Pixels are numbered from 1 in reading order, as cells are. */
    private static List<Box> numbered(Surface target, String first, String last) {
        if (Integer.parseInt(first) < 1 || Integer.parseInt(last) > target.width * target.height) {
            throw new IllegalArgumentException("The framebuffer has pixels 1 to " + target.width * target.height + ".");
        }
        return IntStream.range(Integer.parseInt(first) - 1, Integer.parseInt(last))
                .mapToObj(i -> new Box(i % target.width, target.height - 1 - i / target.width, 1, 1))
                .toList();
    }

    /** Returns a draw with the shader that the phrase describes, without its vertices. */
    private static Call shaded(int mode, String phrase) {
        int effects = 0;
        float depth = 0;
        int ref = 0;
        for (String part : phrase.split(", | and ", -1)) {
            Matcher effect = matching(
                    EFFECT,
                    part,
                    "'writes depth 0.25', 'discards odd columns', 'tests early' or 'exports 5 plus the column'");
            if (effect.group(1) != null) {
                effects |= ShaderEffects.WRITES_DEPTH;
                depth = Float.parseFloat(effect.group(2));
            } else if (effect.group(5) != null) {
                effects |= ShaderEffects.EXPORTS_REF;
                ref = Integer.parseInt(effect.group(6));
            } else {
                effects |= effect.group(3) != null ? ShaderEffects.DISCARDS : ShaderEffects.EARLY_TESTS;
            }
        }
        return Command.DRAW_SHADED.with(mode, 0xFFFFFF, effects, Float.floatToIntBits(depth), ref);
    }

    static void draw(AnnexContext gl, int rgb, List<Box> boxes, double depth) {
        draw(gl, Command.DRAW.with(GL_TRIANGLES, rgb), boxes, false, depth);
    }

    /** Takes a draw without its vertices. */
    static void draw(AnnexContext gl, Call head, List<Box> boxes, boolean facesBack, double depth) {
        draw(gl, head, boxes, Part.WHOLE, facesBack, depth);
    }

    private static void draw(AnnexContext gl, Call head, List<Box> boxes, Part part, boolean facesBack, double depth) {
        boolean clockwise = facesBack != (gl.model.frontWinding == GL_CW);
        for (int first = 0; first < boxes.size(); first += BOXES_A_DRAW) {
            double[] xy = boxes.stream()
                    .skip(first)
                    .limit(BOXES_A_DRAW)
                    .map(box -> Geometry.corners(
                            box.x() + part.left(),
                            box.y(),
                            box.x() + box.width() - part.right(),
                            box.y() + box.height(),
                            clockwise))
                    .flatMapToDouble(DoubleStream::of)
                    .toArray();
            gl.send(Geometry.withVertices(head, AnnexContext.PIXELS, depth, xy));
        }
    }
}
