package org.stenciltck.faults;

import static org.stenciltck.spi.Gl.GL_STENCIL_BACK_FAIL;
import static org.stenciltck.spi.Gl.GL_STENCIL_BACK_FUNC;
import static org.stenciltck.spi.Gl.GL_STENCIL_BACK_PASS_DEPTH_FAIL;
import static org.stenciltck.spi.Gl.GL_STENCIL_BACK_PASS_DEPTH_PASS;
import static org.stenciltck.spi.Gl.GL_STENCIL_BACK_REF;
import static org.stenciltck.spi.Gl.GL_STENCIL_BACK_VALUE_MASK;
import static org.stenciltck.spi.Gl.GL_STENCIL_BACK_WRITEMASK;
import static org.stenciltck.spi.Gl.GL_STENCIL_FAIL;
import static org.stenciltck.spi.Gl.GL_STENCIL_FUNC;
import static org.stenciltck.spi.Gl.GL_STENCIL_PASS_DEPTH_FAIL;
import static org.stenciltck.spi.Gl.GL_STENCIL_PASS_DEPTH_PASS;
import static org.stenciltck.spi.Gl.GL_STENCIL_REF;
import static org.stenciltck.spi.Gl.GL_STENCIL_VALUE_MASK;
import static org.stenciltck.spi.Gl.GL_STENCIL_WRITEMASK;

import org.stenciltck.reference.Side;

/** One of the seven values in a set of stencil state, for faults that come in a family of one for each. */
enum Field {
    FUNC("func", GL_STENCIL_FUNC, GL_STENCIL_BACK_FUNC),
    REF("ref", GL_STENCIL_REF, GL_STENCIL_BACK_REF),
    VALUE_MASK("value-mask", GL_STENCIL_VALUE_MASK, GL_STENCIL_BACK_VALUE_MASK),
    SFAIL("sfail", GL_STENCIL_FAIL, GL_STENCIL_BACK_FAIL),
    DPFAIL("dpfail", GL_STENCIL_PASS_DEPTH_FAIL, GL_STENCIL_BACK_PASS_DEPTH_FAIL),
    DPPASS("dppass", GL_STENCIL_PASS_DEPTH_PASS, GL_STENCIL_BACK_PASS_DEPTH_PASS),
    WRITE_MASK("write-mask", GL_STENCIL_WRITEMASK, GL_STENCIL_BACK_WRITEMASK);

    final String id;
    final String words;
    final int frontQuery;
    final int backQuery;

    Field(String id, int frontQuery, int backQuery) {
        this.id = id;
        this.words = id.replace('-', ' ');
        this.frontQuery = frontQuery;
        this.backQuery = backQuery;
    }

    boolean isReadBy(int query) {
        return query == frontQuery || query == backQuery;
    }

    /** Returns {@code into}, with this one field taken from {@code from}. */
    Side copy(Side from, Side into) {
        return new Side(
                (this == FUNC ? from : into).func(),
                (this == REF ? from : into).ref(),
                (this == VALUE_MASK ? from : into).valueMask(),
                (this == SFAIL ? from : into).sfail(),
                (this == DPFAIL ? from : into).dpfail(),
                (this == DPPASS ? from : into).dppass(),
                (this == WRITE_MASK ? from : into).writeMask());
    }
}
