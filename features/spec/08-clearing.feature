Feature: Clearing

  `glClear` is no draw. It runs no test and no action, and obeys only the scissor box and
  the write masks.

  Rule: A clear stores the low n bits of the clear value

    @clause:clear.value
    Scenario: The clear value is cut to size, not clamped
      Given a stencil buffer holding
        | 1 | max |
      When I call glClearStencil(max+5)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      Then the stencil buffer holds
        | 4 | 4 |
      When I call glClearStencil(-2)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      Then the stencil buffer holds
        | max-1 | max-1 |

    @clause:clear.value
    Scenario: A new context clears to 0
      Given a new context of 2 by 1 cells
      When I fill the stencil buffer with
        | 1 | max |
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      Then the stencil buffer holds
        | 0 | 0 |

    @clause:clear.value
    Scenario: The stencil test has no say in a clear
      Given a stencil buffer holding
        | 1 | max |
      And the stencil test is enabled
      When I call glStencilFunc(GL_NEVER, 3, 0b0001)
      And I call glStencilOp(GL_INVERT, GL_INVERT, GL_INVERT)
      And I call glClearStencil(6)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      Then the stencil buffer holds
        | 6 | 6 |

    @clause:clear.value
    Scenario: A second clear to the same value undoes the draw between them
      Given a new context of 2 by 1 cells
      And the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I call glClearStencil(6)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I draw a front-facing polygon
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I draw a front-facing polygon over cell 2
      Then the stencil buffer holds
        | 6 | 7 |

    @clause:stage.combinations @tries:clear.value
    Scenario: A second clear undoes a point too
      Given a new context of 2 by 1 cells
      And the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I call glClearStencil(6)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I draw a point over cell 1
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I draw a point over cell 2
      Then the stencil buffer holds
        | 6 | 7 |

    @clause:stage.combinations @tries:clear.value
    Scenario: A second clear undoes a line too
      Given a new context of 2 by 1 cells
      And the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I call glClearStencil(6)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I draw a line over cell 1
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I draw a line over cell 2
      Then the stencil buffer holds
        | 6 | 7 |

    @clause:stage.combinations @tries:clear.value
    Scenario: A second clear undoes an image too
      Given a new context of 2 by 1 cells
      And the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I call glClearStencil(6)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I draw an image over cell 1
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I draw an image over cell 2
      Then the stencil buffer holds
        | 6 | 7 |

    @clause:stage.combinations @tries:clear.value
    Scenario: A second clear undoes a bitmap too
      Given a new context of 2 by 1 cells
      And the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I call glClearStencil(6)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I draw a bitmap over cell 1
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I draw a bitmap over cell 2
      Then the stencil buffer holds
        | 6 | 7 |

    @clause:stage.combinations @tries:clear.value
    Scenario Outline: A second clear undoes a draw that <shows nothing>
      Given a new context of 2 by 1 cells
      And the stencil test is enabled
      When I call glStencilOp(GL_INCR, GL_KEEP, GL_INCR)
      And I call glClearStencil(6)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I call <call>
      And I draw a front-facing polygon
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I draw a front-facing polygon over cell 2
      Then the stencil buffer holds
        | 6 | 7 |

      Examples:
        | shows nothing    | call                                                |
        | writes no colour | glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE) |
        | fails the test   | glStencilFunc(GL_NEVER, 0, ~0)                      |

    @clause:stage.combinations @tries:clear.value
    Scenario Outline: A second clear undoes a draw whose only action is <action>
      Given a new context of 2 by 1 cells
      And the stencil test is enabled
      When I call glStencilOp(<actions>)
      And I call glStencilFunc(<func>, 0, ~0)
      And I call glEnable(GL_DEPTH_TEST)
      And I call glDepthFunc(GL_NEVER)
      And I call glClearStencil(6)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I draw a front-facing polygon
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I draw a front-facing polygon over cell 2
      Then the stencil buffer holds
        | 6 | 7 |

      Examples:
        | action | actions                   | func      |
        | sfail  | GL_INCR, GL_KEEP, GL_KEEP | GL_NEVER  |
        | dpfail | GL_KEEP, GL_INCR, GL_KEEP | GL_ALWAYS |

    @clause:clear.value @in:two-sided
    Scenario Outline: A second clear undoes a draw in which only the <side> set can write
      Given a new context of 2 by 1 cells
      And the stencil test is enabled
      When I call glStencilOpSeparate(<face>, GL_KEEP, GL_KEEP, GL_INCR)
      And I call glClearStencil(6)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I draw a <side>-facing polygon
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I draw a <side>-facing polygon over cell 2
      Then the stencil buffer holds
        | 6 | 7 |

      Examples:
        | side  | face     |
        | front | GL_FRONT |
        | back  | GL_BACK  |

    @clause:clear.value
    Scenario: A clear is not skipped for repeating one that was held back
      Given a stencil buffer holding
        | 9 |
      When I call glClearStencil(6)
      And I call glStencilMask(0)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I call glStencilMask(~0)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      Then the stencil buffer holds
        | 6 |

  Rule: A clear obeys the front write mask

    @clause:clear.write-mask
    Scenario: Protected bits outlive a clear
      Given a stencil buffer holding
        | 0b0000 | 0b1111 |
      When I call glStencilMask(0b0110)
      And I call glClearStencil(0b1100)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      Then the stencil buffer holds
        | 0b0100 | 0b1101 |
      When I call glClearStencil(0)
      And I call glClear(GL_STENCIL_BUFFER_BIT | GL_COLOR_BUFFER_BIT)
      Then the stencil buffer holds
        | 0b0000 | 0b1001 |
      When I call glStencilMask(max-1)
      And I call glClearStencil(max)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      Then the stencil buffer holds
        | max-1 | max |

    @clause:clear.write-mask
    Scenario: In a 16-bit buffer, a write mask of 0xFF protects the high byte
      Given a 16-bit stencil buffer holding
        | 0x1234 |
      When I call glStencilMask(0xFF)
      And I call glClearStencil(0x5678)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      Then the stencil buffer holds
        | 0x1278 |

    @clause:clear.write-mask
    Scenario: Clearing depth and stencil together is no way round the masks
      Given a stencil buffer holding
        | 0b1111 |
      When I call glStencilMask(0b0110)
      And I call glClear(GL_STENCIL_BUFFER_BIT | GL_DEPTH_BUFFER_BIT)
      Then the stencil buffer holds
        | 0b1001 |
      When I call glStencilMask(0b0001)
      And I call glClear(GL_STENCIL_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_COLOR_BUFFER_BIT)
      Then the stencil buffer holds
        | 0b1000 |
      When I call glStencilMask(~0)
      And I call glDepthMask(GL_FALSE)
      And I call glClear(GL_STENCIL_BUFFER_BIT | GL_DEPTH_BUFFER_BIT)
      Then the stencil buffer holds
        | 0 |

    @clause:clear.write-mask @in:two-sided
    Scenario: The back write mask has no say in a clear
      Given a stencil buffer holding
        | 0b1111 |
      When I call glStencilMaskSeparate(GL_FRONT, 0b0011)
      And I call glStencilMaskSeparate(GL_BACK, 0b0110)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      Then the stencil buffer holds
        | 0b1100 |

  Rule: A clear touches only the buffers that it names, inside the scissor box

    @clause:clear.scissor
    Scenario: The scissor box limits a clear
      Given a stencil buffer holding
        | 9 | 9 | 9 | 9 |
        | 9 | 9 | 9 | 9 |
      When I scissor to cells 2 to 3
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I scissor to cells 5 to 6
      And I call glClearStencil(6)
      And I call glStencilMask(0b0011)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I scissor to cells 8 to 8
      And I call glStencilMask(~0)
      And I call glClear(GL_STENCIL_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_COLOR_BUFFER_BIT)
      Then the stencil buffer holds
        | 9  | 0  | 0 | 9 |
        | 10 | 10 | 9 | 6 |
      When I call glDisable(GL_SCISSOR_TEST)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      Then the stencil buffer holds
        | 6 | 6 | 6 | 6 |
        | 6 | 6 | 6 | 6 |

    @clause:clear.scissor
    Scenario: The scissor box is exact to the pixel
      This cell is 8 pixels each way, and is read at pixel (5, 2). Four boxes stop just short
      of that pixel, one on each side. The fifth holds it alone.

      Given a stencil buffer holding
        | 9 |
      When I call glEnable(GL_SCISSOR_TEST)
      And I call glScissor(0, 0, 5, 8)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I call glScissor(6, 0, 2, 8)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I call glScissor(0, 0, 8, 2)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I call glScissor(0, 3, 8, 5)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      Then the stencil buffer is unchanged
      When I call glScissor(5, 2, 1, 1)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      Then the stencil buffer holds
        | 0 |

    @clause:clear.scissor
    Scenario: A box that starts outside the surface is cut there, not moved
      The cell is read at pixel (5, 2) again. Two boxes start left of the surface and below it,
      and end just short of that pixel. Moved onto the surface, they would hold it.

      Given a stencil buffer holding
        | 9 |
      When I call glEnable(GL_SCISSOR_TEST)
      And I call glScissor(-3, 0, 8, 8)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I call glScissor(0, -6, 8, 8)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      Then the stencil buffer is unchanged
      When I call glScissor(-3, -6, 9, 9)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      Then the stencil buffer holds
        | 0 |

    @clause:clear.scissor
    Scenario: A box as large as the surface may still leave a part out
      Given a new context of 2 by 1 cells
      When I call glEnable(GL_SCISSOR_TEST)
      And I call glScissor(8, 0, 16, 8)
      And I call glClearStencil(9)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      Then the stencil buffer holds
        | 0 | 9 |

    @clause:clear.scissor @sweep
    Scenario: An edge of the box may lie at any pixel
      Hardware clears whole blocks of pixels, and must not round the box to them. Here a cell
      is one pixel, and each box lies one pixel inside the last.

      Then clears in nested scissor boxes each stop at their own edges

    @clause:clear.named-buffers
    Scenario: Clearing one buffer leaves the others
      Given a stencil buffer holding
        | 9 | 9 |
      When I call glClear(GL_COLOR_BUFFER_BIT)
      And I call glClear(GL_DEPTH_BUFFER_BIT)
      Then the stencil buffer is unchanged
      Given the depth buffer holds
        | 0.25 | 0.75 |
      When I draw a front-facing polygon in red
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I call glEnable(GL_DEPTH_TEST)
      And I draw a front-facing polygon in green
      Then the pixels drawn are
        | R | G |

  Rule: The glClearBuffer calls bring their own value, and otherwise clear alike

    @clause:clear.buffer-calls
    Scenario: They obey the write mask and the scissor box
      Given a stencil buffer holding
        | 9 | 9 | 9 |
      When I call glClearStencil(2)
      And I call glStencilMask(0b0111)
      And I scissor to cells 1 to 1
      And I call glClearBufferiv(GL_STENCIL, 0, max+5)
      And I scissor to cells 2 to 2
      And I call glClearBufferfi(GL_DEPTH_STENCIL, 0, 1.0, 6)
      Then GL_STENCIL_CLEAR_VALUE reads 2
      And the stencil buffer holds
        | 12 | 14 | 9 |

  Rule: Any set of buffers can be cleared, with or without a scissor box

    Each cell starts red, near and 9. A black cell shows that its colour was cleared. A green
    polygon then shows only where the depth was cleared.

    @clause:clear.named-buffers
    Scenario Outline: A clear of <buffers> <where>
      Given a stencil buffer holding
        | 9 | 9 |
      And the depth buffer holds
        | 0.25 | 0.25 |
      When I draw a polygon in red
      And I call glClearStencil(6)
      And I scissor to cells 2 to 2
      And I call <switch>(GL_SCISSOR_TEST)
      And I call glClear(<bits>)
      And I call glDisable(GL_SCISSOR_TEST)
      And I call glScissor(0, 0, 16, 8)
      Then the stencil buffer holds
        | <s1> | <s2> |
      And the pixels drawn are
        | <c1> | <c2> |
      When I call glClear(GL_COLOR_BUFFER_BIT)
      And I call glEnable(GL_DEPTH_TEST)
      And I draw a polygon in green
      Then the pixels drawn are
        | <d1> | <d2> |

      Examples:
        | buffers            | where      | switch    | bits                                                                | s1 | s2 | c1 | c2 | d1 | d2 |
        | nothing            | everywhere | glDisable | 0                                                                   | 9  | 9  | R  | R  | .  | .  |
        | colour             | everywhere | glDisable | GL_COLOR_BUFFER_BIT                                                 | 9  | 9  | .  | .  | .  | .  |
        | depth              | everywhere | glDisable | GL_DEPTH_BUFFER_BIT                                                 | 9  | 9  | R  | R  | G  | G  |
        | stencil            | everywhere | glDisable | GL_STENCIL_BUFFER_BIT                                               | 6  | 6  | R  | R  | .  | .  |
        | colour and depth   | everywhere | glDisable | GL_COLOR_BUFFER_BIT \| GL_DEPTH_BUFFER_BIT                          | 9  | 9  | .  | .  | G  | G  |
        | colour and stencil | everywhere | glDisable | GL_COLOR_BUFFER_BIT \| GL_STENCIL_BUFFER_BIT                        | 6  | 6  | .  | .  | .  | .  |
        | depth and stencil  | everywhere | glDisable | GL_DEPTH_BUFFER_BIT \| GL_STENCIL_BUFFER_BIT                        | 6  | 6  | R  | R  | G  | G  |
        | all three          | everywhere | glDisable | GL_COLOR_BUFFER_BIT \| GL_DEPTH_BUFFER_BIT \| GL_STENCIL_BUFFER_BIT | 6  | 6  | .  | .  | G  | G  |

      Examples:
        | buffers            | where    | switch   | bits                                                                | s1 | s2 | c1 | c2 | d1 | d2 |
        | nothing            | in a box | glEnable | 0                                                                   | 9  | 9  | R  | R  | .  | .  |
        | colour             | in a box | glEnable | GL_COLOR_BUFFER_BIT                                                 | 9  | 9  | R  | .  | .  | .  |
        | depth              | in a box | glEnable | GL_DEPTH_BUFFER_BIT                                                 | 9  | 9  | R  | R  | .  | G  |
        | stencil            | in a box | glEnable | GL_STENCIL_BUFFER_BIT                                               | 9  | 6  | R  | R  | .  | .  |
        | colour and depth   | in a box | glEnable | GL_COLOR_BUFFER_BIT \| GL_DEPTH_BUFFER_BIT                          | 9  | 9  | R  | .  | .  | G  |
        | colour and stencil | in a box | glEnable | GL_COLOR_BUFFER_BIT \| GL_STENCIL_BUFFER_BIT                        | 9  | 6  | R  | .  | .  | .  |
        | depth and stencil  | in a box | glEnable | GL_DEPTH_BUFFER_BIT \| GL_STENCIL_BUFFER_BIT                        | 9  | 6  | R  | R  | .  | G  |
        | all three          | in a box | glEnable | GL_COLOR_BUFFER_BIT \| GL_DEPTH_BUFFER_BIT \| GL_STENCIL_BUFFER_BIT | 9  | 6  | R  | .  | .  | G  |

  Rule: What steers only a draw has no say in a clear

    A driver may clear by drawing a rectangle, above all under a write mask. It must then switch
    off all that a draw obeys and a clear does not.

    @clause:clear.ignores-draw-state
    Scenario Outline: A stencil clear goes through <state>
      Given a stencil buffer holding
        | 9 |
      When I call <first>
      And I call <second>
      And I call glClearStencil(6)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      Then the stencil buffer holds
        | 6 |
      When I call glClearStencil(3)
      And I call glStencilMask(0b0101)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      Then the stencil buffer holds
        | 3 |

      Examples:
        | state                          | first                   | second                        |
        | culling of both faces          | glEnable(GL_CULL_FACE)  | glCullFace(GL_FRONT_AND_BACK) |
        | a depth test that never passes | glEnable(GL_DEPTH_TEST) | glDepthFunc(GL_NEVER)         |
        | a closed colour mask           | glColorMask(0, 0, 0, 0) | glEnable(GL_STENCIL_TEST)     |
        | a closed depth mask            | glDepthMask(GL_FALSE)   | glEnable(GL_DEPTH_TEST)       |

      @in:desktop
      Examples:
        | state             | first                                      | second                    |
        | unfilled polygons | glPolygonMode(GL_FRONT_AND_BACK, GL_POINT) | glEnable(GL_STENCIL_TEST) |

  Rule: Colour and depth have write masks of their own

    @clause:clear.other-masks
    Scenario: A closed colour mask keeps the picture while stencil is cleared
      Given a stencil buffer holding
        | 9 |
      When I draw a polygon in red
      And I call glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE)
      And I call glClear(GL_COLOR_BUFFER_BIT)
      And I call glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT)
      Then the pixels drawn are
        | R |

    @clause:clear.other-masks
    Scenario: A closed depth mask keeps the depths while stencil is cleared
      Given a stencil buffer holding
        | 9 | 9 |
      And the depth buffer holds
        | 0.25 | 0.75 |
      When I call glDepthMask(GL_FALSE)
      And I call glClear(GL_DEPTH_BUFFER_BIT)
      And I call glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT)
      And I call glEnable(GL_DEPTH_TEST)
      And I draw a polygon
      Then the pixels drawn are
        | . | # |
