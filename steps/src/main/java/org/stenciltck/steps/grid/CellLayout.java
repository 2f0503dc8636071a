package org.stenciltck.steps.grid;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;

/**
 * A surface seen as cells, numbered from 0 in reading order.
 *
 * @param pitch the pixels across a cell. A roomy cell is read at one pixel, two or more away from every edge drawn, so
 *     that rasterisation rules have no say. A dense cell is one pixel.
 */
public record CellLayout(int columns, int rows, int pitch) {
    public static final int ROOMY = 8;
    public static final int MOST_PIXELS_ACROSS = 256;
    static final int SAMPLE_X = 5;
    static final int SAMPLE_Y = 2;

    public CellLayout {
        int most = MOST_PIXELS_ACROSS / pitch;
        if (columns < 1 || rows < 1 || columns > most || rows > most) {
            throw new IllegalArgumentException(
                    "A grid has 1 to " + most + " cells each way, not " + columns + " by " + rows + ".");
        }
    }

    public static CellLayout roomy(int columns, int rows) {
        return new CellLayout(columns, rows, ROOMY);
    }

    public boolean dense() {
        return pitch == 1;
    }

    public int cells() {
        return columns * rows;
    }

    /** Turns a cell's number in a scenario, which counts from 1, into its index. */
    public int cell(int number) {
        if (number < 1 || number > cells()) {
            throw new IllegalArgumentException(
                    "There is no cell " + number + "; the buffer has cells 1 to " + cells() + ".");
        }
        return number - 1;
    }

    public int[] allCells() {
        return IntStream.range(0, cells()).toArray();
    }

    public int width() {
        return powerOfTwo(columns * pitch);
    }

    public int height() {
        return powerOfTwo(rows * pitch);
    }

    int left(int cell) {
        return cell % columns * pitch;
    }

    int bottom(int cell) {
        return (rows - 1 - cell / columns) * pitch;
    }

    /** Returns the index of the pixel that stands for a cell. */
    public int sample(int cell) {
        return dense()
                ? bottom(cell) * width() + left(cell)
                : (bottom(cell) + SAMPLE_Y) * width() + left(cell) + SAMPLE_X;
    }

    public static boolean isRoomySample(int pixel, int width) {
        return pixel % ROOMY == SAMPLE_X && pixel / width % ROOMY == SAMPLE_Y;
    }

    public int[] samples(int[] pixels) {
        int[] values = new int[cells()];
        for (int first = 0; first < values.length; first += columns) {
            int pixel = sample(first);
            if (dense()) {
                System.arraycopy(pixels, pixel, values, first, columns);
                continue;
            }
            for (int column = 0; column < columns; column++) {
                values[first + column] = pixels[pixel + column * pitch];
            }
        }
        return values;
    }

    /** Returns the scissor call for the rectangle that has these two cells at opposite corners. */
    public Call scissor(int one, int other) {
        return Command.SCISSOR.with(
                Math.min(left(one), left(other)),
                Math.min(bottom(one), bottom(other)),
                Math.abs(left(one) - left(other)) + pitch,
                Math.abs(bottom(one) - bottom(other)) + pitch);
    }

    public List<List<Integer>> asRows(int[] values) {
        return IntStream.range(0, rows)
                .mapToObj(row -> Arrays.stream(values, row * columns, (row + 1) * columns)
                        .boxed()
                        .toList())
                .toList();
    }

    private static int powerOfTwo(int atLeast) {
        return Math.max(ROOMY, Integer.highestOneBit(2 * atLeast - 1));
    }
}
