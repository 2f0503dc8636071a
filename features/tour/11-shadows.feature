@lesson
Feature: Shadow volumes

  Stretch an object's outline away from the light, close both ends, and you have a solid
  that holds all of its shadow: a shadow volume. A pixel is dark if the surface that it
  shows lies inside that solid.

  To find out, draw the volume unseen, and count its faces that are hidden behind the
  surface, the ones that fail the depth test. Back faces add one and front faces take one
  away. A volume wholly behind the surface cancels, and one wholly in front is not counted
  at all. Only a volume that holds the surface leaves a count. This is the depth-fail
  method.

  The scene is a floor that runs away from you, near at the bottom and far at the top. It
  is drawn first in blue, as if all in shade, and last in yellow, lit, wherever the count
  is 0.

  @clause:face.op-two-sets
  Scenario: Cast a shadow

    The volume reaches from depth 0.3 to 0.7, so it holds the two middle rows of the
    floor. Its faces may come in any order. Here the front comes first, and takes the
    nearest row below zero. Plain `GL_DECR` would stop at 0, and the back face would then
    leave a false shadow there.

    Given a new context of 5 by 4 cells
    And the depth buffer holds
      | 0.8 | 0.8 | 0.8 | 0.8 | 0.8 |
      | 0.6 | 0.6 | 0.6 | 0.6 | 0.6 |
      | 0.4 | 0.4 | 0.4 | 0.4 | 0.4 |
      | 0.2 | 0.2 | 0.2 | 0.2 | 0.2 |
    When I draw a front-facing polygon in blue
    And I call glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE)
    And I call glDepthMask(GL_FALSE)
    And I call glEnable(GL_DEPTH_TEST)
    And I call glEnable(GL_STENCIL_TEST)
    And I call glStencilOpSeparate(GL_BACK, GL_KEEP, GL_INCR_WRAP, GL_KEEP)
    And I call glStencilOpSeparate(GL_FRONT, GL_KEEP, GL_DECR_WRAP, GL_KEEP)
    And I draw a front-facing polygon at depth 0.3 over
      | . | # | # | # | . |
      | . | # | # | # | . |
      | . | # | # | # | . |
      | . | # | # | # | . |
    Then the stencil buffer holds
      | 0 | 0   | 0   | 0   | 0 |
      | 0 | 0   | 0   | 0   | 0 |
      | 0 | 0   | 0   | 0   | 0 |
      | 0 | max | max | max | 0 |
    When I draw a back-facing polygon at depth 0.7 over
      | . | # | # | # | . |
      | . | # | # | # | . |
      | . | # | # | # | . |
      | . | # | # | # | . |
    Then the stencil buffer holds
      | 0 | 0 | 0 | 0 | 0 |
      | 0 | 1 | 1 | 1 | 0 |
      | 0 | 1 | 1 | 1 | 0 |
      | 0 | 0 | 0 | 0 | 0 |
    When I call glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE)
    And I call glDisable(GL_DEPTH_TEST)
    And I call glStencilFunc(GL_EQUAL, 0, ~0)
    And I call glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP)
    And I draw a front-facing polygon in yellow
    Then the pixels drawn are
      | Y | Y | Y | Y | Y |
      | Y | B | B | B | Y |
      | Y | B | B | B | Y |
      | Y | Y | Y | Y | Y |

  @clause:face.op-two-sets
  Scenario: Stand in the shadow

    Why count the hidden faces, and not the visible ones? Step into the shadow, and the
    volume's front is behind your head, where it is never drawn. A count of visible faces
    would be out by one. The hidden faces are all still there, so this count stays right:
    the shadow reaches your feet.

    Given a new context of 5 by 4 cells
    And the depth buffer holds
      | 0.8 | 0.8 | 0.8 | 0.8 | 0.8 |
      | 0.6 | 0.6 | 0.6 | 0.6 | 0.6 |
      | 0.4 | 0.4 | 0.4 | 0.4 | 0.4 |
      | 0.2 | 0.2 | 0.2 | 0.2 | 0.2 |
    When I draw a front-facing polygon in blue
    And I call glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE)
    And I call glDepthMask(GL_FALSE)
    And I call glEnable(GL_DEPTH_TEST)
    And I call glEnable(GL_STENCIL_TEST)
    And I call glStencilOpSeparate(GL_BACK, GL_KEEP, GL_INCR_WRAP, GL_KEEP)
    And I call glStencilOpSeparate(GL_FRONT, GL_KEEP, GL_DECR_WRAP, GL_KEEP)
    And I draw a back-facing polygon at depth 0.7
    Then the stencil buffer holds
      | 0 | 0 | 0 | 0 | 0 |
      | 1 | 1 | 1 | 1 | 1 |
      | 1 | 1 | 1 | 1 | 1 |
      | 1 | 1 | 1 | 1 | 1 |
    When I call glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE)
    And I call glDisable(GL_DEPTH_TEST)
    And I call glStencilFunc(GL_EQUAL, 0, ~0)
    And I call glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP)
    And I draw a front-facing polygon in yellow
    Then the pixels drawn are
      | Y | Y | Y | Y | Y |
      | B | B | B | B | B |
      | B | B | B | B | B |
      | B | B | B | B | B |
