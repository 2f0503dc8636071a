@lesson
Feature: Two sides

  A polygon has a front and a back. You see its front when its corners run
  counter-clockwise on screen, unless `glFrontFace` says otherwise. On a closed solid, the
  front-facing polygons are where your line of sight goes in, and the back-facing ones are
  where it comes out.

  Since GL 2.0, and in ES and WebGL, each side has stencil settings of its own.
  `glStencilFuncSeparate`, `glStencilOpSeparate` and `glStencilMaskSeparate` take the side
  first; the plain calls set both. Points and lines count as front. WebGL lets the sides
  differ in func and actions, but not in ref or masks.

  @clause:face.op-two-sets
  Scenario: Find the hole in a box

    Let back faces count up and front faces count down, with wrapping actions so that the
    order does not matter. On a closed box they cancel everywhere.

    This box has a hole in its lid, and the count that is left shows where you
    can see inside. Programs that slice a model open find the cut in this way, and paint a
    cap on it.

    Given a new context of 6 by 4 cells
    And the stencil test is enabled
    When I call glStencilOpSeparate(GL_BACK, GL_KEEP, GL_KEEP, GL_INCR_WRAP)
    And I call glStencilOpSeparate(GL_FRONT, GL_KEEP, GL_KEEP, GL_DECR_WRAP)
    And I draw a back-facing polygon in red over
      | . | # | # | # | # | . |
      | . | # | # | # | # | . |
      | . | # | # | # | # | . |
      | . | # | # | # | # | . |
    Then the stencil buffer holds
      | 0 | 1 | 1 | 1 | 1 | 0 |
      | 0 | 1 | 1 | 1 | 1 | 0 |
      | 0 | 1 | 1 | 1 | 1 | 0 |
      | 0 | 1 | 1 | 1 | 1 | 0 |
    When I draw a front-facing polygon in blue over
      | . | # | # | # | # | . |
      | . | # | . | . | # | . |
      | . | # | . | . | # | . |
      | . | # | # | # | # | . |
    Then the stencil buffer holds
      | 0 | 0 | 0 | 0 | 0 | 0 |
      | 0 | 0 | 1 | 1 | 0 | 0 |
      | 0 | 0 | 1 | 1 | 0 | 0 |
      | 0 | 0 | 0 | 0 | 0 | 0 |
    And the pixels drawn are
      | . | B | B | B | B | . |
      | . | B | R | R | B | . |
      | . | B | R | R | B | . |
      | . | B | B | B | B | . |
