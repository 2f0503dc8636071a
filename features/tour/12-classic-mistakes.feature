@lesson
Feature: Four classic mistakes

  Nearly everyone makes these once. None raises an error, for each is a legal thing to
  ask, and GL does just what it was told. Each lesson shows the surprise, and then the
  cure.

  For a puzzle of your own, give your calls to `stencil-tck explain`, which walks one
  fragment through them. For the exact rules, read on in the specification.

  @clause:func.less @clause:func.greater
  Scenario: Reading LESS backwards

    You want the pixels whose value is less than 2, so you write `GL_LESS, 2`, and the red
    lands at the wrong end. The ref is on the left: you asked where 2 is less than the
    stored value. You meant `GL_GREATER`, drawn here in green.

    Given a stencil buffer holding
      | 0 | 1 | 2 | 3 | 4 |
    And the stencil test is enabled
    When I call glStencilFunc(GL_LESS, 2, ~0)
    And I draw a front-facing polygon in red
    Then the pixels drawn are
      | . | . | . | R | R |
    When I call glStencilFunc(GL_GREATER, 2, ~0)
    And I draw a front-facing polygon in green
    Then the pixels drawn are
      | G | G | . | R | R |

  @clause:clear.write-mask
  Scenario: A clear that does nothing

    You end a frame with `glStencilMask(0)`, to keep your stencil values safe. The next
    frame starts with a clear, yet the old values are still there, and moving things leave
    trails. A clear obeys the write mask too. Call `glStencilMask(~0)` first.

    Given a stencil buffer holding
      | 0 | 1 | 1 | 0 |
      | 0 | 1 | 1 | 0 |
    When I call glStencilMask(0)
    And I call glClear(GL_STENCIL_BUFFER_BIT)
    Then the stencil buffer is unchanged
    When I call glStencilMask(~0)
    And I call glClear(GL_STENCIL_BUFFER_BIT)
    Then the stencil buffer holds
      | 0 | 0 | 0 | 0 |
      | 0 | 0 | 0 | 0 |

  @clause:mask.compare-only @clause:write-mask.protects
  Scenario: Mixing up the two masks

    The bit worth 2 holds something that you need, and you want to set the bit worth 1
    beside it. So you pass a mask of 1 to `glStencilFunc`, draw the top row, and the 2s
    are gone. That is the value mask, which limits only what the test reads. To limit what
    an action writes, use `glStencilMask`, as the bottom row does.

    Given a stencil buffer holding
      | 0 | 2 | 2 | 0 |
      | 0 | 2 | 2 | 0 |
    And the stencil test is enabled
    When I call glStencilFunc(GL_ALWAYS, 1, 1)
    And I call glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE)
    And I draw a front-facing polygon over
      | # | # | # | # |
      | . | . | . | . |
    Then the stencil buffer holds
      | 1 | 1 | 1 | 1 |
      | 0 | 2 | 2 | 0 |
    When I call glStencilMask(1)
    And I draw a front-facing polygon over
      | . | . | . | . |
      | # | # | # | # |
    Then the stencil buffer holds
      | 1 | 1 | 1 | 1 |
      | 1 | 3 | 3 | 1 |

  @clause:no-buffer.passes @clause:get.bits
  Scenario: Forgetting to ask for a buffer

    The calls are those of "Cut the mask yourself", yet the mask itself shows in white, and then
    the paint goes everywhere. This surface has no stencil buffer, and without one every
    fragment passes, even under `GL_NEVER`.

    Ask for stencil bits when you make the window: in WebGL, with `{ stencil: true }`. A
    framebuffer object needs a stencil attachment of its own. If in doubt, ask how many
    bits you got. A core profile has no `GL_STENCIL_BITS`: ask there for
    `GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE`.

    Given a new context of 3 by 3 cells with no stencil buffer
    And the stencil test is enabled
    When I call glStencilFunc(GL_NEVER, 1, ~0)
    And I call glStencilOp(GL_REPLACE, GL_KEEP, GL_KEEP)
    And I draw a front-facing polygon over
      | . | # | . |
      | # | # | # |
      | . | # | . |
    Then the pixels drawn are
      | . | # | . |
      | # | # | # |
      | . | # | . |
    When I call glStencilFunc(GL_EQUAL, 1, ~0)
    And I call glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP)
    And I draw a front-facing polygon in green
    Then the pixels drawn are
      | G | G | G |
      | G | G | G |
      | G | G | G |
    And GL_STENCIL_BITS reads 0
