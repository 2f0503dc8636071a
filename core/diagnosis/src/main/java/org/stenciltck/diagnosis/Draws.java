package org.stenciltck.diagnosis;

import static org.stenciltck.spi.Gl.GL_CCW;
import static org.stenciltck.spi.Gl.GL_CW;
import static org.stenciltck.spi.Gl.GL_LINES;
import static org.stenciltck.spi.Gl.GL_POINTS;
import static org.stenciltck.spi.Gl.GL_TRIANGLES;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;

/** The geometry of calls: what they cover, and how they look from one cell of the surface. */
final class Draws {
    /** The pixels across a cell. Its sample is well inside every shape that the kit draws on it. */
    static final int CELL = 8;

    private static final int MOST_TRIANGLES_LEFT_OUT = 8;
    private static final int SAMPLE_X = 5;
    private static final int SAMPLE_Y = 2;
    static final int SAMPLE = SAMPLE_Y * CELL + SAMPLE_X;

    /** Covers the sample of a surface that is one cell. */
    static final Call TRIANGLE = of(Command.DRAW, GL_TRIANGLES, 0xFFFFFF, 0, -1, -1, 1, -1, 1, 1);

    private static final Set<Command> CLEARS =
            EnumSet.of(Command.CLEAR, Command.CLEAR_BUFFER_IV, Command.CLEAR_BUFFER_FI);

    private Draws() {}

    static boolean isDraw(Call call) {
        return call.command().takesVertices() || isRectangle(call);
    }

    static boolean isPolygon(Call call) {
        return call.command().takesVertices() && call.argument(0) >= GL_TRIANGLES;
    }

    static boolean isStripOrFan(Call call) {
        return isPolygon(call) && call.argument(0) != GL_TRIANGLES;
    }

    static boolean isRectangle(Call call) {
        return call.command() == Command.DRAW_PIXELS || call.command() == Command.BITMAP;
    }

    static boolean changesPixels(Call call) {
        return isDraw(call) || isClear(call) || AnnexVariations.movesValues(call);
    }

    static boolean isClear(Call call) {
        return CLEARS.contains(call.command());
    }

    static Call of(Command command, int mode, int rgb, float z, float... xy) {
        IntStream.Builder arguments = IntStream.builder().add(mode).add(rgb);
        for (int i = 0; i < xy.length; i += 2) {
            arguments
                    .add(Float.floatToIntBits(xy[i]))
                    .add(Float.floatToIntBits(xy[i + 1]))
                    .add(Float.floatToIntBits(z));
        }
        return command.with(arguments.build().toArray());
    }

    /** Returns whether any triangle of a draw runs clockwise. */
    static boolean isClockwise(Call call) {
        return windings(call).contains(GL_CW);
    }

    /** Returns the ways that a draw's triangles run. Of a strip or a fan, only the first counts. */
    static Set<Integer> windings(Call call) {
        Set<Integer> windings = new HashSet<>();
        float[] v = isPolygon(call) ? call.vertices() : new float[0];
        int stride = call.size() > 0 && call.argument(0) == GL_TRIANGLES ? 9 : v.length + 1;
        for (int i = 0; i + 8 < v.length; i += stride) {
            boolean clockwise = (v[i + 3] - v[i]) * (v[i + 7] - v[i + 1]) < (v[i + 4] - v[i + 1]) * (v[i + 6] - v[i]);
            windings.add(clockwise ? GL_CW : GL_CCW);
        }
        return windings;
    }

    /** Returns draws of a triangle each way round, a line and a point, that stand in for a draw on the read pixel. */
    static List<Call> shapes(Experiment experiment, Call draw) {
        int rgb = draw.argument(isRectangle(draw) ? 4 : 1);
        float z = isRectangle(draw) ? 0 : draw.vertices()[2];
        Command command = isRectangle(draw) ? Command.DRAW : draw.command();
        Window cell = new Window(experiment);
        return List.of(
                of(command, GL_TRIANGLES, rgb, z, cell.place(0, 0, CELL, 0, CELL, CELL)),
                of(command, GL_TRIANGLES, rgb, z, cell.place(0, 0, CELL, CELL, CELL, 0)),
                of(command, GL_LINES, rgb, z, cell.place(1.5f, 2.5f, 7.5f, 2.5f)),
                of(command, GL_POINTS, rgb, z, cell.place(5.5f, 2.5f)));
    }

    /** Returns the draw without each of its triangles in turn, if it has a few. */
    static List<Call> lackingOneTriangle(Call draw) {
        int count = triangles(draw);
        return IntStream.range(0, count > 2 && count <= MOST_TRIANGLES_LEFT_OUT ? count : 0)
                .mapToObj(left -> withTriangles(draw, triangle -> triangle != left))
                .toList();
    }

    /** Returns a draw for each separate triangle of a call, or else the call. */
    static List<Call> eachTriangle(Call call) {
        return IntStream.range(0, Math.max(1, triangles(call)))
                .mapToObj(kept -> triangles(call) == 0 ? call : withTriangles(call, triangle -> triangle == kept))
                .toList();
    }

    private static int triangles(Call call) {
        return isPolygon(call) && !isStripOrFan(call) ? call.vertices().length / 9 : 0;
    }

    private static Call withTriangles(Call draw, IntPredicate kept) {
        int first = draw.size() - draw.vertices().length;
        return draw.command()
                .with(IntStream.range(0, draw.size())
                        .filter(i -> i < first || kept.test((i - first) / 9))
                        .map(draw::argument)
                        .toArray());
    }

