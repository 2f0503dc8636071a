Feature: Annex: multisampling

  A multisample framebuffer keeps several samples for each pixel, each with a stencil value and a
  depth of its own. `1/2/3/4` gives the value of each sample in turn, and `5` that of all four.
  `3 and 7` says that some samples hold the one and the rest the other. `3 or 7` leaves it open.
  The blit annex explains the rest of the tables.

  Rule: The test and the actions run for each sample

    @clause:multisample.test
    Scenario: Each sample is judged by its own stored value
      Given framebuffer 1 with 4 samples, holding
        | 1/2/3/4 | 4/3/2/1 | 3 | 9 |
      And the stencil test is enabled
      When I call glStencilFunc(GL_EQUAL, 3, ~0)
      And I call glStencilOp(GL_KEEP, GL_KEEP, GL_ZERO)
      And I cover the framebuffer with a polygon
      Then framebuffer 1 holds
        | 1/2/0/4 | 4/0/2/1 | 0 | 9 |

    @clause:multisample.actions
    Scenario: The samples of one pixel can meet all three outcomes, on either side
      Given framebuffer 1 with 4 samples, holding
        | 7/7/9/7 at 0.2/0.8/0.8/0.8 | 7/7/9/7 at 0.2/0.8/0.8/0.8 |
      And the stencil test is enabled
      When I call glEnable(GL_DEPTH_TEST)
      And I call glStencilFunc(GL_EQUAL, 7, ~0)
      And I call glStencilOpSeparate(GL_FRONT, GL_ZERO, GL_DECR, GL_INCR)
      And I call glStencilOpSeparate(GL_BACK, GL_INCR, GL_ZERO, GL_DECR)
      And I cover pixel 1 with a polygon at depth 0.5
      And I cover pixel 2 with a back-facing polygon at depth 0.5
      Then framebuffer 1 holds
        | 6/8/0/8 at 0.2/0.5/0.8/0.5 | 0/6/10/6 at 0.2/0.5/0.8/0.5 |

    @clause:multisample.actions
    Scenario: An action runs once for each sample, through the write mask
      Given framebuffer 1 with GL_DEPTH32F_STENCIL8 and 4 samples, holding
        | 0x11 | 0x1F | 0x22 |
      And the stencil test is enabled
      When I call glStencilFunc(GL_NOTEQUAL, 0x22, ~0)
      And I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I call glStencilMask(0x0F)
      And I cover the framebuffer with a polygon
      Then framebuffer 1 shows
        | # | # | . |
      And framebuffer 1 holds
        | 0x12 | 0x10 | 0x22 |

  Rule: A sample that the fragment does not cover is left alone

    @clause:multisample.coverage
    Scenario: Two polygons that share a pixel each reach their own samples
      Given framebuffer 1 with 4 samples, holding
        | 3 | 20 |
      And the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I cover the left half of each pixel with a polygon
      Then framebuffer 1 holds
        | 3 and 4 | 20 and 21 |
      When I cover the right half of each pixel with a polygon
      Then framebuffer 1 holds
        | 4 | 21 |

    @clause:multisample.coverage
    Scenario: A sample that is not covered does not fail the test either
      Given framebuffer 1 with 4 samples, holding
        | 3 | 20 |
      And the stencil test is enabled
      When I call glStencilFunc(GL_NEVER, 0, ~0)
      And I call glStencilOp(GL_INCR, GL_KEEP, GL_KEEP)
      And I cover the left half of each pixel with a polygon
      Then framebuffer 1 holds
        | 3 and 4 | 20 and 21 |

    @clause:multisample.coverage
    Scenario: Coverage counts in a pass that writes no colour, too
      Given framebuffer 1 with 4 samples, holding
        | 3 | 20 |
      And the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I call glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE)
      And I cover the left half of each pixel with a polygon
      Then framebuffer 1 holds
        | 3 and 4 | 20 and 21 |

    @clause:multisample.scissor
    Scenario: The scissor box holds whole pixels, so no sample beyond an edge gets an action
      Given framebuffer 1 with 4 samples, holding
        | 5 | 5 | 5 |
        | 5 | 5 | 5 |
        | 5 | 5 | 5 |
      And the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I call glEnable(GL_SCISSOR_TEST)
      And I call glScissor(1, 1, 1, 1)
      And I cover the framebuffer with a polygon
      Then framebuffer 1 holds
        | 5 | 5 | 5 |
        | 5 | 6 | 5 |
        | 5 | 5 | 5 |

    @clause:multisample.sample-mask
    Scenario: A sample outside the sample mask gets no action, not even sfail
      Given framebuffer 1 with 4 samples, holding
        | 5 | 5 | 9 | 5 | 5 |
      And the stencil test is enabled
      When I call glStencilFunc(GL_EQUAL, 5, ~0)
      And I call glStencilOp(GL_DECR, GL_KEEP, GL_INCR)
      And I call glSampleMaski(0, 0b0001)
      And I cover pixel 1 with a polygon
      And I call glEnable(GL_SAMPLE_MASK)
      And I cover pixels 2 to 3 with a polygon
      And I call glSampleMaski(0, 0b1110)
      And I cover pixel 4 with a polygon
      And I call glSampleMaski(0, 0)
      And I cover pixel 5 with a polygon
      Then framebuffer 1 holds
        | 6 | 6/5/5/5 | 8/9/9/9 | 5/6/6/6 | 5 |

    @clause:multisample.sample-coverage
    Scenario: A coverage of 0 reaches no sample and 1 reaches all; a coverage and its inverse reach each once
      Given framebuffer 1 with 4 samples, holding
        | 5 | 5 | 5 | 5 | 5 |
      And the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I call glSampleCoverage(0.0, GL_FALSE)
      And I cover pixel 1 with a polygon
      And I call glEnable(GL_SAMPLE_COVERAGE)
      And I cover pixel 2 with a polygon
      And I call glSampleCoverage(1.0, GL_FALSE)
      And I cover pixel 3 with a polygon
      And I call glSampleCoverage(1.0, GL_TRUE)
      And I cover pixel 4 with a polygon
      And I call glSampleCoverage(0.5, GL_FALSE)
      And I cover pixel 5 with a polygon
      And I call glSampleCoverage(0.5, GL_TRUE)
      And I cover pixel 5 with a polygon
      Then framebuffer 1 holds
        | 6 | 5 | 6 | 5 | 6 |

    @clause:multisample.alpha-to-coverage
    Scenario: With alpha to coverage, a transparent polygon never reaches the stencil test
      Given framebuffer 1 with 4 samples, holding
        | 5 | 5 | 9 | 5 |
      And the stencil test is enabled
      When I call glStencilFunc(GL_EQUAL, 5, ~0)
      And I call glStencilOp(GL_DECR, GL_KEEP, GL_INCR)
      And I cover pixel 1 with a transparent polygon
      And I call glEnable(GL_SAMPLE_ALPHA_TO_COVERAGE)
      And I cover pixels 2 to 3 with a transparent polygon
      And I cover pixel 4 with a polygon
      Then framebuffer 1 holds
        | 6 | 5 | 9 | 6 |

    @clause:multisample.alpha-to-coverage
    Scenario: Its alpha counts even where no colour is written
      Given framebuffer 1 with 4 samples, holding
        | 5 | 5 |
      And the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I call glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE)
      And I call glEnable(GL_SAMPLE_ALPHA_TO_COVERAGE)
      And I cover pixel 1 with a transparent polygon
      And I cover pixel 2 with a polygon
      Then framebuffer 1 holds
        | 5 | 6 |

    @clause:multisample.disabled @in:desktop
    Scenario: With MULTISAMPLE off, every sample is updated, whatever the coverage
      Given framebuffer 1 with 4 samples, holding
        | 5 | 9 |
      And the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I call glSampleCoverage(0.0, GL_FALSE)
      And I call glEnable(GL_SAMPLE_COVERAGE)
      And I call glDisable(GL_MULTISAMPLE)
      And I cover the framebuffer with a polygon
      Then framebuffer 1 holds
        | 6 | 10 |

    @clause:multisample.disabled @in:desktop
    Scenario: With MULTISAMPLE off, neither the sample mask nor a polygon's alpha holds a sample back
      Given framebuffer 1 with 4 samples, holding
        | 5 | 9 |
      And the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I call glDisable(GL_MULTISAMPLE)
      And I call glEnable(GL_SAMPLE_ALPHA_TO_COVERAGE)
      And I cover pixel 1 with a transparent polygon
      And I call glSampleMaski(0, 0b0010)
      And I call glEnable(GL_SAMPLE_MASK)
      And I cover pixel 2 with a polygon
      Then framebuffer 1 holds
        | 6 | 10 |

  Rule: A clear reaches every sample, and obeys only the write mask and the scissor box

    @clause:multisample.clear
    Scenario: Neither coverage nor the sample mask holds a clear back
      Given framebuffer 1 with 4 samples, holding
        | 1/2/3/4 | 9 |
      When I call glSampleMaski(0, 0b0010)
      And I call glEnable(GL_SAMPLE_MASK)
      And I call glClearStencil(0x77)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      Then framebuffer 1 holds
        | 0x77 | 0x77 |
      When I call glSampleCoverage(0.0, GL_FALSE)
      And I call glEnable(GL_SAMPLE_COVERAGE)
      And I call glStencilMask(0x0F)
      And I call glClearBufferiv(GL_STENCIL, 0, 0x11)
      Then framebuffer 1 holds
        | 0x71 | 0x71 |

    @clause:multisample.clear
    Scenario: Each sample keeps its own protected bits
      Given framebuffer 1 with 4 samples, holding
        | 0x10 | 0x20 |
      And the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_KEEP, GL_INVERT)
      And I cover the left half of each pixel with a polygon
      And I call glStencilMask(0x0F)
      And I call glClearStencil(0x55)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      Then framebuffer 1 holds
        | 0x15 and 0xE5 | 0x25 and 0xD5 |

    @clause:multisample.clear
    Scenario: A scissored clear stops at the box, and a clear of depth leaves stencil
      Given framebuffer 1 with 4 samples, holding
        | 1 at 0.6 | 2 at 0.6 | 3 at 0.6 |
        | 4 at 0.6 | 5 at 0.6 | 6 at 0.6 |
      When I call glEnable(GL_SCISSOR_TEST)
      And I call glScissor(1, 0, 2, 1)
      And I call glClearStencil(9)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I call glScissor(2, 1, 1, 1)
      And I call glClearBufferfi(GL_DEPTH_STENCIL, 0, 1.0, 8)
      And I call glScissor(0, 1, 1, 1)
      And I call glClear(GL_DEPTH_BUFFER_BIT)
      Then framebuffer 1 holds
        | 1 at 1   | 2 at 0.6 | 8 at 1   |
        | 4 at 0.6 | 9 at 0.6 | 9 at 0.6 |

  Rule: A resolve is a blit from samples to pixels. It picks one sample, and changes nothing else

    @clause:multisample.resolve-value
    Scenario Outline: A resolve of <format> gives the value of one of the samples, never an average
      Given framebuffer 1 with <format> and 4 samples, holding
        | 10 | 200 | 50 |
        | 77 | 0   | 50 |
      And the stencil test is enabled
      And I call glStencilFunc(GL_NOTEQUAL, 50, ~0)
      And I call glStencilOp(GL_KEEP, GL_KEEP, GL_INVERT)
      And I cover the left half of each pixel with a polygon
      And framebuffer 2 with <format>, holding
        | 1 at 0.3 | 1 at 0.3 | 1 at 0.3 |
        | 1 at 0.3 | 1 at 0.3 | 1 at 0.3 |
      When I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I call glBlitFramebuffer(0, 0, 3, 2, 0, 0, 3, 2, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      Then framebuffer 2 holds
        | 10 or 245 at 0.3 | 200 or 55 at 0.3 | 50 at 0.3 |
        | 77 or 178 at 0.3 | 0 or 255 at 0.3  | 50 at 0.3 |

      Examples:
        | format               |
        | GL_DEPTH24_STENCIL8  |
        | GL_DEPTH32F_STENCIL8 |

    @clause:multisample.resolve-value
    Scenario: A resolve takes the buffers that it names, inside the scissor box, whatever the write mask
      Given framebuffer 1 with 4 samples, holding
        | 1 at 0.2 | 2 at 0.2 | 3 at 0.2 | 4 at 0.2 |
      And framebuffer 2 holding
        | 90 at 0.7 | 90 at 0.7 | 90 at 0.7 | 90 at 0.7 |
      When I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I call glStencilMask(0x0F)
      And I call glBlitFramebuffer(0, 0, 4, 1, 0, 0, 4, 1, GL_COLOR_BUFFER_BIT, GL_NEAREST)
      And I call glBlitFramebuffer(1, 0, 2, 1, 1, 0, 2, 1, GL_DEPTH_BUFFER_BIT, GL_NEAREST)
      And I call glEnable(GL_SCISSOR_TEST)
      And I call glScissor(2, 0, 1, 1)
      And I call glBlitFramebuffer(0, 0, 4, 1, 0, 0, 4, 1, GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      Then framebuffer 2 holds
        | 90 at 0.7 | 90 at 0.2 | 3 at 0.2 | 90 at 0.7 |

    @clause:multisample.resolve-value
    Scenario: A resolve just after a clear gives the clear value
      Given framebuffer 2 holding
        | 1 | 2 |
      And framebuffer 1 with 4 samples, holding
        | 3 | 4 |
      When I call glClearBufferiv(GL_STENCIL, 0, 7)
      And I call glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 2)
      And I call glBlitFramebuffer(0, 0, 2, 1, 0, 0, 2, 1, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      Then framebuffer 2 holds
        | 7 | 7 |

    @clause:multisample.resolve-value @in:desktop
    Scenario: Desktop GL can resolve a rectangle into another place
      Given framebuffer 1 with 4 samples, holding
        | 1 | 2 | 3 |
        | 4 | 5 | 6 |
      And framebuffer 2 holding
        | 9 | 9 | 9 |
        | 9 | 9 | 9 |
      When I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I call glBlitFramebuffer(1, 0, 3, 1, 0, 1, 2, 2, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      Then framebuffer 2 holds
        | 5 | 6 | 9 |
        | 9 | 9 | 9 |

    @clause:multisample.resolve-size
    Scenario: A resolve cannot stretch, so it is refused and copies nothing
      Given framebuffer 1 with 4 samples, holding
        | 1 | 2 |
      And framebuffer 2 holding
        | 7 | 8 |
      When I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I call glBlitFramebuffer(0, 0, 1, 1, 0, 0, 2, 1, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      Then the error is GL_INVALID_OPERATION
      And framebuffer 2 holds
        | 7 | 8 |

    @clause:multisample.resolve-size
    Scenario: Nor can it shrink, even if only the heights differ
      Given framebuffer 1 with 4 samples, holding
        | 1 |
        | 2 |
      And framebuffer 2 holding
        | 7 |
        | 8 |
      When I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I call glBlitFramebuffer(0, 0, 1, 2, 0, 0, 1, 1, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      Then the error is GL_INVALID_OPERATION
      And framebuffer 2 holds
        | 7 |
        | 8 |

    @clause:multisample.resolve-source
    Scenario: The samples are still there after a resolve
      Given framebuffer 2 holding
        | 0 | 0 |
      And framebuffer 1 with 4 samples, holding
        | 3 | 20 |
      And the stencil test is enabled
      And I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I cover the left half of each pixel with a polygon
      When I call glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 2)
      And I call glBlitFramebuffer(0, 0, 2, 1, 0, 0, 2, 1, GL_COLOR_BUFFER_BIT, GL_NEAREST)
      And I call glBlitFramebuffer(0, 0, 2, 1, 0, 0, 2, 1, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      Then framebuffer 1 holds
        | 3 and 4 | 20 and 21 |

    @clause:multisample.resolve-state
    Scenario: Draws after a resolve, on either framebuffer, are tested as the one before it was
      Given framebuffer 2 holding
        | 0 | 0 | 0 |
      And framebuffer 1 with 4 samples, holding
        | 5 | 5 | 9 |
      And the stencil test is enabled
      When I call glStencilFunc(GL_EQUAL, 5, ~0)
      And I call glStencilOp(GL_DECR, GL_KEEP, GL_INCR)
      And I cover pixel 1 with a polygon
      And I call glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 2)
      And I call glBlitFramebuffer(0, 0, 3, 1, 0, 0, 3, 1, GL_COLOR_BUFFER_BIT, GL_NEAREST)
      And I call glBlitFramebuffer(0, 0, 3, 1, 0, 0, 3, 1, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      And I cover the framebuffer with a polygon
      And I call glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 1)
      And I cover pixels 2 to 3 with a polygon
      Then framebuffer 2 holds
        | 5 | 6 | 8 |
      And framebuffer 1 holds
        | 6 | 6 | 8 |
      Given every piece of stencil state has a value of its own
      When I call glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 2)
      And I call glBlitFramebuffer(0, 0, 3, 1, 0, 0, 3, 1, GL_COLOR_BUFFER_BIT, GL_NEAREST)
      And I call glBlitFramebuffer(0, 0, 3, 1, 0, 0, 3, 1, GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      Then every query reads what was last set

    @clause:multisample.resolve-state
    Scenario: A stencil test that is off before a resolve is off after it
      Given framebuffer 1 with 4 samples, holding
        | 5 |
      And framebuffer 2 holding
        | 0 |
      When I call glStencilOp(GL_INCR, GL_INCR, GL_INCR)
      And I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I call glBlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      And I cover the framebuffer with a polygon
      Then every query reads what was last set
      And framebuffer 2 holds
        | 5 |

  Rule: Desktop GL can also blit into samples

    @clause:multisample.copy
    Scenario: Samples are copied one for one, and a lone value goes into all
      Given framebuffer 1 with 4 samples, holding
        | 1/2/3/4 | 5/6/7/8 |
      And framebuffer 2 holding
        | 30 | 40 |
      And framebuffer 3 with 4 samples, holding
        | 0 | 0 |
      When I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I call glBlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      And I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 2)
      And I call glBlitFramebuffer(1, 0, 2, 1, 1, 0, 2, 1, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
      Then framebuffer 3 holds
        | 1/2/3/4 | 40 |

  Rule: The rules of multisampling hold together with those of the core

    @clause:multisample.combinations
    Scenario Outline: Random sample masks, coverages, clears and resolves, in <format>
      Then <rounds> random rounds of the multisample annex in <format> agree with the reference engine

      Examples:
        | format               | rounds |
        | GL_DEPTH24_STENCIL8  | 24     |
        | GL_DEPTH32F_STENCIL8 | 12     |
        | GL_STENCIL_INDEX8    | 12     |

    @clause:multisample.combinations
    Scenario: Random sample masks, coverages, clears and resolves, in the states that programs favour
      Then 20 random rounds of the multisample annex agree with the reference engine in the states that programs favour
