Feature: A new context

  A new context behaves as after `glStencilFunc(GL_ALWAYS, 0, ~0)`,
  `glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP)` and `glStencilMask(~0)`, with the test off.
  Each scenario draws without making the call that it is about, and then asks the queries.

  Background:
    Given a new context of 2 by 1 cells
    And I call glClearStencil(5)
    And I call glClear(GL_STENCIL_BUFFER_BIT)

  Rule: The test is off

    @clause:initial.disabled
    Scenario: NEVER stops nothing until the test is enabled
      When I call glStencilFunc(GL_NEVER, 0, ~0)
      And I draw a front-facing polygon
      Then the pixels drawn are
        | # | # |
      And each query in "initial-values.csv" reads as stated in a new context

  Rule: The func is ALWAYS, the ref 0, and the mask all ones

    @clause:initial.func
    Scenario: Every fragment passes

      With a ref of 0 no draw can tell ALWAYS from LEQUAL; the query does.

      Given the stencil test is enabled
      When I draw a front-facing polygon in red over cell 1
      And I draw a back-facing polygon in red over cell 2
      Then the pixels drawn are
        | R | R |
      When I call glClearStencil(0)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I draw a front-facing polygon in green over cell 1
      And I draw a back-facing polygon in green over cell 2
      Then the pixels drawn are
        | G | G |
      And each query in "initial-values.csv" reads as stated in a new context

    @clause:initial.ref
    Scenario: REPLACE stores 0
      Given the stencil test is enabled
      When I call glStencilOp(GL_REPLACE, GL_REPLACE, GL_REPLACE)
      And I draw a front-facing polygon over cell 1
      And I draw a back-facing polygon over cell 2
      Then the stencil buffer holds
        | 0 | 0 |
      And each query in "initial-values.csv" reads as stated in a new context

    @clause:initial.mask
    Scenario: The value mask has all n bits

      No draw can show this, because the call that sets another func sets the mask too.

      Then GL_STENCIL_VALUE_MASK reads max
      And each query in "initial-values.csv" reads as stated in a new context

  Rule: Each action is KEEP

    @clause:initial.sfail
    Scenario: Failing the stencil test changes nothing
      Given the stencil test is enabled
      When I call glStencilFunc(GL_NEVER, 9, ~0)
      And I draw a front-facing polygon over cell 1
      And I draw a back-facing polygon over cell 2
      Then the stencil buffer holds
        | 5 | 5 |
      And each query in "initial-values.csv" reads as stated in a new context

    @clause:initial.dpfail
    Scenario: Failing the depth test changes nothing
      Given the stencil test is enabled
      When I call glEnable(GL_DEPTH_TEST)
      And I call glDepthFunc(GL_NEVER)
      And I draw a front-facing polygon over cell 1
      And I draw a back-facing polygon over cell 2
      Then the stencil buffer holds
        | 5 | 5 |
      And each query in "initial-values.csv" reads as stated in a new context

    @clause:initial.dppass
    Scenario: Passing changes nothing
      Given the stencil test is enabled
      When I draw a front-facing polygon over cell 1
      And I draw a back-facing polygon over cell 2
      Then the stencil buffer holds
        | 5 | 5 |
      And each query in "initial-values.csv" reads as stated in a new context

  Rule: Every bit can be written

    @clause:write-mask.initial
    Scenario: INVERT flips all n bits
      Given the stencil test is enabled
      When I call glStencilOp(GL_INVERT, GL_INVERT, GL_INVERT)
      And I draw a front-facing polygon over cell 1
      And I draw a back-facing polygon over cell 2
      Then the stencil buffer holds
        | max-5 | max-5 |
      And each query in "initial-values.csv" reads as stated in a new context
