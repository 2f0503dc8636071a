@lesson
Feature: Outlines

  You now know the parts. The next lessons put them to work, starting with the glow that
  an editor or a game draws round the thing you have selected.

  @clause:use.outline
  Scenario: Outline a shape

    Draw the shape as usual, and let it leave a 1 wherever it lands. Draw it again, a
    little larger and in the colour of the outline, but only where the value is not 1. The
    shape protects itself, and all that shows of the larger copy is its rim.

    Given a new context of 7 by 5 cells
    And the stencil test is enabled
    When I call glStencilFunc(GL_ALWAYS, 1, ~0)
    And I call glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE)
    And I draw a front-facing polygon in blue over
      | . | . | . | . | . | . | . |
      | . | . | . | # | . | . | . |
      | . | . | # | # | # | . | . |
      | . | # | # | # | # | # | . |
      | . | . | . | . | . | . | . |
    Then the stencil buffer holds
      | 0 | 0 | 0 | 0 | 0 | 0 | 0 |
      | 0 | 0 | 0 | 1 | 0 | 0 | 0 |
      | 0 | 0 | 1 | 1 | 1 | 0 | 0 |
      | 0 | 1 | 1 | 1 | 1 | 1 | 0 |
      | 0 | 0 | 0 | 0 | 0 | 0 | 0 |
    When I call glStencilFunc(GL_NOTEQUAL, 1, ~0)
    And I call glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP)
    And I draw a front-facing polygon in yellow over
      | . | . | . | # | . | . | . |
      | . | . | # | # | # | . | . |
      | . | # | # | # | # | # | . |
      | # | # | # | # | # | # | # |
      | # | # | # | # | # | # | # |
    Then the pixels drawn are
      | . | . | . | Y | . | . | . |
      | . | . | Y | B | Y | . | . |
      | . | Y | B | B | B | Y | . |
      | Y | B | B | B | B | B | Y |
      | Y | Y | Y | Y | Y | Y | Y |
