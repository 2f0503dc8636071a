Feature: Display lists and the attribute stack

  GL without the core profile has two more ways to set stencil state.

  Background:
    Given a stencil buffer holding
      | 5 | 5 | 5 |

  Rule: A display list keeps the calls for later

    @clause:legacy.display-list
    Scenario: Compiled calls act when the list runs, and not before
      When I call glNewList(1, GL_COMPILE)
      And I call glEnable(GL_STENCIL_TEST)
      And I call glStencilFunc(GL_GREATER, 14, 0b0110)
      And I call glStencilOp(GL_DECR, GL_ZERO, GL_REPLACE)
      And I call glStencilMask(0b0111)
      And I call glClearStencil(3)
      And I call glEndList()
      And I draw a front-facing polygon over cell 1
      Then every query reads what was last set
      When I call glCallList(1)
      And I draw a front-facing polygon over cell 2
      And I draw a back-facing polygon over cell 3
      Then every query reads what was last set
      And the stencil buffer holds
        | 5 | 6 | 6 |

    @clause:legacy.display-list
    Scenario: With COMPILE_AND_EXECUTE each call also acts at once
      When I call glNewList(1, GL_COMPILE_AND_EXECUTE)
      And I call glEnable(GL_STENCIL_TEST)
      And I call glStencilFunc(GL_GREATER, 14, 0b0110)
      And I call glStencilOp(GL_DECR, GL_ZERO, GL_REPLACE)
      And I call glStencilMask(0b0111)
      And I call glClearStencil(9)
      And I call glEndList()
      Then every query reads what was last set

    @clause:legacy.display-list @in:two-sided
    Scenario: The Separate calls wait for their list to run, too
      When I call glNewList(1, GL_COMPILE)
      And I call glStencilFuncSeparate(GL_BACK, GL_NEVER, 14, 0b0110)
      And I call glStencilOpSeparate(GL_BACK, GL_REPLACE, GL_ZERO, GL_DECR)
      And I call glStencilMaskSeparate(GL_BACK, 0b1001)
      And I call glEndList()
      Then every query reads what was last set
      When I call glCallList(1)
      Then every query reads what was last set

    @clause:legacy.display-list @in:two-sided
    Scenario: The Separate calls keep their face in a list
      Given the stencil test is enabled
      When I call glNewList(1, GL_COMPILE_AND_EXECUTE)
      And I call glStencilFuncSeparate(GL_BACK, GL_NEVER, 14, 0b0110)
      And I call glStencilOpSeparate(GL_BACK, GL_REPLACE, GL_ZERO, GL_DECR)
      And I call glStencilOpSeparate(GL_FRONT, GL_ZERO, GL_ZERO, GL_INCR)
      And I call glStencilMaskSeparate(GL_BACK, 0b1001)
      And I call glEndList()
      Then every query reads what was last set
      When I call glStencilFunc(GL_ALWAYS, 0, ~0)
      And I call glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP)
      And I call glStencilMask(~0)
      And I call glCallList(1)
      And I draw a front-facing polygon over cell 1
      And I draw a back-facing polygon over cell 2
      Then every query reads what was last set
      And the stencil buffer holds
        | 6 | 12 | 5 |

  Rule: STENCIL_BUFFER_BIT saves all the stencil state

    @clause:legacy.attrib-stack
    Scenario: A pop brings back what was pushed
      Given the stencil test is enabled
      When I call glStencilFunc(GL_GREATER, 14, 0b0110)
      And I call glStencilOp(GL_DECR, GL_ZERO, GL_REPLACE)
      And I call glStencilMask(0b0111)
      And I call glClearStencil(3)
      And I call glPushAttrib(GL_STENCIL_BUFFER_BIT)
      And I call glStencilFunc(GL_NEVER, 1, 1)
      And I call glStencilOp(GL_INCR, GL_INCR, GL_INCR)
      And I call glStencilMask(0)
      And I call glClearStencil(9)
      And I call glDisable(GL_STENCIL_TEST)
      And I draw a front-facing polygon over cell 1
      And I call glPopAttrib()
      And I draw a front-facing polygon over cell 2
      Then every query reads what was last set
      And the stencil buffer holds
        | 5 | 6 | 5 |

    @clause:legacy.attrib-stack
    Scenario Outline: A pop that brings back only the <part> reaches the next draw
      Given the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I call glPushAttrib(GL_STENCIL_BUFFER_BIT)
      And I call <change>
      And I draw a front-facing polygon over cell 1
      And I call glPopAttrib()
      And I draw a front-facing polygon over cell 2
      Then the stencil buffer holds
        | 5 | 6 | 5 |

      Examples:
        | part       | change                                 |
        | func       | glStencilFunc(GL_NEVER, 0, ~0)         |
        | actions    | glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP) |
        | write mask | glStencilMask(0)                       |

    @clause:legacy.attrib-stack @in:two-sided
    Scenario: A pop brings back both sides
      Given the stencil test is enabled
      When I call glStencilFuncSeparate(GL_BACK, GL_NEVER, 14, 0b0110)
      And I call glStencilOpSeparate(GL_BACK, GL_REPLACE, GL_ZERO, GL_DECR)
      And I call glStencilMaskSeparate(GL_BACK, 0b1001)
      And I call glPushAttrib(GL_STENCIL_BUFFER_BIT)
      And I call glStencilFunc(GL_LESS, 1, 1)
      And I call glStencilOp(GL_INCR, GL_INCR, GL_INCR)
      And I call glStencilMask(3)
      And I call glPopAttrib()
      And I draw a front-facing polygon over cell 1
      And I draw a back-facing polygon over cell 2
      Then every query reads what was last set
      And the stencil buffer holds
        | 5 | 12 | 5 |

    @clause:legacy.attrib-stack
    Scenario: A push without that bit saves none of it
      When I call glPushAttrib(0)
      And I call glStencilFunc(GL_NEVER, 1, 1)
      And I call glPopAttrib()
      Then every query reads what was last set

  Rule: Each list keeps its own calls until it is compiled again

    @clause:legacy.display-list
    Scenario: Two lists take turns, and one is replaced
      Given the stencil test is enabled
      When I call glNewList(1, GL_COMPILE)
      And I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I call glEndList()
      And I call glNewList(2, GL_COMPILE)
      And I call glStencilMask(0)
      And I call glEndList()
      And I call glNewList(2, GL_COMPILE)
      And I call glStencilOp(GL_KEEP, GL_KEEP, GL_DECR)
      And I call glEndList()
      Then each call, followed by a polygon over the next cell, gives
        | call          | pixel | stencil |
        | glCallList(1) | #     | 6       |
        | glCallList(2) | #     | 4       |
        | glCallList(1) | #     | 6       |
