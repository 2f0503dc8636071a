package org.stenciltck.faults;

import static org.stenciltck.spi.Gl.GL_BACK;
import static org.stenciltck.spi.Gl.GL_FRONT;
import static org.stenciltck.spi.Gl.GL_FRONT_AND_BACK;
import static org.stenciltck.spi.Gl.GL_INVALID_ENUM;
import static org.stenciltck.spi.Gl.GL_INVALID_VALUE;
import static org.stenciltck.spi.Gl.GL_INVERT;
import static org.stenciltck.spi.Gl.GL_NEVER;
import static org.stenciltck.spi.Gl.GL_NO_ERROR;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.stenciltck.reference.Action;
import org.stenciltck.reference.Comparison;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Side;

/** An error is missed, raised without cause, or kept wrongly. */
final class ErrorFaults {
    private ErrorFaults() {}

    static List<Fault> all() {
        List<Fault> faults = new ArrayList<>();
        missedErrors(faults);
        beginEnd(faults);
        falseErrors(faults);
        flag(faults);
        return faults;
    }

    private static void missedErrors(List<Fault> faults) {
        faults.add(new Fault(
                "func-takes-any-token",
                "glStencilFunc ignores an unknown func in silence",
                "error.func-enum",
                setup -> new ReferenceContext(setup) {
                    @Override
                    public void stencilFunc(int func, int ref, int mask) {
                        if (Comparison.of(func).isPresent()) {
                            super.stencilFunc(func, ref, mask);
                        }
                    }
                }));
        faults.add(new Fault(
                "func-checks-16-bits",
                "only the low 16 bits of a func are checked",
                "error.func-enum",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected void setTest(int face, int func, int ref, int mask) {
                        super.setTest(face, func & 0xFFFF, ref, mask);
                    }
                }));
        faults.add(new Fault(
                "func-separate-takes-any-token",
                "glStencilFuncSeparate takes an unknown func for ALWAYS",
                "error.func-separate-enum",
                setup -> new ReferenceContext(setup) {
                    @Override
                    public void stencilFuncSeparate(int face, int func, int ref, int mask) {
                        super.stencilFuncSeparate(
                                face,
                                Comparison.of(func).orElse(Comparison.ALWAYS).token(),
                                ref,
                                mask);
                    }
                }));
        faults.add(new Fault(
                "func-separate-takes-any-face",
                "glStencilFuncSeparate takes an unknown face for both",
                "error.func-face",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected void setTest(int face, int func, int ref, int mask) {
                        super.setTest(orBoth(face), func, ref, mask);
                    }
                }));
        faults.add(new Fault(
                "op-separate-takes-any-face",
                "glStencilOpSeparate takes an unknown face for both",
                "error.op-face",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected void setActions(int face, int sfail, int dpfail, int dppass) {
                        super.setActions(orBoth(face), sfail, dpfail, dppass);
                    }
                }));
        faults.add(new Fault(
                "mask-separate-takes-any-face",
                "glStencilMaskSeparate takes an unknown face for both",
                "error.mask-face",
                setup -> new ReferenceContext(setup) {
                    @Override
                    public void stencilMaskSeparate(int face, int mask) {
                        super.stencilMaskSeparate(orBoth(face), mask);
                    }
                }));
        faults.add(new Fault(
                "dpfail-unchecked",
                "an unknown dpfail is taken for KEEP",
                "error.op-action",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected void setActions(int face, int sfail, int dpfail, int dppass) {
                        super.setActions(
                                face, sfail, action(dpfail).orElse(Action.KEEP).token(), dppass);
                    }
                }));
        faults.add(new Fault(
                "op-raises-invalid-value",
                "an unknown action gives INVALID_VALUE",
                "error.op-action",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected Optional<Action> action(int token) {
                        if (super.action(token).isEmpty()) {
                            raise(GL_INVALID_VALUE);
                        }
                        return super.action(token);
                    }
                }));
    }

    private static void beginEnd(List<Fault> faults) {
        faults.add(new Fault(
                "func-allowed-in-begin-end",
                "glStencilFunc works between glBegin and glEnd",
                "error.func-begin-end",
                setup -> new ReferenceContext(setup) {
                    @Override
                    public void stencilFunc(int func, int ref, int mask) {
                        if (insideBeginEnd) {
                            setTest(GL_FRONT_AND_BACK, func, ref, mask);
                        } else {
                            super.stencilFunc(func, ref, mask);
                        }
                    }
                }));
        faults.add(new Fault(
                "func-separate-allowed-in-begin-end",
                "glStencilFuncSeparate works between glBegin and glEnd",
                "error.func-separate-begin-end",
                setup -> new ReferenceContext(setup) {
                    @Override
                    public void stencilFuncSeparate(int face, int func, int ref, int mask) {
                        if (insideBeginEnd) {
                            setTest(face, func, ref, mask);
                        } else {
                            super.stencilFuncSeparate(face, func, ref, mask);
                        }
                    }
                }));
        faults.add(new Fault(
                "op-silent-in-begin-end",
                "glStencilOp between glBegin and glEnd is dropped without an error",
                "error.op-begin-end",
                setup -> new ReferenceContext(setup) {
                    @Override
                    public void stencilOp(int sfail, int dpfail, int dppass) {
                        if (!insideBeginEnd) {
                            super.stencilOp(sfail, dpfail, dppass);
                        }
                    }
                }));
        faults.add(new Fault(
                "op-separate-allowed-in-begin-end",
                "glStencilOpSeparate works between glBegin and glEnd",
                "error.op-begin-end",
                setup -> new ReferenceContext(setup) {
                    @Override
                    public void stencilOpSeparate(int face, int sfail, int dpfail, int dppass) {
                        if (insideBeginEnd) {
                            setActions(face, sfail, dpfail, dppass);
                        } else {
                            super.stencilOpSeparate(face, sfail, dpfail, dppass);
                        }
                    }
                }));
    }

    private static void falseErrors(List<Fault> faults) {
        faults.add(new Fault(
                "negative-ref-refused",
                "a negative ref gives INVALID_VALUE",
                "call.argument-ranges",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected void setTest(int face, int func, int ref, int mask) {
                        if (ref < 0) {
                            raise(GL_INVALID_VALUE);
                        } else {
                            super.setTest(face, func, ref, mask);
                        }
                    }
                }));
        faults.add(new Fault(
                "never-refused",
                "NEVER is refused as an unknown func",
                "func.accepts-eight",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected void setTest(int face, int func, int ref, int mask) {
                        if (func == GL_NEVER) {
                            raise(GL_INVALID_ENUM);
                        } else {
                            super.setTest(face, func, ref, mask);
                        }
                    }
                }));
        faults.add(new Fault(
                "sfail-invert-refused",
                "INVERT is refused as sfail",
                "op.accepts-eight",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected void setActions(int face, int sfail, int dpfail, int dppass) {
                        if (sfail == GL_INVERT) {
                            raise(GL_INVALID_ENUM);
                        } else {
                            super.setActions(face, sfail, dpfail, dppass);
                        }
                    }
                }));
        faults.add(new Fault(
                "front-and-back-refused",
                "glStencilOpSeparate refuses FRONT_AND_BACK",
                "face.accepts-three",
                setup -> new ReferenceContext(setup) {
                    @Override
                    public void stencilOpSeparate(int face, int sfail, int dpfail, int dppass) {
                        if (face == GL_FRONT_AND_BACK) {
                            raise(GL_INVALID_ENUM);
                        } else {
                            super.stencilOpSeparate(face, sfail, dpfail, dppass);
                        }
                    }
                }));
    }

    private static void flag(List<Fault> faults) {
        faults.add(new Fault(
                "error-read-twice",
                "an error must be read twice before it clears",
                "error.flag",
                setup -> new ReferenceContext(setup) {
                    private boolean read;

                    @Override
                    public int getError() {
                        read = !read && error != GL_NO_ERROR;
                        return read ? error : super.getError();
                    }
                }));
        faults.add(new Fault(
                "good-call-clears-error",
                "a call that succeeds clears the error",
                "error.flag",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected void change(int face, UnaryOperator<Side> change) {
                        error = GL_NO_ERROR;
                        super.change(face, change);
                    }
                }));
    }

    private static int orBoth(int face) {
        return face == GL_FRONT || face == GL_BACK ? face : GL_FRONT_AND_BACK;
    }
}
