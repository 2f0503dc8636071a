@lesson
Feature: Constructive solid geometry

  The even-odd rule works in depth too. Look along a line of sight, and count the faces of
  a solid that lie in front of some point. If the count is odd, you went in and did not
  come out: the point is inside. That is enough to draw one solid cut by another, without
  ever working out the new shape.

  Trimming a surface by a solid takes three passes. First put the surface into the depth
  buffer alone. Next draw all the faces of the solid, with colour and depth writes off
  (`glColorMask`, `glDepthMask`), and flip a bit for each that passes the depth test. Last, paint the surface where the
  bit is 1 to keep what is inside the solid, or where it is 0 to keep what is outside.

  Both lessons use the same two solids. A red pillar stands upright, from depth 0.3 to
  0.7. A green beam runs across it, with its back at 0.5. The beam's upper half starts at
  0.2, and so juts out of the pillar. Its lower half starts at 0.4, and is buried there.
  Cells are numbered as you read, so the upper half is cells 7 to 12 and the lower half
  cells 13 to 18.

  @clause:use.csg
  Scenario: Intersect two solids

    What the solids share has two kinds of visible surface: the pillar's front where it is
    inside the beam, and the beam's front where it is inside the pillar. Trim and paint
    one, clear depth and stencil, and do the other.

    Given a new context of 6 by 4 cells
    And the depth buffer holds
      | 0.9 | 0.9 | 0.9 | 0.9 | 0.9 | 0.9 |
      | 0.9 | 0.9 | 0.9 | 0.9 | 0.9 | 0.9 |
      | 0.9 | 0.9 | 0.9 | 0.9 | 0.9 | 0.9 |
      | 0.9 | 0.9 | 0.9 | 0.9 | 0.9 | 0.9 |
    When I call glStencilMask(1)
    And I call glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE)
    And I call glEnable(GL_DEPTH_TEST)
    And I draw a front-facing polygon at depth 0.3 over
      | . | # | # | # | # | . |
      | . | # | # | # | # | . |
      | . | # | # | # | # | . |
      | . | # | # | # | # | . |
    And I call glDepthMask(GL_FALSE)
    And I call glEnable(GL_STENCIL_TEST)
    And I call glStencilFunc(GL_ALWAYS, 0, ~0)
    And I call glStencilOp(GL_KEEP, GL_KEEP, GL_INVERT)
    And I draw a front-facing polygon at depth 0.2 over cells 7 to 12
    And I draw a front-facing polygon at depth 0.4 over cells 13 to 18
    And I draw a back-facing polygon at depth 0.5 over cells 7 to 18
    Then the stencil buffer holds
      | 0 | 0 | 0 | 0 | 0 | 0 |
      | 0 | 1 | 1 | 1 | 1 | 0 |
      | 0 | 0 | 0 | 0 | 0 | 0 |
      | 0 | 0 | 0 | 0 | 0 | 0 |
    When I call glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE)
    And I call glDisable(GL_DEPTH_TEST)
    And I call glStencilFunc(GL_EQUAL, 1, ~0)
    And I call glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP)
    And I draw a front-facing polygon in red at depth 0.3 over
      | . | # | # | # | # | . |
      | . | # | # | # | # | . |
      | . | # | # | # | # | . |
      | . | # | # | # | # | . |
    Then the pixels drawn are
      | . | . | . | . | . | . |
      | . | R | R | R | R | . |
      | . | . | . | . | . | . |
      | . | . | . | . | . | . |
    When I call glDepthMask(GL_TRUE)
    And I call glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT)
    And I call glDisable(GL_STENCIL_TEST)
    And I call glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE)
    And I call glEnable(GL_DEPTH_TEST)
    And I draw a front-facing polygon at depth 0.2 over cells 7 to 12
    And I draw a front-facing polygon at depth 0.4 over cells 13 to 18
    And I call glDepthMask(GL_FALSE)
    And I call glEnable(GL_STENCIL_TEST)
    And I call glStencilFunc(GL_ALWAYS, 0, ~0)
    And I call glStencilOp(GL_KEEP, GL_KEEP, GL_INVERT)
    And I draw a front-facing polygon at depth 0.3 over
      | . | # | # | # | # | . |
      | . | # | # | # | # | . |
      | . | # | # | # | # | . |
      | . | # | # | # | # | . |
    And I draw a back-facing polygon at depth 0.7 over
      | . | # | # | # | # | . |
      | . | # | # | # | # | . |
      | . | # | # | # | # | . |
      | . | # | # | # | # | . |
    Then the stencil buffer holds
      | 0 | 0 | 0 | 0 | 0 | 0 |
      | 0 | 0 | 0 | 0 | 0 | 0 |
      | 0 | 1 | 1 | 1 | 1 | 0 |
      | 0 | 0 | 0 | 0 | 0 | 0 |
    When I call glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE)
    And I call glDisable(GL_DEPTH_TEST)
    And I call glStencilFunc(GL_EQUAL, 1, ~0)
    And I call glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP)
    And I draw a front-facing polygon in green at depth 0.2 over cells 7 to 12
    And I draw a front-facing polygon in green at depth 0.4 over cells 13 to 18
    Then the pixels drawn are
      | . | . | . | . | . | . |
      | . | R | R | R | R | . |
      | . | G | G | G | G | . |
      | . | . | . | . | . | . |

  @clause:use.csg
  Scenario: Subtract a solid

    Take the beam away from the pillar. The floor of the cut is the beam's back, where
    that is inside the pillar. Paint it first, for it is the farther surface. Over it goes
    the pillar's front, where that is outside the beam. The upper half of the beam leaves
    an open groove; the lower half leaves a hollow, which the pillar's face hides.

    Given a new context of 6 by 4 cells
    And the depth buffer holds
      | 0.9 | 0.9 | 0.9 | 0.9 | 0.9 | 0.9 |
      | 0.9 | 0.9 | 0.9 | 0.9 | 0.9 | 0.9 |
      | 0.9 | 0.9 | 0.9 | 0.9 | 0.9 | 0.9 |
      | 0.9 | 0.9 | 0.9 | 0.9 | 0.9 | 0.9 |
    When I call glStencilMask(1)
    And I call glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE)
    And I call glEnable(GL_DEPTH_TEST)
    And I draw a back-facing polygon at depth 0.5 over cells 7 to 18
    And I call glDepthMask(GL_FALSE)
    And I call glEnable(GL_STENCIL_TEST)
    And I call glStencilFunc(GL_ALWAYS, 0, ~0)
    And I call glStencilOp(GL_KEEP, GL_KEEP, GL_INVERT)
    And I draw a front-facing polygon at depth 0.3 over
      | . | # | # | # | # | . |
      | . | # | # | # | # | . |
      | . | # | # | # | # | . |
      | . | # | # | # | # | . |
    And I draw a back-facing polygon at depth 0.7 over
      | . | # | # | # | # | . |
      | . | # | # | # | # | . |
      | . | # | # | # | # | . |
      | . | # | # | # | # | . |
    Then the stencil buffer holds
      | 0 | 0 | 0 | 0 | 0 | 0 |
      | 0 | 1 | 1 | 1 | 1 | 0 |
      | 0 | 1 | 1 | 1 | 1 | 0 |
      | 0 | 0 | 0 | 0 | 0 | 0 |
    When I call glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE)
    And I call glDisable(GL_DEPTH_TEST)
    And I call glStencilFunc(GL_EQUAL, 1, ~0)
    And I call glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP)
    And I draw a back-facing polygon in green at depth 0.5 over cells 7 to 18
    Then the pixels drawn are
      | . | . | . | . | . | . |
      | . | G | G | G | G | . |
      | . | G | G | G | G | . |
      | . | . | . | . | . | . |
    When I call glDepthMask(GL_TRUE)
    And I call glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT)
    And I call glDisable(GL_STENCIL_TEST)
    And I call glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE)
    And I call glEnable(GL_DEPTH_TEST)
    And I draw a front-facing polygon at depth 0.3 over
      | . | # | # | # | # | . |
      | . | # | # | # | # | . |
      | . | # | # | # | # | . |
      | . | # | # | # | # | . |
    And I call glDepthMask(GL_FALSE)
    And I call glEnable(GL_STENCIL_TEST)
    And I call glStencilFunc(GL_ALWAYS, 0, ~0)
    And I call glStencilOp(GL_KEEP, GL_KEEP, GL_INVERT)
    And I draw a front-facing polygon at depth 0.2 over cells 7 to 12
    And I draw a front-facing polygon at depth 0.4 over cells 13 to 18
    And I draw a back-facing polygon at depth 0.5 over cells 7 to 18
    Then the stencil buffer holds
      | 0 | 0 | 0 | 0 | 0 | 0 |
      | 0 | 1 | 1 | 1 | 1 | 0 |
      | 0 | 0 | 0 | 0 | 0 | 0 |
      | 0 | 0 | 0 | 0 | 0 | 0 |
    When I call glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE)
    And I call glDisable(GL_DEPTH_TEST)
    And I call glStencilFunc(GL_EQUAL, 0, ~0)
    And I call glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP)
    And I draw a front-facing polygon in red at depth 0.3 over
      | . | # | # | # | # | . |
      | . | # | # | # | # | . |
      | . | # | # | # | # | . |
      | . | # | # | # | # | . |
    Then the pixels drawn are
      | . | R | R | R | R | . |
      | . | G | G | G | G | . |
      | . | R | R | R | R | . |
      | . | R | R | R | R | . |
