package org.stenciltck.steps.grid;

import static org.stenciltck.calls.Expectation.LIT;

import java.util.Arrays;
import java.util.List;
import org.stenciltck.model.result.Evidence;
import org.stenciltck.model.result.Picture;

/**
 * The colour or the stencil value of each cell, as read at one moment.
 *
 * @param calls those up to each read; a probe has one read for each bit
 */
@SuppressWarnings("ArrayRecordComponent") // A sweep reads millions of values, and no one compares two snapshots.
public record Snapshot(CellLayout grid, Picture.Kind kind, int[] values, List<List<String>> calls, boolean probed) {
    public int at(int cell) {
        return values[cell];
    }

    /** Returns whether the cells from this one on have these values. */
    public boolean holds(int firstCell, int[] expected) {
        return Arrays.equals(values, firstCell, firstCell + expected.length, expected, 0, expected.length);
    }

    @Override
    public int[] values() {
        return values.clone();
    }

    /** Names a stencil value, or what a colour says about a fragment. */
    public String word(int value) {
        if (kind == Picture.Kind.STENCIL) {
            return Integer.toString(value);
        }
        Colour colour = Colour.of(value);
        return colour == Colour.BLACK ? "not drawn" : colour == Colour.WHITE ? "drawn" : colour.word();
    }

    public Picture picture(String caption) {
        return new Picture(caption, kind, grid.asRows(values));
    }

    /** Shows that a cell is wrong.  */
    public Evidence evidence(int[] expected, int cell) {
        List<Picture> pictures = grid.dense()
                ? List.of()
                : List.of(new Picture("expected", kind, grid.asRows(expected)), picture("actual"));
        int pixel = grid.sample(cell);
        String where = " at pixel (" + pixel % grid.width() + ", " + pixel / grid.width() + ")";
        int right = expected[cell];
        int read = probed ? Math.min(Integer.numberOfTrailingZeros(right ^ values[cell]), calls.size() - 1) : 0;
        Evidence.Check check;
        if (probed) {
            String what = "the colour that shows bit " + read + " of the stencil value" + where;
            check = new Evidence.Check(what, pixel, LIT, (right >> read & 1) * LIT);
        } else if (kind == Picture.Kind.COLOR) {
            check = new Evidence.Check("the colour" + where, pixel, LIT, right & LIT);
        } else {
            check = new Evidence.Check("the stencil value" + where, pixel, ~0, right);
        }
        return new Evidence(pictures, calls.get(read), check);
    }
}
