Feature: The value mask

  The third argument of `glStencilFunc` picks the bits that are compared:
  `(ref & mask) func (stored & mask)`. It has nothing to do with writing.

  Rule: The mask applies to both sides of the comparison

    @clause:mask.applies-to-ref
    Scenario: Bits of the ref outside the mask do not count
      Given a stencil buffer holding
        | 0b0001 | 0b0010 |
      And the stencil test is enabled
      When I call glStencilFunc(GL_EQUAL, 0b1101, 0b0011)
      And I draw a front-facing polygon
      Then the pixels drawn are
        | # | . |
      And each fragment in "masks.csv" comes out as stated

    @clause:mask.applies-to-stored
    Scenario: Bits of the stored value outside the mask do not count
      Given a stencil buffer holding
        | 0b1101 | 0b1110 |
      And the stencil test is enabled
      When I call glStencilFunc(GL_EQUAL, 0b0001, 0b0011)
      And I draw a front-facing polygon
      Then the pixels drawn are
        | # | . |
      And the stencil buffer is unchanged
      And each fragment in "masks.csv" comes out as stated

    @clause:mask.high-bits
    Scenario: A mask with only bits that the buffer lacks is a mask of 0
      Given a stencil buffer holding
        | 0 | 5 | max |
      And the stencil test is enabled
      When I call glStencilFunc(GL_EQUAL, 3, max+1)
      And I draw a front-facing polygon
      Then the pixels drawn are
        | # | # | # |
      And each fragment in "masks.csv" comes out as stated

    @clause:mask.high-bits
    Scenario: Bits that the buffer lacks do not spill into the write mask

      Hardware often keeps the two masks side by side in one word.

      Given a stencil buffer holding
        | 0 |
      And the stencil test is enabled
      When I call glStencilMask(0b0001)
      And I call glStencilFunc(GL_ALWAYS, 0, 0xFFFF)
      And I call glStencilOp(GL_KEEP, GL_KEEP, GL_INVERT)
      And I draw a front-facing polygon
      Then the stencil buffer holds
        | 1 |

  Rule: The mask limits no write

    @clause:mask.compare-only
    Scenario: REPLACE stores the whole ref
      Given a stencil buffer holding
        | 0b0101 |
      And the stencil test is enabled
      When I call glStencilFunc(GL_EQUAL, 0b1011, 0b0001)
      And I call glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE)
      And I draw a front-facing polygon
      Then the stencil buffer holds
        | 0b1011 |
      And each fragment in "masks.csv" comes out as stated
