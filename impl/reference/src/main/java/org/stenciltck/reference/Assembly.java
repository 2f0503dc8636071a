package org.stenciltck.reference;

import static org.stenciltck.spi.Gl.GL_LINES;
import static org.stenciltck.spi.Gl.GL_LINE_LOOP;
import static org.stenciltck.spi.Gl.GL_LINE_STRIP;
import static org.stenciltck.spi.Gl.GL_POINTS;
import static org.stenciltck.spi.Gl.GL_TRIANGLES;
import static org.stenciltck.spi.Gl.GL_TRIANGLE_FAN;
import static org.stenciltck.spi.Gl.GL_TRIANGLE_STRIP;

import java.util.ArrayList;
import java.util.List;

/** Groups the vertices of a draw into points, lines and triangles. */
final class Assembly {
    private Assembly() {}

    static <V> List<List<V>> primitives(int mode, List<V> v) {
        List<List<V>> primitives = new ArrayList<>();
        for (int i = 0; i < v.size(); i++) {
            boolean odd = i % 2 == 1;
            if (mode == GL_POINTS) {
                primitives.add(List.of(v.get(i)));
            } else if (mode == GL_LINES ? odd : mode == GL_LINE_STRIP && i > 0) {
                primitives.add(List.of(v.get(i - 1), v.get(i)));
            } else if (mode == GL_LINE_LOOP) {
                primitives.add(List.of(v.get(i), v.get((i + 1) % v.size())));
            } else if (mode == GL_TRIANGLES && i % 3 == 2) {
                primitives.add(v.subList(i - 2, i + 1));
            } else if ((mode == GL_TRIANGLE_FAN || mode == GL_TRIANGLE_STRIP) && i > 1) {
                boolean fan = mode == GL_TRIANGLE_FAN;
                V oldest = v.get(fan ? 0 : i - 2);
                // Every other triangle of a strip is turned over, so that a flat strip faces one way.
                primitives.add(
                        odd && !fan
                                ? List.of(v.get(i - 1), oldest, v.get(i))
                                : List.of(oldest, v.get(i - 1), v.get(i)));
            }
        }
        return primitives;
    }
}
