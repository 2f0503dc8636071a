package org.stenciltck.reference;

/** A position in pixels, from the bottom left corner of the surface. */
public record Vertex(double x, double y) {
    Vertex minus(Vertex origin) {
        return new Vertex(x - origin.x, y - origin.y);
    }
}
