Feature: Annex: blits

  `glBlitFramebuffer` copies a rectangle from the read framebuffer to the draw framebuffer. Its
  arguments are the source's left, bottom, right and top edges, then the destination's.

  In the annexes a cell is one pixel, and pixel (0, 0) is at the bottom left. `5 at 0.25` is a
  stencil value with its depth. A framebuffer keeps both in one image of `DEPTH24_STENCIL8`,
  unless it is given another format. The one that was made last is bound. Where a step numbers
  pixels, it counts from 1 in reading order.

  Rule: A blit copies the buffers that it names, and leaves the others

    @clause:blit.stencil-alone
    Scenario Outline: A blit of stencil alone leaves depth and colour, in <format>
      Given framebuffer 1 with <format>, holding
        | 1 at 0.2 | 130 at 0.2 | 255 at 0.3 |
      And I cover the framebuffer with a polygon
      And framebuffer 2 with <format>, holding
        | 7 at 0.6 | 8 at 0.7 | 9 at 0.8 |
      When I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I call glBlitFramebuffer(0, 0, 3, 1, 0, 0, 3, 1, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      Then framebuffer 2 shows
        | . | . | . |
      And framebuffer 2 holds
        | 1 at 0.6 | 130 at 0.7 | 255 at 0.8 |
      And every other image is unchanged

      Examples:
        | format               |
        | GL_DEPTH24_STENCIL8  |
        | GL_DEPTH32F_STENCIL8 |

    @clause:blit.depth-alone
    Scenario Outline: A blit of depth alone leaves stencil, in <format>
      Given framebuffer 1 with <format>, holding
        | 1 at 0.2 | 130 at 0.2 | 255 at 0.3 |
      And framebuffer 2 with <format>, holding
        | 7 at 0.6 | 8 at 0.7 | 9 at 0.8 |
      When I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I call glBlitFramebuffer(0, 0, 3, 1, 0, 0, 3, 1, GL_DEPTH_BUFFER_BIT, GL_NEAREST)
      Then framebuffer 2 holds
        | 7 at 0.2 | 8 at 0.2 | 9 at 0.3 |

      Examples:
        | format               |
        | GL_DEPTH24_STENCIL8  |
        | GL_DEPTH32F_STENCIL8 |

    @clause:blit.named-buffers
    Scenario: A blit of colour leaves depth and stencil, and each comes along where it is named
      Given framebuffer 1 holding
        | 1 at 0.2 | 2 at 0.3 | 3 at 0.4 | 4 at 0.4 |
      And framebuffer 2 holding
        | 6 at 0.6 | 7 at 0.7 | 8 at 0.8 | 9 at 0.8 |
      When I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I call glBlitFramebuffer(0, 0, 4, 1, 0, 0, 4, 1, GL_COLOR_BUFFER_BIT, GL_NEAREST)
      And I call glBlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      And I call glBlitFramebuffer(1, 0, 2, 1, 1, 0, 2, 1, GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      And I call glBlitFramebuffer(2, 0, 3, 1, 2, 0, 3, 1, GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      Then framebuffer 2 holds
        | 1 at 0.2 | 2 at 0.3 | 3 at 0.8 | 9 at 0.8 |

    @clause:blit.missing-buffer
    Scenario: The stencil bit is passed over, with no error, where the destination has no stencil buffer
      Given framebuffer 1 holding
        | 1 | 2 |
      And I cover pixel 1 with a polygon
      And framebuffer 2 with GL_DEPTH_COMPONENT16, holding
        | ? | ? |
      When I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I call glBlitFramebuffer(0, 0, 2, 1, 0, 0, 2, 1, GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      Then the error is GL_NO_ERROR
      And framebuffer 2 shows
        | # | . |

    @clause:blit.missing-buffer @outside:webgl
    Scenario: The stencil bit is passed over too where the source has no stencil buffer
      Given framebuffer 1 with GL_DEPTH_COMPONENT16, holding
        | ? | ? |
      And I cover pixel 1 with a polygon
      And framebuffer 2 holding
        | 7 | 8 |
      When I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I call glBlitFramebuffer(0, 0, 2, 1, 0, 0, 2, 1, GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      Then the error is GL_NO_ERROR
      And framebuffer 2 shows
        | # | . |
      And framebuffer 2 holds
        | 7 | 8 |

    @clause:blit.missing-buffer
    Scenario: Depth is still copied where neither framebuffer has a stencil buffer
      Given framebuffer 1 with GL_DEPTH_COMPONENT16, holding
        | ? at 0.2 | ? at 0.3 |
      And framebuffer 2 with GL_DEPTH_COMPONENT16, holding
        | ? at 0.7 | ? at 0.7 |
      When I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I call glBlitFramebuffer(0, 0, 2, 1, 0, 0, 2, 1, GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      Then the error is GL_NO_ERROR
      And framebuffer 2 holds
        | ? at 0.2 | ? at 0.3 |

  Rule: The two rectangles decide where each value lands

    @clause:blit.offsets
    Scenario: A part of the source lands at another place, and the rest stays
      Given framebuffer 1 holding
        | 1 | 2  | 3  | 4  |
        | 5 | 6  | 7  | 8  |
        | 9 | 10 | 11 | 12 |
      And framebuffer 2 holding
        | 50 | 50 | 50 | 50 | 50 |
        | 50 | 50 | 50 | 50 | 50 |
        | 50 | 50 | 50 | 50 | 50 |
        | 50 | 50 | 50 | 50 | 50 |
      When I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I call glBlitFramebuffer(1, 1, 4, 3, 2, 0, 5, 2, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      And I call glBlitFramebuffer(2, 0, 4, 1, 0, 2, 2, 3, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      Then framebuffer 2 holds
        | 50 | 50 | 50 | 50 | 50 |
        | 11 | 12 | 50 | 50 | 50 |
        | 50 | 50 | 2  | 3  | 4  |
        | 50 | 50 | 6  | 7  | 8  |

    @clause:blit.offsets
    Scenario: Up stays up on the way into the default framebuffer, and out of it
      Given framebuffer 1 holding
        | 1 | 2 |
        | 3 | 4 |
      And the default framebuffer has the format of framebuffer 1
      And framebuffer 0 holding
        | 10 | 20 |
        | 30 | 40 |
        | 50 | 60 |
      When I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I call glBlitFramebuffer(0, 0, 1, 2, 0, 1, 1, 3, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      And I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 0)
      And I call glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 1)
      And I call glBlitFramebuffer(1, 0, 2, 2, 1, 0, 2, 2, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      Then framebuffer 0 holds
        | 1  | 20 |
        | 3  | 40 |
        | 50 | 60 |
      And framebuffer 1 holds
        | 1 | 40 |
        | 3 | 60 |

    @clause:blit.offsets
    Scenario: A part moves between two buffers that were just cleared

      A driver may only note a clear, and leave the old values in memory.

      Given framebuffer 1 holding
        | 1 | 2 | 3 |
      And framebuffer 2 holding
        | 4 | 5 | 6 |
      When I call glClearBufferiv(GL_STENCIL, 0, 9)
      And I call glBindFramebuffer(GL_FRAMEBUFFER, 1)
      And I call glClearBufferiv(GL_STENCIL, 0, 7)
      And I call glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 2)
      And I call glBlitFramebuffer(0, 0, 1, 1, 1, 0, 2, 1, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      Then framebuffer 2 holds
        | 9 | 7 | 9 |

    @clause:blit.offsets
    Scenario: A long row arrives whole
      Given framebuffer 1 holding
        | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16 |
      And framebuffer 2 holding
        | 0 | 0 | 0 | 0 | 0 | 0 | 0 | 0 | 0 | 0 | 0 | 0 | 0 | 0 | 0 | 0 |
      When I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I call glBlitFramebuffer(0, 0, 16, 1, 0, 0, 16, 1, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      Then framebuffer 2 holds
        | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16 |

    @clause:blit.offsets @in:desktop
    Scenario: Desktop GL can copy within one framebuffer, if the rectangles are apart
      Given framebuffer 1 holding
        | 1 | 2 | 3 | 4 | 5 |
      When I call glBlitFramebuffer(0, 0, 2, 1, 3, 0, 5, 1, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      Then framebuffer 1 holds
        | 1 | 2 | 3 | 1 | 2 |

    @clause:blit.flip
    Scenario: Edges given in reverse flip the image, and on both sides they flip it back
      Given framebuffer 1 holding
        | 1 | 2 |
        | 3 | 4 |
      And framebuffer 2 holding
        | 0 | 0 | 0 | 0 | 0 | 0 |
        | 0 | 0 | 0 | 0 | 0 | 0 |
        | 0 | 0 | 0 | 0 | 0 | 0 |
        | 0 | 0 | 0 | 0 | 0 | 0 |
      When I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I call glBlitFramebuffer(2, 0, 0, 2, 0, 2, 2, 4, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      And I call glBlitFramebuffer(0, 2, 2, 0, 2, 2, 4, 4, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      And I call glBlitFramebuffer(2, 2, 0, 0, 4, 2, 6, 4, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      And I call glBlitFramebuffer(0, 0, 2, 2, 2, 0, 0, 2, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      And I call glBlitFramebuffer(0, 0, 2, 2, 2, 2, 4, 0, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      And I call glBlitFramebuffer(2, 2, 0, 0, 6, 2, 4, 0, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      Then framebuffer 2 holds
        | 2 | 1 | 3 | 4 | 4 | 3 |
        | 4 | 3 | 1 | 2 | 2 | 1 |
        | 2 | 1 | 3 | 4 | 1 | 2 |
        | 4 | 3 | 1 | 2 | 3 | 4 |

    @clause:blit.scale
    Scenario: Stretching repeats values and shrinking picks them; none is blended
      Given framebuffer 1 holding
        | 10 | 90 | 30 |
        | 40 | 50 | 99 |
        | 70 | 20 | 80 |
      And framebuffer 2 holding
        | 0 | 0 | 0 | 0 | 0 |
        | 0 | 0 | 0 | 0 | 0 |
        | 0 | 0 | 0 | 0 | 0 |
        | 0 | 0 | 0 | 0 | 0 |
      When I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I call glBlitFramebuffer(0, 0, 2, 2, 0, 0, 4, 4, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      And I call glBlitFramebuffer(0, 0, 3, 3, 4, 3, 5, 4, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      And I call glBlitFramebuffer(0, 0, 3, 3, 4, 0, 5, 3, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      Then framebuffer 2 holds
        | 40 | 40 | 50 | 50 | 50 |
        | 40 | 40 | 50 | 50 | 90 |
        | 70 | 70 | 20 | 20 | 50 |
        | 70 | 70 | 20 | 20 | 20 |

    @clause:blit.clipped
    Scenario: What hangs over the edge is lost, and the rest does not move
      Given framebuffer 1 holding
        | 1 | 2 | 3 |
        | 4 | 5 | 6 |
      And framebuffer 2 holding
        | 0 | 0 | 0 | 0 |
        | 0 | 0 | 0 | 0 |
      When I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I call glBlitFramebuffer(0, 0, 3, 2, -1, -1, 2, 1, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      And I call glBlitFramebuffer(0, 0, 3, 2, 2, 1, 5, 3, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      Then framebuffer 2 holds
        | 0 | 0 | 4 | 5 |
        | 2 | 3 | 0 | 0 |

    @clause:blit.clipped
    Scenario: A flipped image loses the end that lands outside, not the other one
      Given framebuffer 1 holding
        | 1 | 2 | 3 |
        | 4 | 5 | 6 |
      And framebuffer 2 holding
        | 0 | 0 | 0 | 0 |
        | 0 | 0 | 0 | 0 |
      When I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I call glBlitFramebuffer(3, 2, 0, 0, -1, -1, 2, 1, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      And I call glBlitFramebuffer(0, 0, 3, 2, 5, 3, 2, 1, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      Then framebuffer 2 holds
        | 0 | 0 | 3 | 2 |
        | 5 | 4 | 0 | 0 |

  Rule: The scissor box holds a blit back; the tests and the write masks do not

    @clause:blit.scissor
    Scenario: The scissor box cuts the destination, while the scissor test is on
      Given framebuffer 1 holding
        | 1 | 2 | 3 |
        | 4 | 5 | 6 |
      And framebuffer 2 holding
        | 0 | 0 | 0 | 0 |
        | 0 | 0 | 0 | 0 |
        | 0 | 0 | 0 | 0 |
      When I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I call glScissor(2, 1, 1, 2)
      And I call glBlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      And I call glEnable(GL_SCISSOR_TEST)
      And I call glBlitFramebuffer(0, 0, 3, 2, 1, 1, 4, 3, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      Then framebuffer 2 holds
        | 0 | 0 | 2 | 0 |
        | 0 | 0 | 5 | 0 |
        | 4 | 0 | 0 | 0 |
      When I call glScissor(1, 0, 2, 1)
      And I call glBlitFramebuffer(3, 0, 1, 1, 0, 0, 4, 2, GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      Then framebuffer 2 holds
        | 0 | 0 | 2 | 0 |
        | 0 | 0 | 5 | 0 |
        | 4 | 6 | 5 | 0 |
      When I call glScissor(3, 2, 1, 1)
      And I call glBlitFramebuffer(2, 2, 3, 0, 3, 1, 4, 3, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      Then framebuffer 2 holds
        | 0 | 0 | 2 | 6 |
        | 0 | 0 | 5 | 0 |
        | 4 | 6 | 5 | 0 |

    @clause:blit.scissor
    Scenario: A box that cuts through stretched values does not shift them
      Given framebuffer 1 holding
        | 1 | 2 | 3 |
      And framebuffer 2 holding
        | 0 | 0 | 0 | 0 | 0 | 0 | 0 | 0 | 0 |
      When I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I call glEnable(GL_SCISSOR_TEST)
      And I call glScissor(2, 0, 6, 1)
      And I call glBlitFramebuffer(0, 0, 3, 1, 0, 0, 9, 1, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      Then framebuffer 2 holds
        | 0 | 0 | 1 | 2 | 2 | 2 | 3 | 3 | 0 |

    @clause:blit.no-test
    Scenario: No test stops a blit, and no action runs
      Given framebuffer 1 holding
        | 1 | 2 |
      And framebuffer 2 holding
        | 7 | 8 |
      And the stencil test is enabled
      When I call glStencilFunc(GL_NEVER, 5, ~0)
      And I call glStencilOp(GL_INVERT, GL_INVERT, GL_INVERT)
      And I call glEnable(GL_DEPTH_TEST)
      And I call glDepthFunc(GL_NEVER)
      And I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I call glBlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      And I call glBlitFramebuffer(1, 0, 2, 1, 1, 0, 2, 1, GL_COLOR_BUFFER_BIT, GL_NEAREST)
      Then framebuffer 2 holds
        | 1 | 8 |

    @clause:blit.no-write-mask
    Scenario: A blit writes all the bits, whatever the write masks
      Given framebuffer 1 holding
        | 0x5A at 0.2 | 0x5A at 0.2 |
      And framebuffer 2 holding
        | 0xA5 at 0.6 | 0xA5 at 0.6 |
      When I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I call glStencilMask(0x0F)
      And I call glBlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      And I call glStencilMask(0)
      And I call glDepthMask(GL_FALSE)
      And I call glBlitFramebuffer(1, 0, 2, 1, 1, 0, 2, 1, GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      Then framebuffer 2 holds
        | 0x5A at 0.6 | 0x5A at 0.2 |

  Rule: Stencil values can be neither filtered nor converted

    @clause:blit.linear
    Scenario Outline: LINEAR is refused for <format>, even at equal sizes, and no colour is copied either
      Given framebuffer 1 with <format>, holding
        | 1 | 2 |
      And I cover the framebuffer with a polygon
      And framebuffer 2 with <format>, holding
        | 7 | 8 |
      When I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I call glBlitFramebuffer(0, 0, 2, 1, 0, 0, 2, 1, GL_STENCIL_BUFFER_BIT, GL_LINEAR)
      Then the error is GL_INVALID_OPERATION
      When I call glBlitFramebuffer(0, 0, 1, 1, 0, 0, 2, 1, GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_LINEAR)
      Then the error is GL_INVALID_OPERATION
      And framebuffer 2 shows
        | . | . |
      And framebuffer 2 holds
        | 7 | 8 |

      Examples:
        | format               |
        | GL_DEPTH24_STENCIL8  |
        | GL_DEPTH32F_STENCIL8 |
        | GL_STENCIL_INDEX8    |

    @clause:blit.linear
    Scenario: LINEAR is refused for the depth half of the image too
      Given framebuffer 1 holding
        | 1 at 0.2 |
      And framebuffer 2 holding
        | 7 at 0.6 |
      When I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I call glBlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, GL_DEPTH_BUFFER_BIT, GL_LINEAR)
      Then the error is GL_INVALID_OPERATION
      And framebuffer 2 holds
        | 7 at 0.6 |

    @clause:blit.formats
    Scenario Outline: A blit from <source> to <destination> is refused, though both have 8 stencil bits
      Given framebuffer 1 with <source>, holding
        | 1 | 2 |
      And I cover the framebuffer with a polygon
      And framebuffer 2 with <destination>, holding
        | 7 | 8 |
      When I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I call glBlitFramebuffer(0, 0, 2, 1, 0, 0, 2, 1, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      Then the error is GL_INVALID_OPERATION
      When I call glBlitFramebuffer(0, 0, 2, 1, 0, 0, 2, 1, GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      Then the error is GL_INVALID_OPERATION
      And framebuffer 2 shows
        | . | . |
      And framebuffer 2 holds
        | 7 | 8 |

      Examples:
        | source               | destination          |
        | GL_DEPTH32F_STENCIL8 | GL_DEPTH24_STENCIL8  |
        | GL_DEPTH24_STENCIL8  | GL_DEPTH32F_STENCIL8 |

  Rule: A blit changes no state

    @clause:blit.state
    Scenario: The state is as it was set, after a blit of each buffer
      Given framebuffer 1 holding
        | 1 | 2 |
      And framebuffer 2 holding
        | 7 | 8 |
      And every piece of stencil state has a value of its own
      When I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I call glBlitFramebuffer(0, 0, 2, 1, 0, 0, 2, 1, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      And I call glBlitFramebuffer(0, 0, 2, 1, 0, 0, 2, 1, GL_DEPTH_BUFFER_BIT, GL_NEAREST)
      And I call glBlitFramebuffer(0, 0, 2, 1, 0, 0, 2, 1, GL_COLOR_BUFFER_BIT, GL_NEAREST)
      Then every query reads what was last set

    @clause:blit.state
    Scenario: A blit that flips and stretches leaves the state too, with the test off or on

      An implementation may make such a blit by drawing, with state of its own.

      Given framebuffer 1 holding
        | 1 | 2 |
      And framebuffer 2 holding
        | 7 | 7 | 7 | 7 |
      When I call glStencilOp(GL_INCR, GL_INCR, GL_INCR)
      And I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I call glBlitFramebuffer(2, 0, 0, 1, 0, 0, 4, 1, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      And I cover the framebuffer with a polygon
      Then every query reads what was last set
      And framebuffer 2 holds
        | 2 | 2 | 1 | 1 |
      Given every piece of stencil state has a value of its own
      When I call glBlitFramebuffer(2, 0, 0, 1, 0, 0, 4, 1, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      Then every query reads what was last set

    @clause:blit.state
    Scenario: The draws before and after such a blit have the same ref and masks
      Given framebuffer 1 holding
        | 4 | 4 |
      And framebuffer 2 holding
        | 0 | 0 |
      And the stencil test is enabled
      When I call glStencilFunc(GL_EQUAL, 0b1011, 0b1000)
      And I call glStencilOp(GL_REPLACE, GL_KEEP, GL_ZERO)
      And I call glStencilMask(0b0010)
      And I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I cover pixel 1 with a polygon
      And I call glBlitFramebuffer(2, 0, 0, 1, 0, 0, 2, 1, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      And I cover pixel 1 with a polygon
      Then framebuffer 2 holds
        | 6 | 4 |

    @clause:blit.state
    Scenario: The draws before and after such a blit have the same func and actions
      Given framebuffer 1 holding
        | 4 | 9 | 9 |
      And framebuffer 2 holding
        | 0 | 0 | 0 |
      And the stencil test is enabled
      When I call glStencilFunc(GL_EQUAL, 4, ~0)
      And I call glStencilOp(GL_INCR, GL_KEEP, GL_DECR)
      And I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I cover pixel 1 with a polygon
      And I call glBlitFramebuffer(3, 0, 0, 1, 0, 0, 3, 1, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      And I cover pixels 2 to 3 with a polygon
      Then framebuffer 2 holds
        | 9 | 10 | 3 |

    @clause:blit.state
    Scenario: They have the same value mask, and the same action where depth fails
      Given framebuffer 1 holding
        | 13 | 13 |
      And framebuffer 2 holding
        | 0 at 0.2 | 0 at 0.2 |
      And the stencil test is enabled
      When I call glEnable(GL_DEPTH_TEST)
      And I call glStencilFunc(GL_EQUAL, 5, 0b0111)
      And I call glStencilOp(GL_KEEP, GL_INCR, GL_KEEP)
      And I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I cover pixel 1 with a polygon at depth 0.5
      And I call glBlitFramebuffer(2, 0, 0, 1, 0, 0, 2, 1, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      And I cover pixel 2 with a polygon at depth 0.5
      Then framebuffer 2 holds
        | 13 | 14 |

  Rule: The rules of blits hold together with those of the core

    @clause:blit.combinations
    Scenario Outline: Random blits between renderbuffers and textures, in <format>
      Then <rounds> random rounds of the blit annex in <format> agree with the reference engine

      Examples:
        | format               | rounds |
        | GL_DEPTH24_STENCIL8  | 32     |
        | GL_DEPTH32F_STENCIL8 | 12     |
        | GL_STENCIL_INDEX8    | 12     |

    @clause:blit.combinations
    Scenario: Random blits, in the states that programs favour
      Then 20 random rounds of the blit annex agree with the reference engine in the states that programs favour
