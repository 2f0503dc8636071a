Feature: Neighbours that are switched off

  The scissor test and culling come before the stencil test, and can keep a fragment from it.
  Each has a setting and a switch. While the switch is off, the setting is kept and does nothing.

  Background:
    Given a stencil buffer holding
      | 5 | 5 | 5 | 5 |
    And the stencil test is enabled
    And I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)

  Rule: A scissor box does nothing while the scissor test is off

    A cell is 8 pixels each way, so the box here is the second cell.

    @clause:scissor.disabled
    Scenario: Setting a box does not switch the test on
      When I call glScissor(8, 0, 8, 8)
      And I draw a polygon
      Then the pixels drawn are
        | # | # | # | # |
      And the stencil buffer holds
        | 6 | 6 | 6 | 6 |

    @clause:scissor.disabled
    Scenario: A clear reaches past a box that is off
      When I call glScissor(8, 0, 8, 8)
      And I call glClearStencil(9)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      Then the stencil buffer holds
        | 9 | 9 | 9 | 9 |

    @clause:scissor.disabled
    Scenario: The box stops counting when the test goes off
      When I scissor to cells 2 to 2
      And I draw a polygon
      And I call glDisable(GL_SCISSOR_TEST)
      And I draw a polygon
      Then the stencil buffer holds
        | 6 | 7 | 6 | 6 |

    @clause:scissor.disabled
    Scenario: It stops counting for a clear too, with no draw in between
      When I scissor to cells 2 to 2
      And I draw a polygon
      And I call glDisable(GL_SCISSOR_TEST)
      And I call glClearStencil(9)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      Then the stencil buffer holds
        | 9 | 9 | 9 | 9 |

    @clause:outcome.discarded
    Scenario: A box that was moved while the test was off counts once it is on
      When I scissor to cells 2 to 2
      And I draw a polygon
      And I call glDisable(GL_SCISSOR_TEST)
      And I call glScissor(16, 0, 8, 8)
      And I call glEnable(GL_SCISSOR_TEST)
      And I draw a polygon
      Then the stencil buffer holds
        | 5 | 6 | 6 | 5 |

    @clause:outcome.discarded
    Scenario: The first box is the whole surface
      When I call glEnable(GL_SCISSOR_TEST)
      And I draw a polygon
      Then the stencil buffer holds
        | 6 | 6 | 6 | 6 |

  Rule: A cull mode does nothing while culling is off

    @clause:face.culling-off
    Scenario Outline: Both faces are counted under a cull mode of <mode>
      When I call glCullFace(GL_<mode>)
      And I draw a front-facing polygon over cells 1 to 2
      And I draw a back-facing polygon over cells 3 to 4
      Then the pixels drawn are
        | # | # | # | # |
      And the stencil buffer holds
        | 6 | 6 | 6 | 6 |

      Examples:
        | mode           |
        | FRONT          |
        | BACK           |
        | FRONT_AND_BACK |
