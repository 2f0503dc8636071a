Feature: The three outcomes

  The stencil test comes first and the depth test second, so a fragment can end in three
  ways. Exactly one of the three actions runs. Polygons here lie at depth 0.5, and pass
  the depth test where the buffer holds more.

  Rule: The outcome picks the action

    Scenario Outline: <place> runs <when>
      Given a stencil buffer holding
        | 2 | 2 | 7 | 7 |
      And the depth buffer holds
        | 0.25 | 0.75 | 0.25 | 0.75 |
      And the stencil test is enabled
      When I call glEnable(GL_DEPTH_TEST)
      And I call glStencilFunc(GL_EQUAL, 7, ~0)
      And I call glStencilOp(<actions>)
      And I draw a front-facing polygon
      Then the stencil buffer holds
        | <1> | <2> | <3> | <4> |
      And the pixels drawn are
        | . | . | . | # |
      And each fragment in "outcomes.csv" comes out as stated

      @clause:outcome.sfail
      Examples:
        | place | when                        | actions                   | 1 | 2 | 3 | 4 |
        | sfail | when the stencil test fails | GL_INCR, GL_KEEP, GL_KEEP | 3 | 3 | 7 | 7 |

      @clause:outcome.dpfail
      Examples:
        | place  | when                           | actions                   | 1 | 2 | 3 | 4 |
        | dpfail | when only the depth test fails | GL_KEEP, GL_INCR, GL_KEEP | 2 | 2 | 8 | 7 |

      @clause:outcome.dppass
      Examples:
        | place  | when                 | actions                   | 1 | 2 | 3 | 4 |
        | dppass | when both tests pass | GL_KEEP, GL_KEEP, GL_INCR | 2 | 2 | 7 | 8 |

    @clause:outcome.dpfail
    Scenario: A draw that can never pass the depth test still runs dpfail
      Given a stencil buffer holding
        | 5 |
      And the depth buffer holds
        | 0.75 |
      And the stencil test is enabled
      When I call glEnable(GL_DEPTH_TEST)
      And I call glDepthFunc(GL_NEVER)
      And I call glStencilOp(GL_KEEP, GL_INCR, GL_KEEP)
      And I draw a front-facing polygon
      Then the stencil buffer holds
        | 6 |

  Rule: Without a depth test, dpfail never runs

    @clause:outcome.depth-disabled
    Scenario: With the depth test off there are two outcomes

      The table has rows whose depth test would fail, were it on.

      Given a stencil buffer holding
        | 2 | 7 |
      And the stencil test is enabled
      When I call glStencilFunc(GL_EQUAL, 7, ~0)
      And I call glStencilOp(GL_DECR, GL_ZERO, GL_INCR)
      And I draw a front-facing polygon
      Then the stencil buffer holds
        | 1 | 8 |
      And each fragment in "outcomes.csv" comes out as stated

    @clause:outcome.no-depth-buffer
    Scenario: With no depth buffer even NEVER passes the depth test
      Given a stencil buffer, and no depth buffer, holding
        | 2 | 7 |
      And the stencil test is enabled
      When I call glEnable(GL_DEPTH_TEST)
      And I call glDepthFunc(GL_NEVER)
      And I call glStencilFunc(GL_EQUAL, 7, ~0)
      And I call glStencilOp(GL_DECR, GL_ZERO, GL_INCR)
      And I draw a front-facing polygon
      Then the stencil buffer holds
        | 1 | 8 |
      And the pixels drawn are
        | . | # |
      And each fragment in "outcomes.csv" comes out as stated

  Rule: Only the stencil write mask holds an action back

    @clause:outcome.other-write-masks
    Scenario: Actions run with colour writes off
      Given a stencil buffer holding
        | 2 | 7 |
      And the stencil test is enabled
      When I call glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE)
      And I call glStencilFunc(GL_EQUAL, 7, ~0)
      And I call glStencilOp(GL_DECR, GL_ZERO, GL_INCR)
      And I draw a front-facing polygon
      Then the stencil buffer holds
        | 1 | 8 |
      And the pixels drawn are
        | . | . |

    @clause:outcome.other-write-masks
    Scenario: Actions run with depth writes off, and with both off
      Given a stencil buffer holding
        | 2 | 7 | 7 |
        | 2 | 7 | 7 |
      And the depth buffer holds
        | 0.75 | 0.25 | 0.75 |
        | 0.75 | 0.25 | 0.75 |
      And the stencil test is enabled
      When I call glEnable(GL_DEPTH_TEST)
      And I call glDepthMask(GL_FALSE)
      And I call glStencilFunc(GL_EQUAL, 7, ~0)
      And I call glStencilOp(GL_DECR, GL_ZERO, GL_INCR)
      And I draw a front-facing polygon over cells 1 to 3
      And I call glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE)
      And I draw a front-facing polygon over cells 4 to 6
      Then the stencil buffer holds
        | 1 | 0 | 8 |
        | 1 | 0 | 8 |

  Rule: A fragment that never reaches the test has no outcome

    @clause:outcome.discarded
    Scenario: A scissor box with no width, or no height, lets nothing through
      Given a stencil buffer holding
        | 5 | 5 |
      And the stencil test is enabled
      When I call glStencilOp(GL_INCR, GL_INCR, GL_INCR)
      And I call glEnable(GL_SCISSOR_TEST)
      And I call glScissor(0, 0, 0, 8)
      And I draw a polygon
      And I call glScissor(0, 0, 16, 0)
      And I draw a polygon
      Then the stencil buffer is unchanged

    @clause:outcome.discarded
    Scenario: No action runs outside the scissor box
      Given a stencil buffer holding
        | 2 | 2 | 7 | 7 |
      And the stencil test is enabled
      When I call glStencilFunc(GL_EQUAL, 7, ~0)
      And I call glStencilOp(GL_DECR, GL_ZERO, GL_INCR)
      And I scissor to cells 2 to 3
      And I draw a front-facing polygon
      Then the stencil buffer holds
        | 2 | 1 | 8 | 7 |

    @clause:outcome.discarded
    Scenario: No action runs for a discarded fragment
      Given a stencil buffer holding
        | 2 | 7 | 7 |
      And the depth buffer holds
        | 0.75 | 0.25 | 0.75 |
      And the stencil test is enabled
      When I call glStencilFunc(GL_EQUAL, 7, ~0)
      And I call glStencilOp(GL_DECR, GL_ZERO, GL_INCR)
      And I draw a front-facing polygon whose fragments are discarded
      And I call glEnable(GL_DEPTH_TEST)
      And I draw a back-facing polygon whose fragments are discarded
      Then the stencil buffer is unchanged
      And the pixels drawn are
        | . | . | . |
