@lesson
Feature: A first mask

  A painter who wants a sharp shape cuts it out of card, holds the card to the wall and
  sprays over all of it. The stencil buffer is that card. Beside its colour, each pixel
  keeps a small whole number, its stencil value, which never shows on screen. You put
  numbers there with one draw, and use them to hold back the next.

  Each lesson is a scenario: a few steps that really run, on every implementation that has
  the calls. `Given` sets the scene, `When` makes GL calls and draws, and `Then` says
  what must come of it. An `And` goes on from the step before. The `@clause:` tags name
  the rules that the lesson rests on.

  A grid is a tiny screen; think of each cell as one pixel. In a grid of numbers you see
  the stencil buffer. In a grid of letters you see the picture: `.` is black, `#` is
  white, and `R`, `G`, `B` and `Y` are red, green, blue and yellow. A polygon covers the
  whole screen, unless the step says what it is drawn `over`: then it covers the cells
  marked `#`. A new context starts black, with 0 in every stencil value. The words
  `front-facing` can wait until Two sides.

  @clause:test.gates-fragment
  Scenario: Paint through a mask

    A draw makes one fragment for each pixel that it covers: a colour that would like to
    be written there. The stencil test decides whether it may.

    The test is off until you enable it. Then `glStencilFunc(GL_EQUAL, 1, ~0)` says: let a
    fragment through where the stored value equals 1. That 1 is the reference value, or
    ref. The `~0` means "look at every bit", and can wait until Comparisons. The
    polygon below covers the whole screen, yet only a heart appears.

    Given a stencil buffer holding
      | 0 | 1 | 1 | 0 | 1 | 1 | 0 |
      | 1 | 1 | 1 | 1 | 1 | 1 | 1 |
      | 0 | 1 | 1 | 1 | 1 | 1 | 0 |
      | 0 | 0 | 1 | 1 | 1 | 0 | 0 |
      | 0 | 0 | 0 | 1 | 0 | 0 | 0 |
    When I call glEnable(GL_STENCIL_TEST)
    And I call glStencilFunc(GL_EQUAL, 1, ~0)
    And I draw a front-facing polygon in red
    Then the pixels drawn are
      | . | R | R | . | R | R | . |
      | R | R | R | R | R | R | R |
      | . | R | R | R | R | R | . |
      | . | . | R | R | R | . | . |
      | . | . | . | R | . | . | . |
    And the stencil buffer is unchanged

  @clause:test.masks-geometry
  Scenario: Cut the mask yourself

    You get numbers into the buffer by drawing. `glStencilOp` names three actions: the
    first is for fragments that fail the test, the other two for those that pass.
    `GL_KEEP` leaves the stored value alone, and `GL_REPLACE` stores the ref.

    To cut a mask without painting it, make every fragment fail with `GL_NEVER`, and let
    failing store a 1. Switch back to `GL_KEEP`, and paint. Nearly every use of the
    stencil buffer has these two passes: mark, then test.

    Given a new context of 5 by 5 cells
    And the stencil test is enabled
    When I call glStencilFunc(GL_NEVER, 1, ~0)
    And I call glStencilOp(GL_REPLACE, GL_KEEP, GL_KEEP)
    And I draw a front-facing polygon over
      | . | . | # | . | . |
      | . | # | # | # | . |
      | # | # | # | # | # |
      | . | # | # | # | . |
      | . | . | # | . | . |
    Then the stencil buffer holds
      | 0 | 0 | 1 | 0 | 0 |
      | 0 | 1 | 1 | 1 | 0 |
      | 1 | 1 | 1 | 1 | 1 |
      | 0 | 1 | 1 | 1 | 0 |
      | 0 | 0 | 1 | 0 | 0 |
    When I call glStencilFunc(GL_EQUAL, 1, ~0)
    And I call glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP)
    And I draw a front-facing polygon in green
    Then the pixels drawn are
      | . | . | G | . | . |
      | . | G | G | G | . |
      | G | G | G | G | G |
      | . | G | G | G | . |
      | . | . | G | . | . |
