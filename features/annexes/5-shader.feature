Feature: Annex: shaders

  The stencil and depth tests come after the fragment shader, so they see what it did: a depth or a
  ref that it wrote, and its `discard`. A shader that declares `early_fragment_tests` turns that
  round, and the tests are over before it runs. Columns count from 0. The blit annex explains the tables.

  Rule: The depth that a shader writes decides between dpfail and dppass

    @clause:shader.depth
    Scenario: Each outcome follows the shader's depth, not the polygon's
      Given framebuffer 1 holding
        | 9 at 0.5 | 5 at 0.5 |
        | 9 at 0.5 | 5 at 0.5 |
        | 9 at 0.5 | 5 at 0.5 |
      And the stencil test is enabled
      When I call glEnable(GL_DEPTH_TEST)
      And I call glStencilFunc(GL_EQUAL, 5, ~0)
      And I call glStencilOpSeparate(GL_FRONT, GL_ZERO, GL_DECR, GL_INCR)
      And I call glStencilOpSeparate(GL_BACK, GL_INCR, GL_ZERO, GL_INVERT)
      And I cover pixels 1 to 2 with a polygon at depth 0.9 whose shader writes depth 0.2
      And I cover pixels 3 to 4 with a polygon at depth 0.1 whose shader writes depth 0.8
      And I cover pixels 5 to 6 with a back-facing polygon at depth 0.9 whose shader writes depth 0.3
      Then framebuffer 1 shows
        | . | # |
        | . | . |
        | . | # |
      And framebuffer 1 holds
        | 0 at 0.5  | 6 at 0.2   |
        | 0 at 0.5  | 4 at 0.5   |
        | 10 at 0.5 | 250 at 0.3 |

    @clause:shader.depth
    Scenario: The action runs with depth writes off, and with the depth test off it is dppass
      Given framebuffer 0 holding
        | 0x1F at 0.5 | 0x12 at 0.1 |
      And the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_DECR, GL_INCR)
      And I call glStencilMask(0x0F)
      And I cover the framebuffer with a polygon at depth 0.1 whose shader writes depth 0.8
      And I call glEnable(GL_DEPTH_TEST)
      And I call glDepthMask(GL_FALSE)
      And I cover the framebuffer with a polygon at depth 0.9 whose shader writes depth 0.2
      Then framebuffer 0 holds
        | 0x11 at 0.5 | 0x12 at 0.1 |
      Given every piece of stencil state has a value of its own
      When I call glStencilFunc(GL_EQUAL, 5, ~0)
      And I call glStencilMask(0x0F)
      And I cover the framebuffer with a polygon whose shader writes depth 0.2
      Then every query reads what was last set

    @clause:shader.depth
    Scenario: The shader's depth decides for points too
      Given framebuffer 1 holding
        | 5 at 0.1 | 5 at 0.5 |
      And the stencil test is enabled
      When I call glEnable(GL_DEPTH_TEST)
      And I call glStencilFunc(GL_EQUAL, 5, ~0)
      And I call glStencilOpSeparate(GL_FRONT, GL_ZERO, GL_DECR, GL_INCR)
      And I call glStencilOpSeparate(GL_BACK, GL_INCR, GL_ZERO, GL_INVERT)
      And I cover the framebuffer with points at depth 0.9 whose shader writes depth 0.2
      Then framebuffer 1 holds
        | 4 at 0.1 | 6 at 0.2 |

  Rule: A discarded fragment gets no action, unless the tests came first

    @clause:shader.discard
    Scenario: Discarded fragments get none of the three actions, while their neighbours do
      Given framebuffer 1 holding
        | 9 at 0.8 | 9 at 0.8 | 5 at 0.2 | 5 at 0.2 | 5 at 0.8 | 5 at 0.8 |
        | 9 at 0.8 | 9 at 0.8 | 5 at 0.2 | 5 at 0.2 | 5 at 0.8 | 5 at 0.8 |
      And the stencil test is enabled
      When I call glEnable(GL_DEPTH_TEST)
      And I call glStencilFunc(GL_EQUAL, 5, ~0)
      And I call glStencilOp(GL_ZERO, GL_DECR, GL_INCR)
      And I cover pixels 1 to 6 with a polygon at depth 0.5 whose shader discards odd columns
      And I cover pixels 7 to 12 with a polygon at depth 0.9 whose shader writes depth 0.5 and discards odd columns
      Then framebuffer 1 holds
        | 0 | 9 | 4 | 5 | 6 at 0.5 | 5 at 0.8 |
        | 0 | 9 | 4 | 5 | 6 at 0.5 | 5 at 0.8 |

    @clause:shader.discard
    Scenario: A discard holds the action back where no depth is written, too

      With no depth to protect, an implementation may think that it can test early.

      Given framebuffer 1 holding
        | 5 | 5 |
        | 5 | 5 |
      And the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I cover pixels 1 to 2 with a polygon whose shader discards odd columns
      And I call glEnable(GL_DEPTH_TEST)
      And I call glDepthMask(GL_FALSE)
      And I cover pixels 3 to 4 with a polygon whose shader discards odd columns
      Then framebuffer 1 holds
        | 6 | 5 |
        | 6 | 5 |

    @clause:shader.discard
    Scenario: A shader that also writes depth discards no more and no less
      Given framebuffer 1 holding
        | 5 at 0.8 | 5 at 0.8 |
      And the stencil test is enabled
      When I call glEnable(GL_DEPTH_TEST)
      And I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I cover the framebuffer with a polygon whose shader writes depth 0.3 and discards odd columns
      Then framebuffer 1 holds
        | 6 at 0.3 | 5 at 0.8 |

    @clause:shader.discard
    Scenario: A mask that is stamped has holes where its shader discards
      Given framebuffer 1 holding
        | 5 | 5 |
      And the stencil test is enabled
      When I call glStencilFunc(GL_ALWAYS, 9, ~0)
      And I call glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE)
      And I cover the framebuffer with a polygon whose shader discards odd columns
      Then framebuffer 1 holds
        | 9 | 5 |

    @clause:shader.discard
    Scenario: It holds it back where only one side has an action, too
      Given framebuffer 1 holding
        | 5 | 5 |
        | 5 | 5 |
      And the stencil test is enabled
      When I call glStencilOpSeparate(GL_BACK, GL_KEEP, GL_KEEP, GL_INCR)
      And I cover pixels 1 to 2 with a back-facing polygon whose shader discards odd columns
      And I call glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP)
      And I call glStencilOpSeparate(GL_FRONT, GL_KEEP, GL_KEEP, GL_DECR)
      And I cover pixels 3 to 4 with a polygon whose shader discards odd columns
      Then framebuffer 1 holds
        | 6 | 5 |
        | 4 | 5 |

    @clause:shader.early-discard
    Scenario: With early tests each action runs once, and only the colour is discarded
      Given framebuffer 1 holding
        | 9 at 0.8 | 9 at 0.8 | 5 at 0.2 | 5 at 0.2 | 5 at 0.8 | 5 at 0.8 |
      And the stencil test is enabled
      When I call glEnable(GL_DEPTH_TEST)
      And I call glStencilFunc(GL_EQUAL, 5, ~0)
      And I call glStencilOp(GL_ZERO, GL_DECR, GL_INCR)
      And I cover the framebuffer with a polygon at depth 0.5 whose shader tests early and discards odd columns
      Then framebuffer 1 shows
        | . | . | . | . | # | . |
      And framebuffer 1 holds
        | 0 | 0 | 4 | 4 | 6 at 0.5 | 6 at 0.5 |

  Rule: Early tests cannot see what the shader writes

    @clause:shader.early-depth
    Scenario: With early tests the polygon's own depth decides, even if no colour is written
      Given framebuffer 1 holding
        | 5 at 0.5 | 5 at 0.5 |
      And the stencil test is enabled
      When I call glEnable(GL_DEPTH_TEST)
      And I call glStencilOp(GL_ZERO, GL_DECR, GL_INCR)
      And I call glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE)
      And I cover pixel 1 with a polygon at depth 0.9 whose shader tests early and writes depth 0.2
      And I cover pixel 2 with a polygon at depth 0.1 whose shader tests early and writes depth 0.8
      Then framebuffer 1 holds
        | 4 at 0.5 | 6 at 0.1 |

    @clause:shader.early-ref
    Scenario: With early tests the context's ref is compared and stored, not the exported one
      Given framebuffer 1 holding
        | 5 | 21 | 9 |
        | 5 | 21 | 9 |
      And the stencil test is enabled
      When I call glStencilFunc(GL_EQUAL, 5, ~0)
      And I call glStencilOp(GL_REPLACE, GL_KEEP, GL_INCR)
      And I call glStencilFuncSeparate(GL_BACK, GL_EQUAL, 9, ~0)
      And I cover pixels 1 to 3 with a polygon whose shader tests early and exports 20 plus the column
      And I cover pixels 4 to 6 with a back-facing polygon whose shader tests early, discards odd columns and exports 20 plus the column
      Then framebuffer 1 holds
        | 6 | 5 | 5  |
        | 9 | 9 | 10 |

  Rule: A shader may export a ref for each fragment, with ARB_shader_stencil_export

    @clause:shader.ref-test
    Scenario: The exported ref is compared, under the value mask, and the context's is back for the next draw
      Given framebuffer 1 holding
        | 0x14 | 5 | 0x76 | 0x18 |
        | 0x14 | 5 | 0x76 | 0x18 |
        | 0x14 | 5 | 0x76 | 0x18 |
      And the stencil test is enabled
      When I call glStencilFunc(GL_EQUAL, 8, 0x0F)
      And I cover pixels 1 to 4 with a polygon whose shader exports 20 plus the column
      And I cover pixels 5 to 8 with a back-facing polygon whose shader exports 20 plus the column
      And I cover pixels 9 to 12 with a polygon
      Then framebuffer 1 shows
        | # | # | # | . |
        | # | # | # | . |
        | . | . | . | # |
      And every query reads what was last set
      And every other image is unchanged

    @clause:shader.ref-test
    Scenario Outline: The exported ref decides <func>, though the context's ref of <ref> would settle it for any value
      Given framebuffer 1 holding
        | 6 | 6 | 6 |
      And the stencil test is enabled
      When I call glStencilFunc(GL_<func>, <ref>, ~0)
      And I cover the framebuffer with a polygon whose shader exports 5 plus the column
      Then framebuffer 1 shows
        | <with 5> | <with 6> | <with 7> |

      Examples:
        | func    | ref | with 5 | with 6 | with 7 |
        | LEQUAL  | 0   | #      | #      | .      |
        | GREATER | 0   | .      | .      | #      |
        | GEQUAL  | 255 | .      | #      | #      |
        | LESS    | 255 | #      | .      | .      |

    @clause:shader.ref-replace
    Scenario: REPLACE stores the exported ref for each outcome, through the write mask
      Given framebuffer 1 holding
        | 0x80 at 0.2 | 0x80 at 0.8 | 0x89 at 0.8 |
      And the stencil test is enabled
      When I call glEnable(GL_DEPTH_TEST)
      And I call glStencilFunc(GL_GREATER, 1, 0x0F)
      And I call glStencilOp(GL_REPLACE, GL_REPLACE, GL_REPLACE)
      And I call glStencilMask(0x3F)
      And I cover the framebuffer with a polygon at depth 0.5 whose shader exports 100 plus the column
      Then framebuffer 1 holds
        | 0xA4 at 0.2 | 0xA5 at 0.5 | 0xA6 at 0.8 |

    @clause:shader.ref-low-bits
    Scenario: An exported ref is cut to 8 bits, where that of glStencilFunc would be clamped
      Given framebuffer 1 holding
        | 9 | 9 | 9 |
        | 9 | 9 | 9 |
      And the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE)
      And I cover pixels 1 to 3 with a polygon whose shader exports 255 plus the column
      And I cover pixels 4 to 6 with a polygon whose shader exports -2 plus the column
      Then framebuffer 1 holds
        | 255 | 0   | 1 |
        | 254 | 255 | 0 |

    @clause:shader.ref-low-bits
    Scenario: It is cut before it is compared, though the value mask has more bits
      Given framebuffer 1 holding
        | 255 | 0 | 255 |
      And the stencil test is enabled
      When I call glStencilFunc(GL_EQUAL, 0, ~0)
      And I cover the framebuffer with a polygon whose shader exports 255 plus the column
      Then framebuffer 1 shows
        | # | # | . |

  Rule: RASTERIZER_DISCARD stops draws and clears before the stencil stage

    @clause:shader.rasteriser-discard-draws
    Scenario: No action runs while RASTERIZER_DISCARD is on, and the next draw is as usual
      Given framebuffer 1 holding
        | 9 at 0.8 | 5 at 0.2 | 5 at 0.8 | 5 at 0.8 |
      And the stencil test is enabled
      When I call glEnable(GL_DEPTH_TEST)
      And I call glStencilFunc(GL_EQUAL, 5, ~0)
      And I call glStencilOp(GL_ZERO, GL_DECR, GL_INCR)
      And I call glEnable(GL_RASTERIZER_DISCARD)
      And I cover the framebuffer with a polygon at depth 0.5
      And I cover the framebuffer with points at depth 0.5
      And I call glDisable(GL_RASTERIZER_DISCARD)
      And I cover pixel 4 with a polygon at depth 0.5
      Then framebuffer 1 holds
        | 9 | 5 | 5 at 0.8 | 6 at 0.5 |

    @clause:shader.rasteriser-discard-clears
    Scenario: Every kind of clear is ignored while RASTERIZER_DISCARD is on
      Given framebuffer 1 holding
        | 1 | 2 |
      When I call glEnable(GL_RASTERIZER_DISCARD)
      And I call glClearStencil(7)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I call glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT)
      And I call glClearBufferiv(GL_STENCIL, 0, 8)
      And I call glClearBufferfi(GL_DEPTH_STENCIL, 0, 1.0, 9)
      Then framebuffer 1 holds
        | 1 | 2 |
      When I call glDisable(GL_RASTERIZER_DISCARD)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      Then framebuffer 1 holds
        | 7 | 7 |

    @clause:shader.rasteriser-discard-draws @clause:shader.rasteriser-discard-clears
    Scenario: RASTERIZER_DISCARD guards the default framebuffer too
      Given framebuffer 0 holding
        | 1 | 2 |
      And the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I call glEnable(GL_RASTERIZER_DISCARD)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I cover the framebuffer with a polygon
      Then framebuffer 0 holds
        | 1 | 2 |

  Rule: The rules of shaders hold together with those of the core

    @clause:shader.combinations
    Scenario Outline: Random shaders, in <format>
      Then <rounds> random rounds of the shader annex in <format> agree with the reference engine

      Examples:
        | format               | rounds |
        | GL_DEPTH24_STENCIL8  | 24     |
        | GL_DEPTH32F_STENCIL8 | 12     |
        | GL_STENCIL_INDEX8    | 12     |

    @clause:shader.combinations
    Scenario: Random shaders, in the states that programs favour
      Then 15 random rounds of the shader annex agree with the reference engine in the states that programs favour
