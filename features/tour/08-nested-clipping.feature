@lesson
Feature: Nested clipping

  A user interface is boxes within boxes, and each may show only inside all of its
  parents. Let the stencil value be the number of open boxes that a pixel is inside. At
  level 2, draw where the value equals 2. The boxes may have any shape.

  @clause:op.incr @clause:func.equal
  Scenario: Enter a box

    To enter a box, draw its shape with `GL_INCR`, testing for the level that you are on.
    The part that sticks out of its parent fails the test, and is never counted. Here a
    green panel hangs over the edge of a blue window with round corners, and a yellow line
    of text is too long for both.

    Given a new context of 7 by 5 cells
    And the stencil test is enabled
    When I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
    And I call glStencilFunc(GL_EQUAL, 0, ~0)
    And I draw a front-facing polygon in blue over
      | . | # | # | # | # | . | . |
      | # | # | # | # | # | # | . |
      | # | # | # | # | # | # | . |
      | # | # | # | # | # | # | . |
      | . | # | # | # | # | . | . |
    And I call glStencilFunc(GL_EQUAL, 1, ~0)
    And I draw a front-facing polygon in green over
      | . | . | . | . | . | . | . |
      | . | . | . | . | . | . | . |
      | . | . | . | # | # | # | # |
      | . | . | . | # | # | # | # |
      | . | . | . | # | # | # | # |
    Then the stencil buffer holds
      | 0 | 1 | 1 | 1 | 1 | 0 | 0 |
      | 1 | 1 | 1 | 1 | 1 | 1 | 0 |
      | 1 | 1 | 1 | 2 | 2 | 2 | 0 |
      | 1 | 1 | 1 | 2 | 2 | 2 | 0 |
      | 0 | 1 | 1 | 2 | 2 | 0 | 0 |
    When I call glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP)
    And I call glStencilFunc(GL_EQUAL, 2, ~0)
    And I draw a front-facing polygon in yellow over
      | . | . | . | . | . | . | . |
      | . | . | . | . | . | . | . |
      | . | . | . | . | . | . | . |
      | # | # | # | # | # | # | # |
      | . | . | . | . | . | . | . |
    Then the pixels drawn are
      | . | B | B | B | B | . | . |
      | B | B | B | B | B | B | . |
      | B | B | B | G | G | G | . |
      | B | B | B | Y | Y | Y | . |
      | . | B | B | G | G | . | . |

  @clause:outcome.other-write-masks
  Scenario: Leave a box

    To leave the panel, draw its shape once more with `GL_DECR`. This draw must not show,
    so turn colour off with `glColorMask`: fragments still pass and actions still run. The
    window's stencil values are all 1 again, ready for its next child, and nothing had to be
    cleared. This scenario starts from a black picture, which stays black.

    Given a stencil buffer holding
      | 0 | 1 | 1 | 1 | 1 | 0 | 0 |
      | 1 | 1 | 1 | 1 | 1 | 1 | 0 |
      | 1 | 1 | 1 | 2 | 2 | 2 | 0 |
      | 1 | 1 | 1 | 2 | 2 | 2 | 0 |
      | 0 | 1 | 1 | 2 | 2 | 0 | 0 |
    And the stencil test is enabled
    When I call glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE)
    And I call glStencilFunc(GL_EQUAL, 2, ~0)
    And I call glStencilOp(GL_KEEP, GL_KEEP, GL_DECR)
    And I draw a front-facing polygon over
      | . | . | . | . | . | . | . |
      | . | . | . | . | . | . | . |
      | . | . | . | # | # | # | # |
      | . | . | . | # | # | # | # |
      | . | . | . | # | # | # | # |
    Then the stencil buffer holds
      | 0 | 1 | 1 | 1 | 1 | 0 | 0 |
      | 1 | 1 | 1 | 1 | 1 | 1 | 0 |
      | 1 | 1 | 1 | 1 | 1 | 1 | 0 |
      | 1 | 1 | 1 | 1 | 1 | 1 | 0 |
      | 0 | 1 | 1 | 1 | 1 | 0 | 0 |
    And the pixels drawn are
      | . | . | . | . | . | . | . |
      | . | . | . | . | . | . | . |
      | . | . | . | . | . | . | . |
      | . | . | . | . | . | . | . |
      | . | . | . | . | . | . | . |
