@lesson
Feature: Actions

  An action is what a fragment does to the stored value. You know `GL_KEEP` and
  `GL_REPLACE`. `GL_ZERO` stores 0, and `GL_INVERT` flips every bit. `GL_INCR` adds one
  and `GL_DECR` takes one away, and each has a wrapping twin. That makes eight.

  @clause:op.incr
  Scenario: Count the layers

    With `GL_INCR`, each pixel counts the fragments that land on it. This is how a
    profiler finds the places where a frame is painted many times over. Two cards are
    dealt here, and a third draw picks out where they overlap.

    Given a new context of 6 by 4 cells
    And the stencil test is enabled
    When I call glStencilFunc(GL_ALWAYS, 0, ~0)
    And I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
    And I draw a front-facing polygon in green over
      | # | # | # | # | . | . |
      | # | # | # | # | . | . |
      | # | # | # | # | . | . |
      | . | . | . | . | . | . |
    And I draw a front-facing polygon in green over
      | . | . | . | . | . | . |
      | . | . | # | # | # | # |
      | . | . | # | # | # | # |
      | . | . | # | # | # | # |
    Then the stencil buffer holds
      | 1 | 1 | 1 | 1 | 0 | 0 |
      | 1 | 1 | 2 | 2 | 1 | 1 |
      | 1 | 1 | 2 | 2 | 1 | 1 |
      | 0 | 0 | 1 | 1 | 1 | 1 |
    When I call glStencilFunc(GL_EQUAL, 2, ~0)
    And I call glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP)
    And I draw a front-facing polygon in red
    Then the pixels drawn are
      | G | G | G | G | . | . |
      | G | G | R | R | G | G |
      | G | G | R | R | G | G |
      | . | . | G | G | G | G |

  @clause:op.incr-wrap @clause:op.decr-wrap
  Scenario: Count round the clock

    A stencil value has few bits, most often 8. It runs from 0 to a top that these lessons
    call `max`: 255, with 8 bits. `GL_INCR` and `GL_DECR` stop at the ends, and lose count
    there.

    `GL_INCR_WRAP` and `GL_DECR_WRAP` go round like a clock instead, so that `max` can
    stand for -1. A step down and a step up then cancel in either order. Paths and shadows
    will depend on that.

    Given a stencil buffer holding
      | 0 | 1 | 2 | max |
    And the stencil test is enabled
    When I call glStencilOp(GL_KEEP, GL_KEEP, GL_DECR_WRAP)
    And I draw a front-facing polygon
    Then the stencil buffer holds
      | max | 0 | 1 | max-1 |
    When I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR_WRAP)
    And I draw a front-facing polygon
    Then the stencil buffer holds
      | 0 | 1 | 2 | max |

  @clause:outcome.sfail @clause:outcome.dpfail @clause:outcome.dppass
  Scenario: Three ways to end

    Why does `glStencilOp(sfail, dpfail, dppass)` take three actions? After the stencil
    test comes the depth test, which drops a fragment that lies behind what is already
    drawn. Depth runs from 0, nearest, to 1. So a fragment may fail the stencil test
    (`sfail`), pass it but be hidden (`dpfail`), or pass both and be painted (`dppass`).
    With the depth test off, nothing is hidden.

    The top row here fails the stencil test, and is zeroed. In the bottom row, something
    near hides the left half, which counts down. The right half counts up, and only it is
    painted.

    Given a stencil buffer holding
      | 3 | 3 | 3 | 3 |
      | 5 | 5 | 5 | 5 |
    And the depth buffer holds
      | 0.2 | 0.2 | 0.8 | 0.8 |
      | 0.2 | 0.2 | 0.8 | 0.8 |
    And the stencil test is enabled
    When I call glEnable(GL_DEPTH_TEST)
    And I call glStencilFunc(GL_EQUAL, 5, ~0)
    And I call glStencilOp(GL_ZERO, GL_DECR, GL_INCR)
    And I draw a front-facing polygon in green at depth 0.5
    Then the stencil buffer holds
      | 0 | 0 | 0 | 0 |
      | 4 | 4 | 6 | 6 |
    And the pixels drawn are
      | . | . | . | . |
      | . | . | G | G |
