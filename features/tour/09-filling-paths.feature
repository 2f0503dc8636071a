@lesson
Feature: Filling paths

  The outline of a letter can bend, cross itself and have holes, and cutting it into
  triangles is hard. The stencil buffer lets you skip that. For each edge of the path,
  draw a polygon from that edge to some fixed anchor, with no care for overlap, and count.
  Outside the path the polygons cancel. A last draw covers everything, and paints where
  they did not.

  Real programs anchor at a point, and draw a fan of triangles. Here the anchor is the
  left side of the screen, so each upright edge gives a rectangle and the level edges give
  nothing. The path is two overlapping boxes, both traced counter-clockwise: four upright
  edges, four draws.

  @clause:op.invert @clause:write-mask.protects
  Scenario: The even-odd rule

    A pixel is inside if it is covered an odd number of times, so let each draw flip one
    bit. `glStencilMask(1)` sets the write mask: the bits that an action may change.
    Without it, `GL_INVERT` would flip them all. Under this rule the overlap of the boxes
    is a hole.

    The covering draw zeroes the values as it paints, which leaves the buffer clean for
    the next path.

    Given a new context of 7 by 4 cells
    And the stencil test is enabled
    When I call glStencilMask(1)
    And I call glStencilFunc(GL_NEVER, 0, ~0)
    And I call glStencilOp(GL_INVERT, GL_KEEP, GL_KEEP)
    And I draw a back-facing polygon over
      | # | . | . | . | . | . | . |
      | # | . | . | . | . | . | . |
      | # | . | . | . | . | . | . |
      | . | . | . | . | . | . | . |
    And I draw a front-facing polygon over
      | # | # | # | # | # | . | . |
      | # | # | # | # | # | . | . |
      | # | # | # | # | # | . | . |
      | . | . | . | . | . | . | . |
    Then the stencil buffer holds
      | 0 | 1 | 1 | 1 | 1 | 0 | 0 |
      | 0 | 1 | 1 | 1 | 1 | 0 | 0 |
      | 0 | 1 | 1 | 1 | 1 | 0 | 0 |
      | 0 | 0 | 0 | 0 | 0 | 0 | 0 |
    When I draw a back-facing polygon over
      | . | . | . | . | . | . | . |
      | # | # | # | . | . | . | . |
      | # | # | # | . | . | . | . |
      | # | # | # | . | . | . | . |
    And I draw a front-facing polygon over
      | . | . | . | . | . | . | . |
      | # | # | # | # | # | # | # |
      | # | # | # | # | # | # | # |
      | # | # | # | # | # | # | # |
    Then the stencil buffer holds
      | 0 | 1 | 1 | 1 | 1 | 0 | 0 |
      | 0 | 1 | 1 | 0 | 0 | 1 | 1 |
      | 0 | 1 | 1 | 0 | 0 | 1 | 1 |
      | 0 | 0 | 0 | 1 | 1 | 1 | 1 |
    When I call glStencilFunc(GL_NOTEQUAL, 0, ~0)
    And I call glStencilOp(GL_KEEP, GL_KEEP, GL_ZERO)
    And I draw a front-facing polygon in green
    Then the pixels drawn are
      | . | G | G | G | G | . | . |
      | . | G | G | . | . | G | G |
      | . | G | G | . | . | G | G |
      | . | . | . | G | G | G | G |
    And the stencil buffer holds
      | 0 | 0 | 0 | 0 | 0 | 0 | 0 |
      | 0 | 0 | 0 | 0 | 0 | 0 | 0 |
      | 0 | 0 | 0 | 0 | 0 | 0 | 0 |
      | 0 | 0 | 0 | 0 | 0 | 0 | 0 |

  @clause:face.op-two-sets
  Scenario: The non-zero rule

    This rule minds which way an edge runs. An edge that goes up gives a front-facing
    polygon, which adds one. An edge that goes down gives a back-facing one, which takes
    one away. The sum is the number of times that the path winds round the pixel, and any
    sum but 0 is inside. Now the overlap is filled.

    The first edge takes the count below zero, so the actions must wrap.

    Given a new context of 7 by 4 cells
    And the stencil test is enabled
    When I call glStencilFunc(GL_NEVER, 0, ~0)
    And I call glStencilOpSeparate(GL_FRONT, GL_INCR_WRAP, GL_KEEP, GL_KEEP)
    And I call glStencilOpSeparate(GL_BACK, GL_DECR_WRAP, GL_KEEP, GL_KEEP)
    And I draw a back-facing polygon over
      | # | . | . | . | . | . | . |
      | # | . | . | . | . | . | . |
      | # | . | . | . | . | . | . |
      | . | . | . | . | . | . | . |
    Then the stencil buffer holds
      | max | 0 | 0 | 0 | 0 | 0 | 0 |
      | max | 0 | 0 | 0 | 0 | 0 | 0 |
      | max | 0 | 0 | 0 | 0 | 0 | 0 |
      | 0   | 0 | 0 | 0 | 0 | 0 | 0 |
    When I draw a front-facing polygon over
      | # | # | # | # | # | . | . |
      | # | # | # | # | # | . | . |
      | # | # | # | # | # | . | . |
      | . | . | . | . | . | . | . |
    And I draw a back-facing polygon over
      | . | . | . | . | . | . | . |
      | # | # | # | . | . | . | . |
      | # | # | # | . | . | . | . |
      | # | # | # | . | . | . | . |
    And I draw a front-facing polygon over
      | . | . | . | . | . | . | . |
      | # | # | # | # | # | # | # |
      | # | # | # | # | # | # | # |
      | # | # | # | # | # | # | # |
    Then the stencil buffer holds
      | 0 | 1 | 1 | 1 | 1 | 0 | 0 |
      | 0 | 1 | 1 | 2 | 2 | 1 | 1 |
      | 0 | 1 | 1 | 2 | 2 | 1 | 1 |
      | 0 | 0 | 0 | 1 | 1 | 1 | 1 |
    When I call glStencilFunc(GL_NOTEQUAL, 0, ~0)
    And I call glStencilOp(GL_KEEP, GL_KEEP, GL_ZERO)
    And I draw a front-facing polygon in green
    Then the pixels drawn are
      | . | G | G | G | G | . | . |
      | . | G | G | G | G | G | G |
      | . | G | G | G | G | G | G |
      | . | . | . | G | G | G | G |
