@lesson
Feature: Comparisons

  `glStencilFunc(func, ref, mask)` asks one question of every pixel. There are eight
  funcs. `GL_NEVER` and `GL_ALWAYS` answer without looking. The rest compare the ref with
  the stored value: `GL_EQUAL`, `GL_NOTEQUAL`, `GL_LESS`, `GL_LEQUAL`, `GL_GREATER` and
  `GL_GEQUAL`.

  The ref is always on the left. Read `GL_LESS` with a ref of 1 as "1 is less than the
  stored value".

  @clause:func.greater @clause:func.equal @clause:func.less
  Scenario: Colour an island

    Take the stored values as heights, with the shore at 1. Where 1 is greater than the
    height there is sea, where it is equal there is sand, and where it is less there is
    grass.

    Given a stencil buffer holding
      | 0 | 0 | 1 | 1 | 1 | 0 | 0 |
      | 0 | 1 | 2 | 2 | 2 | 1 | 0 |
      | 1 | 2 | 3 | 4 | 3 | 2 | 1 |
      | 0 | 1 | 2 | 2 | 2 | 1 | 0 |
      | 0 | 0 | 1 | 1 | 1 | 0 | 0 |
    And the stencil test is enabled
    When I call glStencilFunc(GL_GREATER, 1, ~0)
    And I draw a front-facing polygon in blue
    And I call glStencilFunc(GL_EQUAL, 1, ~0)
    And I draw a front-facing polygon in yellow
    And I call glStencilFunc(GL_LESS, 1, ~0)
    And I draw a front-facing polygon in green
    Then the pixels drawn are
      | B | B | Y | Y | Y | B | B |
      | B | Y | G | G | G | Y | B |
      | Y | G | G | G | G | G | Y |
      | B | Y | G | G | G | Y | B |
      | B | B | Y | Y | Y | B | B |

  @clause:mask.applies-to-stored
  Scenario: Look at one bit

    The third argument is the value mask. The test sees only the bits that are set in it,
    in the ref and in the stored value alike: it compares `ref & mask` with
    `stored & mask`. So one buffer can hold a separate shape in each bit.

    Here the bit worth 1 holds an upright bar and the bit worth 2 a level one. Where they
    cross, the value is 3. With a mask of 2, a 3 looks just like a 2, and the level bar
    comes out whole.

    Given a stencil buffer holding
      | 0 | 0 | 1 | 0 | 0 |
      | 2 | 2 | 3 | 2 | 2 |
      | 0 | 0 | 1 | 0 | 0 |
    And the stencil test is enabled
    When I call glStencilFunc(GL_EQUAL, 2, 2)
    And I draw a front-facing polygon in yellow
    Then the pixels drawn are
      | . | . | . | . | . |
      | Y | Y | Y | Y | Y |
      | . | . | . | . | . |
