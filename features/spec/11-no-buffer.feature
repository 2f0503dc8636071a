Feature: Surfaces with no stencil buffer

  A surface need not have a stencil buffer. The calls still work, and raise no error, but
  the stage then does nothing at all.

  Rule: Every fragment passes

    @clause:no-buffer.passes
    Scenario: Even NEVER lets a fragment through

      A missing buffer is not a buffer of zeros: NOTEQUAL 0 would fail against one.

      Given a new context of 4 by 1 cells with no stencil buffer
      And the stencil test is enabled
      When I call glStencilFunc(GL_NEVER, 0, ~0)
      And I draw a front-facing polygon over cell 1
      And I draw a back-facing polygon over cell 2
      And I call glStencilFunc(GL_NOTEQUAL, 0, ~0)
      And I draw a front-facing polygon over cell 3
      And I call glStencilFunc(GL_EQUAL, 1, ~0)
      And I draw a front-facing polygon over cell 4
      Then the pixels drawn are
        | # | # | # | # |
      And GL_STENCIL_TEST reads GL_TRUE

    @clause:no-buffer.passes
    Scenario: NEVER stops no image and no bitmap either
      Given a new context of 2 by 1 cells with no stencil buffer
      And the stencil test is enabled
      When I call glStencilFunc(GL_NEVER, 0, ~0)
      And I draw an image over cell 1
      And I draw a bitmap over cell 2
      Then the pixels drawn are
        | # | # |

    @clause:no-buffer.passes
    Scenario: NEVER stops no point and no line either
      Given a new context of 2 by 1 cells with no stencil buffer
      And the stencil test is enabled
      When I call glStencilFunc(GL_NEVER, 0, ~0)
      And I draw a point over cell 1
      And I draw a line over cell 2
      Then the pixels drawn are
        | # | # |

  Rule: No action has any effect

    @clause:no-buffer.no-change
    Scenario: With colour alone, a stencil clear and an action have nowhere to write

      Depth and stencil often share their memory, and here there is none.

      Given a new context of 2 by 1 cells with no stencil buffer, and no depth if it can do without
      And the stencil test is enabled
      When I call glClearStencil(9)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I call glStencilOp(GL_INCR, GL_INCR, GL_INCR)
      And I draw a front-facing polygon over cell 1
      Then the pixels drawn are
        | # | . |

    @clause:no-buffer.no-change
    Scenario: A count leaves no trace for a later draw
      Given a new context of 2 by 1 cells with no stencil buffer
      And the stencil test is enabled
      When I call glStencilOp(GL_INCR, GL_INCR, GL_INCR)
      And I draw a front-facing polygon in red over cell 1
      And I call glStencilFunc(GL_EQUAL, 0, ~0)
      And I draw a front-facing polygon in green
      Then the pixels drawn are
        | G | G |

    @clause:no-buffer.no-change @in:framebuffers
    Scenario: The buffer of a surface that is not bound stays as it is
      Given a stencil buffer holding
        | 3 | 8 |
      And the stencil test is enabled
      When I call glStencilFunc(GL_NEVER, 1, ~0)
      And I call glStencilOp(GL_INCR, GL_INCR, GL_INCR)
      And I draw a front-facing polygon
      And I switch to a new surface with no stencil buffer
      And I call glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT)
      And I draw a front-facing polygon
      Then the pixels drawn are
        | # | # |
      And GL_STENCIL_BITS reads 0
      When I switch back to the first surface
      Then the stencil buffer holds
        | 4 | 9 |
