Feature: WebGL's extra rule

  Some of the systems under WebGL have one ref and one pair of masks for both sides. So
  WebGL refuses to draw while the sides differ in these. Funcs and actions may differ.

  Background:
    Given a stencil buffer holding
      | 5 |
    And the stencil test is enabled
    And I call glStencilOp(GL_INCR, GL_INCR, GL_INCR)

  Rule: A draw with sides that differ is refused

    @clause:webgl.matching-sides
    Scenario Outline: Two <fields> give INVALID_OPERATION
      When I call <call>
      Then the error is GL_NO_ERROR
      When I draw a front-facing polygon
      Then the error is GL_INVALID_OPERATION
      And the pixels drawn are
        | . |
      And the stencil buffer is unchanged

      Examples:
        | fields      | call                                                |
        | refs        | glStencilFuncSeparate(GL_BACK, GL_ALWAYS, 1, ~0)    |
        | value masks | glStencilFuncSeparate(GL_BACK, GL_ALWAYS, 0, max-1) |
        | write masks | glStencilMaskSeparate(GL_BACK, half-1)              |

    @clause:webgl.matching-sides
    Scenario: The draw is refused even if it would discard every fragment
      When I call glStencilFuncSeparate(GL_BACK, GL_ALWAYS, 1, ~0)
      And I draw a polygon whose fragments are discarded
      Then the error is GL_INVALID_OPERATION

  Rule: Only a difference that could matter counts

    @clause:webgl.matching-sides
    Scenario: Refs that clamp alike and masks with the same low bits match
      When I call glStencilFuncSeparate(GL_FRONT, GL_ALWAYS, max, max)
      And I call glStencilFuncSeparate(GL_BACK, GL_NEVER, max+1, ~0)
      And I call glStencilMaskSeparate(GL_BACK, max)
      And I draw a front-facing polygon
      Then the error is GL_NO_ERROR
      And the stencil buffer holds
        | 6 |

    @clause:webgl.matching-sides
    Scenario: With the test off the sides may differ
      When I call glStencilFuncSeparate(GL_BACK, GL_ALWAYS, 1, 1)
      And I call glDisable(GL_STENCIL_TEST)
      And I draw a front-facing polygon
      Then the error is GL_NO_ERROR
      And the pixels drawn are
        | # |

    @clause:webgl.matching-sides
    Scenario: With no stencil buffer the sides may differ
      When I call glStencilFuncSeparate(GL_BACK, GL_ALWAYS, 1, 1)
      And I switch to a new surface with no stencil buffer
      And I draw a front-facing polygon
      Then the error is GL_NO_ERROR
      And the pixels drawn are
        | # |
