Feature: State from draw to draw

  Drivers skip calls that seem to change nothing, and reuse what they set up for the last
  draw. These scenarios change one thing at a time, and read nothing until the end.

  Rule: Each draw uses the state last set

    @clause:state.takes-effect
    Scenario: One field changes between draws
      Given a stencil buffer holding
        | 5 | 5 | 5 | 5 | 5 | 5 | 5 | 5 | 5 | 5 | 5 | 5 | 5 | 5 |
      And the stencil test is enabled
      Then each call, followed by a front-facing polygon over the next cell, gives
        | call                                      | pixel | stencil |
        | glStencilFunc(GL_EQUAL, 5, ~0)            | #     | 5       |
        | glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)    | #     | 6       |
        | glStencilFunc(GL_EQUAL, 13, ~0)           | .     | 5       |
        | glStencilOp(GL_DECR, GL_KEEP, GL_INCR)    | .     | 4       |
        | glStencilFunc(GL_EQUAL, 13, 7)            | #     | 6       |
        | glStencilFunc(GL_LESS, 13, 7)             | .     | 4       |
        | glStencilOp(GL_REPLACE, GL_KEEP, GL_INCR) | .     | 13      |
        | glStencilFunc(GL_LESS, 14, 7)             | .     | 14      |
        | glStencilMask(3)                          | .     | 6       |
        | glStencilMask(0)                          | .     | 5       |
        | glStencilMask(~0)                         | .     | 14      |
        | glDisable(GL_STENCIL_TEST)                | #     | 5       |
        | glStencilFunc(GL_NEVER, 9, 7)             | #     | 5       |
        | glEnable(GL_STENCIL_TEST)                 | .     | 9       |

    @clause:state.takes-effect
    Scenario: Only dpfail, or only the depth test, changes between draws
      Given a stencil buffer holding
        | 5 | 5 | 5 | 5 | 5 |
      And the depth buffer holds
        | 0.25 | 0.25 | 0.25 | 0.25 | 0.25 |
      And the stencil test is enabled
      Then each call, followed by a back-facing polygon over the next cell, gives
        | call                                   | pixel | stencil |
        | glEnable(GL_DEPTH_TEST)                | .     | 5       |
        | glStencilOp(GL_KEEP, GL_INCR, GL_KEEP) | .     | 6       |
        | glStencilOp(GL_KEEP, GL_DECR, GL_KEEP) | .     | 4       |
        | glDisable(GL_DEPTH_TEST)               | #     | 5       |
        | glEnable(GL_DEPTH_TEST)                | .     | 4       |

    @clause:state.takes-effect
    Scenario: A ref with the low bits of the last one is another ref
      Given a stencil buffer holding
        | 5 | 5 | 5 | 5 | 5 |
      And the stencil test is enabled
      Then each call, followed by a front-facing polygon over the next cell, gives
        | call                                    | pixel | stencil |
        | glStencilFunc(GL_EQUAL, 5, ~0)          | #     | 5       |
        | glStencilFunc(GL_EQUAL, 0x10005, ~0)    | .     | 5       |
        | glStencilFunc(GL_EQUAL, 5, ~0)          | #     | 5       |
        | glStencilFunc(GL_EQUAL, 0xFFFF0005, ~0) | .     | 5       |
        | glStencilFunc(GL_EQUAL, 5, ~0)          | #     | 5       |

    @clause:state.takes-effect @in:two-sided
    Scenario: A write mask is set again after the other call has changed it
      Given a stencil buffer holding
        | 0 | 0 | 0 | 0 |
      And the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_KEEP, GL_INVERT)
      Then each call, followed by a back-facing polygon over the next cell, gives
        | call                                        | pixel | stencil |
        | glStencilMask(3)                            | #     | 3       |
        | glStencilMaskSeparate(GL_FRONT_AND_BACK, 6) | #     | 6       |
        | glStencilMask(3)                            | #     | 3       |
        | glStencilMaskSeparate(GL_FRONT_AND_BACK, 6) | #     | 6       |

    @clause:state.takes-effect @in:two-sided @outside:webgl
    Scenario Outline: One field of the <side> set changes between draws
      Given a stencil buffer holding
        | 5 | 5 | 5 | 5 | 5 | 5 | 5 | 5 | 5 |
      And the stencil test is enabled
      Then each call, followed by a <side>-facing polygon over the next cell, gives
        | call                                                      | pixel | stencil |
        | glStencilFunc(GL_EQUAL, 5, ~0)                            | #     | 5       |
        | glStencilOpSeparate(<face>, GL_KEEP, GL_KEEP, GL_INCR)    | #     | 6       |
        | glStencilFuncSeparate(<face>, GL_EQUAL, 13, ~0)           | .     | 5       |
        | glStencilOpSeparate(<face>, GL_REPLACE, GL_KEEP, GL_INCR) | .     | 13      |
        | glStencilFuncSeparate(<face>, GL_EQUAL, 13, 7)            | #     | 6       |
        | glStencilFuncSeparate(<face>, GL_LESS, 13, 7)             | .     | 13      |
        | glStencilMaskSeparate(<face>, 3)                          | .     | 5       |
        | glStencilMaskSeparate(<face>, 8)                          | .     | 13      |
        | glStencilFuncSeparate(<face>, GL_GREATER, 14, 7)          | #     | 5       |

      Examples:
        | side  | face     |
        | front | GL_FRONT |
        | back  | GL_BACK  |

    @clause:state.takes-effect @in:two-sided
    Scenario Outline: A call that repeats old values still reaches the <side> set

      Each call here gives the values that the other side has, or that an earlier call gave.

      Given a stencil buffer holding
        | 5 | 5 | 5 | 5 | 5 | 5 | 5 | 5 | 5 | 5 | 5 | 5 | 5 | 5 |
      And the stencil test is enabled
      Then each call, followed by a <side>-facing polygon over the next cell, gives
        | call                                                              | pixel | stencil |
        | glStencilFuncSeparate(<other>, GL_NEVER, 0, ~0)                   | #     | 5       |
        | glStencilFuncSeparate(<face>, GL_NEVER, 0, ~0)                    | .     | 5       |
        | glStencilFunc(GL_ALWAYS, 0, ~0)                                   | #     | 5       |
        | glStencilFuncSeparate(<face>, GL_NEVER, 0, ~0)                    | .     | 5       |
        | glStencilFunc(GL_ALWAYS, 0, ~0)                                   | #     | 5       |
        | glStencilFuncSeparate(<face>, GL_NEVER, 0, ~0)                    | .     | 5       |
        | glStencilFuncSeparate(GL_FRONT_AND_BACK, GL_ALWAYS, 0, ~0)        | #     | 5       |
        | glStencilOpSeparate(<other>, GL_KEEP, GL_KEEP, GL_INCR)           | #     | 5       |
        | glStencilOpSeparate(<face>, GL_KEEP, GL_KEEP, GL_INCR)            | #     | 6       |
        | glStencilOp(GL_KEEP, GL_KEEP, GL_DECR)                            | #     | 4       |
        | glStencilOpSeparate(<face>, GL_KEEP, GL_KEEP, GL_INCR)            | #     | 6       |
        | glStencilOp(GL_KEEP, GL_KEEP, GL_DECR)                            | #     | 4       |
        | glStencilOpSeparate(<face>, GL_KEEP, GL_KEEP, GL_INCR)            | #     | 6       |
        | glStencilOpSeparate(GL_FRONT_AND_BACK, GL_KEEP, GL_KEEP, GL_DECR) | #     | 4       |

      Examples:
        | side  | face     | other    |
        | front | GL_FRONT | GL_BACK  |
        | back  | GL_BACK  | GL_FRONT |

  Rule: Only its own call changes a piece of state

    Background:
      Given a stencil buffer holding
        | 5 | 5 | 5 | 5 |
      And the stencil test is enabled
      And I call glStencilOp(GL_INVERT, GL_ZERO, GL_REPLACE)
      And I call glStencilMask(0b0111)
      And I call glClearStencil(5)
      And I call glStencilFunc(GL_GREATER, 14, 0b0110)

    @clause:state.persists
    Scenario: State outlives draws, clears and the switch
      Then each call, followed by a front-facing polygon over the next cell, gives
        | call                           | pixel | stencil |
        | glClear(GL_STENCIL_BUFFER_BIT) | #     | 6       |
        | glDisable(GL_STENCIL_TEST)     | #     | 5       |
        | glEnable(GL_STENCIL_TEST)      | #     | 6       |
        | glClearStencil(1)              | #     | 6       |

    @clause:state.persists
    Scenario: Queries read the same after draws and clears
      When I draw a front-facing polygon
      And I draw a back-facing polygon
      And I call glClear(GL_STENCIL_BUFFER_BIT | GL_COLOR_BUFFER_BIT)
      And I call glDisable(GL_STENCIL_TEST)
      Then every query reads what was last set

    @clause:state.persists @in:two-sided
    Scenario: The back set outlives all that uses the front set
      When I call glStencilOpSeparate(GL_BACK, GL_INCR, GL_INCR, GL_DECR)
      And I call glStencilFuncSeparate(GL_BACK, GL_ALWAYS, 14, 0b0110)
      And I draw a line over cell 1
      And I draw a point over cell 2
      And I draw a front-facing polygon over cell 3
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I draw a back-facing polygon over cell 4
      Then every query reads what was last set
      And the stencil buffer holds
        | 5 | 5 | 5 | 4 |

    @clause:state.persists
    Scenario: Another context has state of its own
      When I open a second context
      Then every query reads what was last set
      When I call glStencilFunc(GL_NEVER, 1, 1)
      And I call glStencilOp(GL_ZERO, GL_ZERO, GL_ZERO)
      And I call glStencilMask(0)
      And I call glClearStencil(3)
      And I call glDisable(GL_STENCIL_TEST)
      And I draw a front-facing polygon
      And I close the second context
      And I draw a front-facing polygon
      Then every query reads what was last set
      And the stencil buffer holds
        | 6 | 6 | 6 | 6 |

    @clause:state.persists
    Scenario: A context draws on as before, after another has drawn
      When I draw a front-facing polygon over cell 1
      And I open a second context
      And I call glEnable(GL_STENCIL_TEST)
      And I call glStencilFunc(GL_EQUAL, 1, 1)
      And I call glStencilOp(GL_ZERO, GL_INCR, GL_DECR)
      And I call glStencilMask(0b1000)
      And I draw a front-facing polygon
      And I close the second context
      And I draw a front-facing polygon over cell 2
      Then the stencil buffer holds
        | 6 | 6 | 5 | 5 |

    @clause:state.persists
    Scenario Outline: Two contexts that differ only in <part> each draw by their own

      A cache that contexts share must tell them apart by all their state.

      When I open a second context
      And I call glEnable(GL_STENCIL_TEST)
      And I call glStencilOp(GL_INVERT, GL_ZERO, <dppass>)
      And I call glStencilMask(<write mask>)
      And I call glStencilFunc(<func>, <ref>, <mask>)
      And I draw a front-facing polygon
      And I close the second context
      And I draw a front-facing polygon
      Then the stencil buffer holds
        | 6 | 6 | 6 | 6 |

      Examples:
        | part           | dppass     | write mask | func       | ref | mask   |
        | an action      | GL_DECR    | 0b0111     | GL_GREATER | 14  | 0b0110 |
        | the write mask | GL_REPLACE | 0b0001     | GL_GREATER | 14  | 0b0110 |
        | the func       | GL_REPLACE | 0b0111     | GL_LESS    | 14  | 0b0110 |
        | the ref        | GL_REPLACE | 0b0111     | GL_GREATER | 15  | 0b0110 |
        | the value mask | GL_REPLACE | 0b0111     | GL_GREATER | 14  | 0b0101 |

  Rule: A culled polygon runs no action

    @clause:face.culled
    Scenario: Culling changes between draws
      Given a stencil buffer holding
        | 5 | 5 | 5 | 5 | 5 |
      And the stencil test is enabled
      When I call glStencilOp(GL_INCR, GL_INCR, GL_INCR)
      Then each call, followed by a counter-clockwise polygon over the next cell, gives
        | call                          | pixel | stencil |
        | glEnable(GL_CULL_FACE)        | #     | 6       |
        | glFrontFace(GL_CW)            | .     | 5       |
        | glCullFace(GL_FRONT)          | #     | 6       |
        | glCullFace(GL_FRONT_AND_BACK) | .     | 5       |
        | glDisable(GL_CULL_FACE)       | #     | 6       |
