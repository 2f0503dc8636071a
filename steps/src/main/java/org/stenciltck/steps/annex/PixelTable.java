package org.stenciltck.steps.annex;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stenciltck.reference.Box;
import org.stenciltck.steps.check.BufferChecks;

/** A value for each pixel of a rectangle at the bottom left corner of an image, the bottom row first. */
record PixelTable<T>(int width, List<T> pixels) {
    /** Takes the rows of a scenario's table, the top one first. */
    static <T> PixelTable<T> read(List<List<String>> rows, Function<String, T> cell) {
        List<T> pixels = new ArrayList<>();
        for (int row = rows.size() - 1; row >= 0; row--) {
            rows.get(row).forEach(text -> pixels.add(cell.apply(Objects.toString(text, ""))));
        }
        return new PixelTable<>(rows.get(0).size(), pixels);
    }

    static <T> PixelTable<T> of(int width, int height, BiFunction<Integer, Integer, T> pixel) {
        return new PixelTable<>(
                width,
                IntStream.range(0, width * height)
                        .mapToObj(i -> pixel.apply(i % width, i / width))
                        .toList());
    }

    int height() {
        return pixels.size() / width;
    }

    T at(int column, int row) {
        return pixels.get(row * width + column);
    }

    /** Returns where a pixel stands in the reply to a read. */
    int inReply(int pixel) {
        return pixel / width * AnnexContext.SIZE + pixel % width;
    }

    String place(int pixel) {
        return "pixel (" + pixel % width + ", " + pixel / width + ")";
    }

    Box box(int pixel) {
        return new Box(pixel % width, pixel / width, 1, 1);
    }

    /** Returns the rows, the top one first. */
    <R> List<List<R>> rows(Function<T, R> cell) {
        return IntStream.range(0, height())
                .map(row -> (height() - 1 - row) * width)
                .mapToObj(first ->
                        pixels.subList(first, first + width).stream().map(cell).toList())
                .toList();
    }

    String text(String caption, Function<T, String> cell) {
        return BufferChecks.table("%-9s".formatted(caption), rows(cell), "%-3s"::formatted);
    }
}
