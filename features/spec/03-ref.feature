Feature: The reference value

  The ref is a signed 32-bit number, and the buffer holds 0 to 2^n-1. A ref outside that
  range is moved to the nearer end before anything else is done with it.

  Rule: Any ref and any mask is legal

    @clause:call.argument-ranges @table
    Scenario: No ref or mask raises an error
      Then each call in "errors.csv" gives the error stated

  Rule: A ref outside the buffer's range is clamped, not truncated

    @clause:ref.clamp-high
    Scenario: A ref past the top acts as the top

      In an 8-bit buffer this ref is 260. Cut to a byte, it would be 4.

      Given a stencil buffer holding
        | 4 | max-1 | max |
      And the stencil test is enabled
      When I call glStencilFunc(GL_EQUAL, max+5, max)
      And I draw a front-facing polygon
      Then the pixels drawn are
        | . | . | # |
      And the stencil buffer is unchanged
      And each fragment in "refs.csv" comes out as stated

    @clause:ref.clamp-low
    Scenario: A negative ref acts as 0
      Given a stencil buffer holding
        | 0 | 1 | max |
      And the stencil test is enabled
      When I call glStencilFunc(GL_EQUAL, -1, max)
      And I draw a front-facing polygon
      Then the pixels drawn are
        | # | . | . |
      And the stencil buffer is unchanged
      And each fragment in "refs.csv" comes out as stated

    @clause:ref.range-follows-bits
    Scenario: The top of the range is that of the buffer
      Given a stencil buffer holding
        | 0 | max-1 | max |
      And the stencil test is enabled
      When I call glStencilFunc(GL_EQUAL, max-1, ~0)
      And I draw a front-facing polygon in red
      And I call glStencilFunc(GL_EQUAL, max+1, ~0)
      And I draw a front-facing polygon in green
      Then the pixels drawn are
        | . | R | G |
      And each fragment in "refs.csv" comes out as stated

    @clause:ref.clamp-then-mask
    Scenario: The clamp comes before the mask

      Clamped first, the ref is all ones, and the mask leaves 3. Masked first, it would be 1.

      Given a stencil buffer holding
        | 1 | 3 |
      And the stencil test is enabled
      When I call glStencilFunc(GL_EQUAL, max+2, 0b0011)
      And I draw a front-facing polygon
      Then the pixels drawn are
        | . | # |
      And each fragment in "refs.csv" comes out as stated

  Rule: The ref is kept as given, and clamped each time it is used

    @clause:ref.clamp-on-use
    Scenario: A ref set while there is no stencil buffer is not lost
      Given a stencil buffer holding
        | 0 | 9 |
      And the stencil test is enabled
      When I switch to a new surface with no stencil buffer
      And I call glStencilFunc(GL_EQUAL, 9, ~0)
      And I draw a front-facing polygon
      And I switch back to the first surface
      And I draw a front-facing polygon
      Then the pixels drawn are
        | . | # |
      And GL_STENCIL_REF reads 9

    @clause:ref.clamp-on-use
    Scenario: A ref reaches a buffer that is bound later
      Given a new context of 1 by 1 cells with no stencil buffer
      And the stencil test is enabled
      When I call glStencilFunc(GL_ALWAYS, 9, ~0)
      And I call glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE)
      And I switch to a new surface with a stencil buffer
      And I draw a front-facing polygon
      Then GL_STENCIL_BITS reads n
      And the stencil buffer holds
        | 9 |

    @clause:ref.clamp-on-use
    Scenario: 200 that is set on a 4-bit surface is still 200 on an 8-bit one
      Given an 8-bit stencil buffer holding
        | 15 | 200 |
      And the stencil test is enabled
      When I switch to a new surface with a 4-bit stencil buffer
      And I call glStencilFunc(GL_EQUAL, 200, ~0)
      And I switch back to the first surface
      And I draw a front-facing polygon
      Then the pixels drawn are
        | . | # |

    @clause:ref.clamp-on-use
    Scenario: 200 acts as 15 on a 4-bit surface, and as 200 again on an 8-bit one
      Given an 8-bit stencil buffer holding
        | 15 | 200 |
      And the stencil test is enabled
      When I call glStencilFunc(GL_EQUAL, 200, ~0)
      And I switch to a new surface with a 4-bit stencil buffer
      And I call glClearStencil(15)
      And I call glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT)
      And I draw a front-facing polygon
      Then the pixels drawn are
        | # | # |
      When I switch back to the first surface
      And I draw a front-facing polygon
      Then the pixels drawn are
        | . | # |

    @clause:ref.query-clamped
    Scenario: A query gives the clamped ref
      Given a new context of 1 by 1 cells
      When I call glStencilFunc(GL_EQUAL, max+5, max)
      Then GL_STENCIL_REF reads max
      And GL_STENCIL_BACK_REF reads max
      When I call glStencilFunc(GL_EQUAL, -7, max)
      Then GL_STENCIL_REF reads 0
      And GL_STENCIL_BACK_REF reads 0

    @clause:ref.query-no-buffer
    Scenario: With no stencil buffer the ref reads as 0
      Given a new context of 1 by 1 cells with no stencil buffer
      When I call glStencilFunc(GL_EQUAL, 9, ~0)
      Then GL_STENCIL_REF reads 0
