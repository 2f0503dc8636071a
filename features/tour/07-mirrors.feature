@lesson
Feature: Mirrors and portals

  A mirror is a window on a second copy of the scene, turned about the plane of the glass.
  A portal is the same window on some other place. Either way you draw a whole world, and
  the stencil buffer keeps it inside the frame.

  In a real scene, also reset the depth inside the frame, or the glass will hide the world
  behind it. A reflection swaps fronts and backs too, so swap `glFrontFace` while you draw
  it.

  @clause:test.masks-geometry @clause:test.fail-keeps-color
  Scenario: Keep a reflection in the glass

    The blue glass marks its pixels as it is drawn. A red boot stands to its left. The
    reflected boot is too large for the glass, and is cut off at the edge.

    Given a new context of 8 by 5 cells
    When I draw a front-facing polygon in red over
      | # | . | . | . | . | . | . | . |
      | # | . | . | . | . | . | . | . |
      | # | . | . | . | . | . | . | . |
      | # | # | # | . | . | . | . | . |
      | # | # | # | . | . | . | . | . |
    And I call glEnable(GL_STENCIL_TEST)
    And I call glStencilFunc(GL_ALWAYS, 1, ~0)
    And I call glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE)
    And I draw a front-facing polygon in blue over
      | . | . | . | . | . | . | . | . |
      | . | . | . | . | # | # | # | # |
      | . | . | . | . | # | # | # | # |
      | . | . | . | . | # | # | # | # |
      | . | . | . | . | . | . | . | . |
    Then the stencil buffer holds
      | 0 | 0 | 0 | 0 | 0 | 0 | 0 | 0 |
      | 0 | 0 | 0 | 0 | 1 | 1 | 1 | 1 |
      | 0 | 0 | 0 | 0 | 1 | 1 | 1 | 1 |
      | 0 | 0 | 0 | 0 | 1 | 1 | 1 | 1 |
      | 0 | 0 | 0 | 0 | 0 | 0 | 0 | 0 |
    When I call glStencilFunc(GL_EQUAL, 1, ~0)
    And I call glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP)
    And I draw a front-facing polygon in red over
      | . | . | . | . | . | . | . | # |
      | . | . | . | . | . | . | . | # |
      | . | . | . | . | . | . | . | # |
      | . | . | . | . | . | # | # | # |
      | . | . | . | . | . | # | # | # |
    Then the pixels drawn are
      | R | . | . | . | . | . | . | . |
      | R | . | . | . | B | B | B | R |
      | R | . | . | . | B | B | B | R |
      | R | R | R | . | B | R | R | R |
      | R | R | R | . | . | . | . | . |
