package com.example.tinygl;

import java.util.function.IntConsumer;

/** A triangle whose corners are in pixels from the bottom left. */
record Triangle(Point a, Point b, Point c) {
    record Point(double x, double y) {}

    /** Gives the number of each pixel whose centre is inside, on a surface of this width. */
    void fill(int width, IntConsumer pixels) {
        int left = (int) Math.min(a.x, Math.min(b.x, c.x));
        int bottom = (int) Math.min(a.y, Math.min(b.y, c.y));
        double right = Math.max(a.x, Math.max(b.x, c.x));
        double top = Math.max(a.y, Math.max(b.y, c.y));
        for (int row = bottom; row < top; row++) {
            for (int column = left; column < right; column++) {
                if (covers(column + 0.5, row + 0.5)) {
                    pixels.accept(row * width + column);
                }
            }
        }
    }

    /** A point is inside when a ray from it to the right crosses one edge. Neighbours then share no pixel. */
    private boolean covers(double x, double y) {
        return crosses(a, b, x, y) ^ crosses(b, c, x, y) ^ crosses(c, a, x, y);
    }

    private static boolean crosses(Point low, Point high, double x, double y) {
        if (low.y > high.y) {
            return crosses(high, low, x, y);
        }
        return low.y <= y && y < high.y && (x - low.x) * (high.y - low.y) < (y - low.y) * (high.x - low.x);
    }
}
