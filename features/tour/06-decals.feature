@lesson
Feature: Decals

  A poster on a wall lies at the very depth of the wall. The depth test cannot choose
  between the two, and rounding makes them flicker through each other. The cure is to ask
  the depth test once, for the wall, and to keep its answer in the stencil buffer.

  @clause:use.decal
  Scenario: Paint a stripe on a wall

    The depth buffer starts out far away everywhere. A green post stands in front of a red
    wall. The wall stores a 1 on `dppass`, that is, just where it can be seen. The yellow
    stripe is then drawn with the depth test off, wherever there is a 1. It cannot
    flicker, it ends where the wall ends, and it still passes behind the post.

    Given a new context of 7 by 4 cells
    And the depth buffer holds
      | 0.9 | 0.9 | 0.9 | 0.9 | 0.9 | 0.9 | 0.9 |
      | 0.9 | 0.9 | 0.9 | 0.9 | 0.9 | 0.9 | 0.9 |
      | 0.9 | 0.9 | 0.9 | 0.9 | 0.9 | 0.9 | 0.9 |
      | 0.9 | 0.9 | 0.9 | 0.9 | 0.9 | 0.9 | 0.9 |
    When I call glEnable(GL_DEPTH_TEST)
    And I draw a front-facing polygon in green at depth 0.2 over
      | . | . | . | . | # | . | . |
      | . | . | . | . | # | . | . |
      | . | . | . | . | # | . | . |
      | . | . | . | . | # | . | . |
    And I call glEnable(GL_STENCIL_TEST)
    And I call glStencilFunc(GL_ALWAYS, 1, ~0)
    And I call glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE)
    And I draw a front-facing polygon in red at depth 0.6 over
      | . | # | # | # | # | # | . |
      | . | # | # | # | # | # | . |
      | . | # | # | # | # | # | . |
      | . | . | . | . | . | . | . |
    Then the stencil buffer holds
      | 0 | 1 | 1 | 1 | 0 | 1 | 0 |
      | 0 | 1 | 1 | 1 | 0 | 1 | 0 |
      | 0 | 1 | 1 | 1 | 0 | 1 | 0 |
      | 0 | 0 | 0 | 0 | 0 | 0 | 0 |
    When I call glDisable(GL_DEPTH_TEST)
    And I call glStencilFunc(GL_EQUAL, 1, ~0)
    And I call glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP)
    And I draw a front-facing polygon in yellow at depth 0.6 over
      | . | . | . | . | . | . | . |
      | # | # | # | # | # | # | # |
      | . | . | . | . | . | . | . |
      | . | . | . | . | . | . | . |
    Then the pixels drawn are
      | . | R | R | R | G | R | . |
      | . | Y | Y | Y | G | Y | . |
      | . | R | R | R | G | R | . |
      | . | . | . | . | G | . | . |