    /** Returns a draw of the same kind in a corner of the read pixel's cell, well away from that pixel. */
    static Call aside(Experiment experiment, Call draw) {
        Window cell = new Window(experiment);
        if (isRectangle(draw)) {
            return draw.command().with(Math.max(0, cell.left), Math.max(0, cell.bottom) + 5, 3, 3, draw.argument(4));
        }
        float[] xy = !isPolygon(draw)
                ? (draw.argument(0) == GL_POINTS ? cell.place(1.5f, 6.5f) : cell.place(0.5f, 6.5f, 2.5f, 6.5f))
                : isClockwise(draw) ? cell.place(0, 5, 3, CELL, 3, 5) : cell.place(0, 5, 3, 5, 3, CELL);
        int mode = xy.length == 2 ? GL_POINTS : xy.length == 4 ? GL_LINES : GL_TRIANGLES;
        return of(draw.command(), mode, draw.argument(1), draw.vertices()[2], xy);
    }

    /** Returns the experiment without the primitives that miss the read pixel's cell; if cropped, on that cell alone. */
    static Experiment aroundPixel(Experiment experiment, boolean cropped) {
        Window cell = new Window(experiment);
        List<Call> calls = experiment.calls().stream()
                .flatMap(call -> cell.view(call, cropped).stream())
                .toList();
        return new Experiment(
                calls,
                experiment.read(),
                cropped && experiment.readsPicture() ? SAMPLE : experiment.index(),
                experiment.probedBits());
    }

    /** An annex moves values between pixels, so its calls stay whole. */
    static Experiment onOneCell(Experiment experiment) {
        return experiment.isOfAnnex() ? experiment : aroundPixel(experiment, true);
    }

    /** Returns the experiment with each draw that misses the read pixel's cell moved onto it. */
    static Experiment gathered(Experiment experiment) {
        Window cell = new Window(experiment);
        return experiment.with(experiment.calls().stream()
                .map(call -> {
                    if (!isDraw(call) || cell.view(call, false).isPresent()) {
                        return call;
                    } else if (isRectangle(call)) {
                        return call.command()
                                .with(Math.max(0, cell.left), Math.max(0, cell.bottom), CELL, CELL, call.argument(4));
                    }
                    int shape = isPolygon(call) ? (isClockwise(call) ? 1 : 0) : call.argument(0) == GL_POINTS ? 3 : 2;
                    return shapes(experiment, call).get(shape);
                })
                .toList());
    }

    /** The cell whose sample is the pixel that is read. */
    private record Window(int left, int bottom, int width, int height) {
        Window(Experiment e) {
            this(
                    e.readsPicture() ? e.index() % e.width() - SAMPLE_X : 0,
                    e.readsPicture() ? e.index() / e.width() - SAMPLE_Y : 0,
                    e.width(),
                    e.height());
        }

        /** Turns pixels of the cell into the surface's device coordinates. */
        float[] place(float... xy) {
            float[] placed = new float[xy.length];
            for (int i = 0; i < xy.length; i += 2) {
                placed[i] = clamp((left + xy[i]) * 2 / width - 1);
                placed[i + 1] = clamp((bottom + xy[i + 1]) * 2 / height - 1);
            }
            return placed;
        }

        private static float clamp(float coordinate) {
            return Math.max(-1, Math.min(1, coordinate));
        }

        Optional<Call> view(Call call, boolean cropped) {
            if (call.command().takesVertices()) {
                return primitives(call, cropped);
            }
            int[] a = call.arguments();
            if (call.command() == Command.OPEN) {
                Arrays.fill(a, 0, 2, CELL);
            } else if (call.command() == Command.SCISSOR || isRectangle(call)) {
                for (int axis = 0; axis < 2; axis++) {
                    long from = (long) a[axis] - (axis == 0 ? left : bottom);
                    a[axis] = (int) Math.max(0, Math.min(CELL, from));
                    a[axis + 2] = (int) Math.max(0, Math.min(CELL, from + a[axis + 2]) - a[axis]);
                }
            }
            return Optional.of(cropped ? call.command().with(a) : call)
                    .filter(kept -> !isRectangle(call) || a[2] * a[3] > 0);
        }

        private Optional<Call> primitives(Call call, boolean cropped) {
            float[] xyz = call.vertices();
            int mode = call.argument(0);
            int size = mode == GL_POINTS ? 3 : mode == GL_LINES ? 6 : mode == GL_TRIANGLES ? 9 : xyz.length;
            float[] inCell = new float[xyz.length];
            for (int i = 0; i < xyz.length; i += 3) {
                inCell[i] = clamp(((xyz[i] + 1) * width / 2 - left) * 2 / CELL - 1);
                inCell[i + 1] = clamp(((xyz[i + 1] + 1) * height / 2 - bottom) * 2 / CELL - 1);
                inCell[i + 2] = xyz[i + 2];
            }
            IntStream.Builder kept = IntStream.builder().add(mode).add(call.argument(1));
            for (int first = 0; first + size <= xyz.length; first += size) {
                if (reachesCell(inCell, first, size) && reachesCell(inCell, first + 1, size)) {
                    IntStream.range(first, first + size)
                            .forEach(i -> kept.add(Float.floatToIntBits(cropped ? inCell[i] : xyz[i])));
                }
            }
            return Optional.of(call.command().with(kept.build().toArray())).filter(draw -> draw.size() > 2);
        }

        /** Along one axis, a primitive that misses the cell is pressed flat against one side of it. */
        private static boolean reachesCell(float[] inCell, int first, int size) {
            return IntStream.range(0, size / 3)
                    .anyMatch(i -> Math.abs(inCell[first + 3 * i]) < 1 || inCell[first + 3 * i] != inCell[first]);
        }
    }
}
