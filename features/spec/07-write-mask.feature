Feature: The write mask

  `glStencilMask` picks the bits that may change. The pages leave it to the specification,
  but every action passes through it.

  Rule: An action works on the whole value, and the mask then picks the bits to store

    @clause:write-mask.protects
    Scenario: INCR carries through bits that it may not write

      0b0011 plus one is 0b0100. Of that, only the upper two bits are stored.

      Given a stencil buffer holding
        | 0b0011 | 0b0001 |
      And the stencil test is enabled
      When I call glStencilMask(0b1100)
      And I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I draw a front-facing polygon
      Then the stencil buffer holds
        | 0b0111 | 0b0001 |
      And each fragment in "write-masks.csv" comes out as stated

    @clause:write-mask.protects
    Scenario: A write mask of 0 stops the writing, not the test
      Given a stencil buffer holding
        | 2 | 7 |
      And the stencil test is enabled
      When I call glStencilMask(0)
      And I call glStencilFunc(GL_EQUAL, 7, ~0)
      And I call glStencilOp(GL_INVERT, GL_INVERT, GL_INVERT)
      And I draw a front-facing polygon
      Then the pixels drawn are
        | . | # |
      And the stencil buffer is unchanged

  Rule: Each side has a write mask

    @clause:write-mask.two-sets
    Scenario: The two write masks are set and read apart
      Given a new context of 1 by 1 cells
      When I call glStencilMaskSeparate(GL_FRONT, 0b0011)
      Then every query reads what was last set
      When I call glStencilMaskSeparate(GL_BACK, 0b0110)
      Then every query reads what was last set
      When I call glStencilMaskSeparate(GL_FRONT_AND_BACK, 0b1010)
      Then every query reads what was last set
      When I call glStencilMask(0b0101)
      Then every query reads what was last set

    @clause:write-mask.two-sets @outside:webgl
    Scenario: A back-facing polygon writes through the back mask
      Given a stencil buffer holding
        | 0 | 0 | 0 | 0 | 0 | 0 | 0 | 0 |
      And the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_KEEP, GL_INVERT)
      Then each call, followed by a back-facing polygon over the next cell, gives
        | call                                        | pixel | stencil |
        | glStencilMaskSeparate(GL_FRONT, 3)          | #     | max     |
        | glStencilMaskSeparate(GL_BACK, 6)           | #     | 6       |
        | glStencilMask(3)                            | #     | 3       |
        | glStencilMaskSeparate(GL_FRONT, 0)          | #     | 3       |
        | glStencilMaskSeparate(GL_BACK, 0)           | #     | 0       |
        | glStencilMaskSeparate(GL_FRONT_AND_BACK, 9) | #     | 9       |
        | glStencilMaskSeparate(GL_FRONT, 5)          | #     | 9       |
        | glStencilMask(5)                            | #     | 5       |

    @clause:write-mask.two-sets @outside:webgl
    Scenario: A front-facing polygon writes through the front mask
      Given a stencil buffer holding
        | 0 | 0 | 0 | 0 | 0 | 0 |
      And the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_KEEP, GL_INVERT)
      Then each call, followed by a front-facing polygon over the next cell, gives
        | call                                        | pixel | stencil |
        | glStencilMaskSeparate(GL_BACK, 3)           | #     | max     |
        | glStencilMaskSeparate(GL_FRONT, 6)          | #     | 6       |
        | glStencilMask(3)                            | #     | 3       |
        | glStencilMaskSeparate(GL_BACK, 0)           | #     | 3       |
        | glStencilMaskSeparate(GL_FRONT, 0)          | #     | 0       |
        | glStencilMaskSeparate(GL_FRONT_AND_BACK, 9) | #     | 9       |
