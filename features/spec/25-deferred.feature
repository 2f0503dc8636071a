Feature: Deferred and tiled rendering

  Many renderers gather clears and draws, and carry them out only when something is read. They
  work on one tile of pixels at a time, and leave out what they think cannot matter. None of
  this may show. So these scenarios put no read between one piece of work and the next.

  Rule: Clears and draws act in the order given, each with the state that it was given in

    @clause:clear.value
    Scenario: A later clear value does not reach back to an earlier clear
      Given a new context of 2 by 1 cells
      When I call glClearStencil(6)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I call glClearStencil(9)
      Then the stencil buffer holds
        | 6 | 6 |

    @clause:clear.write-mask
    Scenario: A masked clear keeps the protected bits of the clear just before it
      Given a new context of 2 by 1 cells
      When I call glClearStencil(0b1010)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I call glStencilMask(0b0110)
      And I call glClearStencil(0b0101)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      Then the stencil buffer holds
        | 0b1100 | 0b1100 |

    @clause:clear.scissor
    Scenario: A clear of a box lands on top of the whole clear just before it
      Given a new context of 2 by 1 cells
      When I call glClearStencil(6)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I scissor to cells 2 to 2
      And I call glClearStencil(9)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      Then the stencil buffer holds
        | 6 | 9 |

    @clause:clear.scissor
    Scenario: A clear of a box stays in its box when a whole clear of depth follows
      Given a new context of 2 by 1 cells
      When I call glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT)
      And I scissor to cells 2 to 2
      And I call glClearStencil(9)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I call glDisable(GL_SCISSOR_TEST)
      And I call glClear(GL_DEPTH_BUFFER_BIT)
      Then the stencil buffer holds
        | 0 | 9 |

    @clause:clear.value @in:framebuffers
    Scenario: A clear is not lost when its surface is left at once
      Given a stencil buffer holding
        | 1 | 2 |
      When I call glClearStencil(6)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I switch to a new surface with a stencil buffer
      And I switch back to the first surface
      Then the stencil buffer holds
        | 6 | 6 |
      When I call glClearStencil(9)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I switch back to the second surface
      And I switch back to the first surface
      Then the stencil buffer holds
        | 9 | 9 |

    @clause:stage.combinations @tries:clear.value
    Scenario: A clear does not overtake a draw that only tests
      Given a new context of 2 by 1 cells
      And the stencil test is enabled
      When I call glClearStencil(6)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I call glStencilFunc(GL_EQUAL, 6, ~0)
      And I draw a polygon in red
      And I call glClearStencil(9)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I draw a polygon in green over cell 2
      Then the pixels drawn are
        | R | R |

    @clause:stage.combinations @drill
    Scenario: Any two clears or draws in a row

      Each episode reads the buffer first, so that no earlier work is waiting. The clear values
      have high bits too, for the deeper buffers.

      Given [clear] stands for
        | glClearStencil(#); glClear(GL_STENCIL_BUFFER_BIT) |
      And [clear all three] stands for
        | glClearStencil(#); glClear(GL_COLOR_BUFFER_BIT \| GL_DEPTH_BUFFER_BIT \| GL_STENCIL_BUFFER_BIT) |
      And [clear a box] stands for
        | glScissor(44, 0, 120, 8); glEnable(GL_SCISSOR_TEST); [clear: #]; glDisable(GL_SCISSOR_TEST) |
      And [test] stands for
        | glStencilFunc(GL_LESS, 6, 0b1111); glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP); draw a polygon # |
      And [write] stands for
        | glStencilFunc(GL_ALWAYS, 0, ~0); glStencilOp(GL_KEEP, GL_KEEP, GL_INVERT); draw a polygon # |
      And [begin] stands for
        | fill stencil; check stencil; glEnable(GL_STENCIL_TEST); glStencilMask(~0) |
      And [end] stands for
        | glClearStencil(0); [test: in blue over cells 17 to 28]; check pixels; check stencil |
      And each of
        | start           |
        |                 |
        | [clear: 0x5A59] |
      And each of
        | first                                                     |
        | [clear: 0xC3A4]                                           |
        | [clear all three: 0xC3A4]                                 |
        | [clear a box: 0xC3A4]                                     |
        | glStencilMask(0b1100); [clear: 0xC3A4]; glStencilMask(~0) |
        | glClear(GL_COLOR_BUFFER_BIT \| GL_DEPTH_BUFFER_BIT)       |
        | [test: in red]                                            |
        | [write: in red]                                           |
        | [write: in red over cells 9 to 24]                        |
      And each of
        | second                                                    |
        | [clear: 0x96D2]                                           |
        | [clear all three: 0x96D2]                                 |
        | [clear a box: 0x96DB]                                     |
        | glStencilMask(0b1010); [clear: 0x96D2]; glStencilMask(~0) |
        | glClearBufferiv(GL_STENCIL, 0, 0x96D2)                    |
        | glClear(GL_COLOR_BUFFER_BIT \| GL_DEPTH_BUFFER_BIT)       |
        | [test: in green]                                          |
        | [write: in green]                                         |
        | [write: in green over cells 1 to 12]                      |
      When for each start, first and second an episode runs
        | [begin]; [start]; [first]; [second]; [end] |
      And the episodes go on with 16 stencil bits
      And for each start and second an episode runs
        | [begin]; [start]; [second]; [end] |
      Then all that is checked is as on the reference engine

  Rule: A tile is not all alike for having been cleared or covered

    A cell is 8 pixels each way, and is read at pixel (5, 2). The boxes here start or end in
    the middle of a cell, so that their edges cut through tiles.

    @clause:stage.combinations @tries:test.per-pixel
    Scenario: After a whole clear and a smaller one, each pixel is judged by its own value
      Given a new context of 4 by 1 cells
      And the stencil test is enabled
      When I call glClearStencil(6)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I call glEnable(GL_SCISSOR_TEST)
      And I call glScissor(11, 0, 16, 8)
      And I call glClearStencil(9)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I call glDisable(GL_SCISSOR_TEST)
      And I call glStencilFunc(GL_EQUAL, 9, ~0)
      And I draw a polygon
      Then the pixels drawn are
        | . | # | # | . |

    @clause:test.unsigned
    Scenario: A cleared value with its top bit set is still a large one
      Given a new context of 2 by 1 cells
      And the stencil test is enabled
      When I call glClearStencil(max)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I call glStencilFunc(GL_LESS, 1, ~0)
      And I draw a polygon
      Then the pixels drawn are
        | # | # |

    @clause:op.each-fragment
    Scenario: Only the first fragment of a draw meets the clear value
      Given a new context of 2 by 1 cells
      And the stencil test is enabled
      When I call glClearStencil(6)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I draw these triangles in one call
        | facing       | cell |
        | front-facing | 1    |
        | front-facing | 2    |
        | front-facing | 1    |
      Then the stencil buffer holds
        | 8 | 7 |

    @clause:outcome.discarded
    Scenario Outline: A scissor box that leaves out the <edges> cuts a polygon that covers whole tiles
      Given a new context of 4 by 4 cells
      And the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I call glEnable(GL_SCISSOR_TEST)
      And I call glScissor(<box>)
      And I draw a polygon
      Then the stencil buffer holds
        | <a> | <a> | <a> | 0   |
        | <a> | 1   | 1   | <b> |
        | <a> | 1   | 1   | <b> |
        | 0   | <b> | <b> | <b> |

      Examples:
        | edges            | box          | a | b |
        | bottom and right | 0, 5, 27, 27 | 1 | 0 |
        | top and left     | 7, 0, 25, 25 | 0 | 1 |

    @clause:outcome.discarded
    Scenario Outline: A scissor box cuts a polygon exactly at its <edge>
      Given a new context of 1 by 1 cells
      And the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I call glEnable(GL_SCISSOR_TEST)
      And I call glScissor(<just short of the pixel>)
      And I draw a polygon
      And I call glScissor(<just over it>)
      And I draw a polygon
      Then the stencil buffer holds
        | 1 |

      Examples:
        | edge        | just short of the pixel | just over it |
        | left edge   | 6, 0, 2, 8              | 5, 0, 3, 8   |
        | right edge  | 0, 0, 5, 8              | 0, 0, 6, 8   |
        | bottom edge | 0, 3, 8, 5              | 0, 2, 8, 6   |
        | top edge    | 0, 0, 8, 2              | 0, 0, 8, 3   |

    @clause:outcome.discarded @sweep
    Scenario: An edge of the box may cut a polygon at any pixel

      Hardware tests pixels in small blocks, and must not round the box to them. Here a cell is
      one pixel, and each box lies one pixel inside the last.

      Then draws in nested scissor boxes each stop at their own edges

    @clause:state.takes-effect
    Scenario: A scissor box that only moves takes the next draw with it
      Given a new context of 3 by 1 cells
      And the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I scissor to cells 1 to 1
      And I draw a polygon
      And I call glScissor(16, 0, 8, 8)
      And I draw a polygon
      Then the stencil buffer holds
        | 1 | 0 | 1 |

    @clause:face.back-polygons @in:two-sided
    Scenario: Just after a clear, a back face is judged by the back func
      Given a new context of 4 by 4 cells
      And the stencil test is enabled
      When I call glClearStencil(6)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I call glStencilFuncSeparate(GL_FRONT, GL_NOTEQUAL, 6, ~0)
      And I call glStencilFuncSeparate(GL_BACK, GL_EQUAL, 6, ~0)
      And I draw a back-facing polygon
      Then the pixels drawn are
        | # | # | # | # |
        | # | # | # | # |
        | # | # | # | # |
        | # | # | # | # |

  Rule: A polygon hides only the colour under it, and only where it passes

    These polygons cover the whole surface, and so whole tiles.

    @clause:test.fail-keeps-color
    Scenario: An earlier polygon shows where a later one fails the test
      Given a stencil buffer holding
        | 2 | 1 | 2 | 1 |
        | 1 | 2 | 1 | 2 |
        | 2 | 1 | 2 | 1 |
        | 1 | 2 | 1 | 2 |
      When I draw a polygon in red
      And I call glEnable(GL_STENCIL_TEST)
      And I call glStencilFunc(GL_EQUAL, 2, ~0)
      And I draw a polygon in green
      Then the pixels drawn are
        | G | R | G | R |
        | R | G | R | G |
        | G | R | G | R |
        | R | G | R | G |

    @clause:stage.combinations @tries:outcome.dppass
    Scenario Outline: A polygon keeps its action when <another> paints over it
      Given a new context of 4 by 4 cells
      And the stencil test is enabled
      When I call <switch>(GL_DEPTH_TEST)
      And I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I draw a polygon in red at depth 0.75
      And I call glDisable(GL_STENCIL_TEST)
      And I draw a polygon in green at depth 0.25
      Then the stencil buffer holds
        | 1 | 1 | 1 | 1 |
        | 1 | 1 | 1 | 1 |
        | 1 | 1 | 1 | 1 |
        | 1 | 1 | 1 | 1 |

      Examples:
        | another      | switch    |
        | a later one  | glDisable |
        | a nearer one | glEnable  |

    @clause:stage.combinations @in:two-sided
    Scenario Outline: A <facing> polygon that is wholly hidden still runs <place>

      A tile that is nearer throughout may turn a polygon away early, but only if the polygon's
      own side has nothing to do. Here it is the other side that has nothing.

      Given a new context of 4 by 4 cells
      When I call glEnable(GL_DEPTH_TEST)
      And I draw a polygon at depth 0.25
      And I call glEnable(GL_STENCIL_TEST)
      And I call glStencilFunc(<func>, 0, ~0)
      And I call glStencilOpSeparate(<side>, <actions>)
      And I draw a <facing> polygon at depth 0.75
      Then the stencil buffer holds
        | 1 | 1 | 1 | 1 |
        | 1 | 1 | 1 | 1 |
        | 1 | 1 | 1 | 1 |
        | 1 | 1 | 1 | 1 |

      @tries:outcome.dpfail
      Examples:
        | facing       | side     | place  | func      | actions                   |
        | front-facing | GL_FRONT | dpfail | GL_ALWAYS | GL_KEEP, GL_INCR, GL_KEEP |
        | back-facing  | GL_BACK  | dpfail | GL_ALWAYS | GL_KEEP, GL_INCR, GL_KEEP |

      @tries:outcome.sfail
      Examples:
        | facing       | side     | place | func     | actions                   |
        | front-facing | GL_FRONT | sfail | GL_NEVER | GL_INCR, GL_KEEP, GL_KEEP |
        | back-facing  | GL_BACK  | sfail | GL_NEVER | GL_INCR, GL_KEEP, GL_KEEP |
