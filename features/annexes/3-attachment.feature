Feature: Annex: attachments

  A framebuffer object owns no values. They live in the images that are attached to it, and the
  stencil state lives in the context. Here framebuffer 1 comes with renderbuffer 11 for depth and
  stencil, and framebuffer 2 with renderbuffer 12. Each image of a new texture holds a value of its
  own, from 100 up. The blit annex explains the tables.

  Rule: The stencil stage needs no colour buffer

    @clause:attachment.no-colour
    Scenario Outline: A pass on <format> alone runs the test and the actions
      Given framebuffer 1 with <format> and no colour buffer, holding
        | 5 | 9 | 5 | 0x35 |
      And the stencil test is enabled
      When I call glStencilFunc(GL_EQUAL, 5, ~0)
      And I call glStencilOpSeparate(GL_FRONT, GL_DECR, GL_KEEP, GL_INCR)
      And I call glStencilOpSeparate(GL_BACK, GL_KEEP, GL_KEEP, GL_INVERT)
      And I cover pixels 1 to 2 with a polygon
      And I cover pixel 3 with a back-facing polygon
      And I call glEnable(GL_SCISSOR_TEST)
      And I call glScissor(3, 0, 1, 1)
      And I call glClearStencil(0x77)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      Then framebuffer 1 holds
        | 6 | 8 | 250 | 0x77 |

      Examples:
        | format              |
        | GL_DEPTH24_STENCIL8 |
        | GL_STENCIL_INDEX8   |

    @clause:attachment.no-colour
    Scenario: What a pass without colours leaves behind masks the next pass, which has them
      Given framebuffer 1 with no colour buffer, holding
        | 5 at 0.2 | 5 at 0.8 | 5 at 0.8 |
      And the stencil test is enabled
      When I call glEnable(GL_DEPTH_TEST)
      And I call glStencilOp(GL_KEEP, GL_DECR, GL_INCR)
      And I cover pixels 1 to 2 with a polygon at depth 0.5
      And framebuffer 2 holding
        | 0 | 0 | 0 |
      And I call glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER, 11)
      And I call glStencilFunc(GL_EQUAL, 6, ~0)
      And I call glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP)
      And I cover the framebuffer with a polygon at depth 0.1
      Then framebuffer 2 shows
        | . | # | . |
      And renderbuffer 11 holds
        | 4 at 0.2 | 6 at 0.1 | 5 at 0.8 |

    @clause:attachment.no-colour
    Scenario: Points need no colour buffer either
      Given framebuffer 1 with no colour buffer, holding
        | 5 | 9 | 5 |
      And the stencil test is enabled
      When I call glStencilFunc(GL_EQUAL, 5, ~0)
      And I call glStencilOpSeparate(GL_FRONT, GL_DECR, GL_KEEP, GL_INCR)
      And I call glStencilOpSeparate(GL_BACK, GL_KEEP, GL_KEEP, GL_INVERT)
      And I cover pixels 1 to 2 with points
      Then framebuffer 1 holds
        | 6 | 8 | 5 |

    @clause:attachment.no-colour
    Scenario: A clear may name the missing colour buffer, and still clears stencil
      Given framebuffer 1 with no colour buffer, holding
        | 5 at 0.4 | 9 at 0.4 |
      When I call glClearStencil(7)
      And I call glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT)
      Then framebuffer 1 holds
        | 7 at 0.4 | 7 at 0.4 |

  Rule: The stage is the same in every format

    @clause:attachment.formats
    Scenario Outline: <format> has 8 stencil bits, and all three outcomes
      Given framebuffer 1 with <format>, holding
        | 0 at 0.8 | 255 at 0.2 | 255 at 0.8 |
      And the stencil test is enabled
      When I call glEnable(GL_DEPTH_TEST)
      And I call glStencilFunc(GL_EQUAL, 300, ~0)
      And I call glStencilOp(GL_DECR_WRAP, GL_DECR, GL_INCR_WRAP)
      And I cover the framebuffer with a polygon at depth 0.5
      Then GL_STENCIL_BITS reads 8
      And framebuffer 1 holds
        | 255 at 0.8 | 254 at 0.2 | 0 at 0.5 |
      When I call glClear(GL_DEPTH_BUFFER_BIT)
      Then framebuffer 1 holds
        | 255 at 1 | 254 at 1 | 0 at 1 |
      When I cover pixel 3 with a polygon at depth 0.5
      And I call glStencilMask(0x0F)
      And I call glClearStencil(0x33)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      Then framebuffer 1 holds
        | 0xF3 | 0xF3 | 0xF3 |

      Examples:
        | format               |
        | GL_DEPTH24_STENCIL8  |
        | GL_DEPTH32F_STENCIL8 |

    @clause:attachment.formats
    Scenario Outline: In <format>, a draw with the stencil test off writes depth alone
      Given framebuffer 1 with <format>, holding
        | 9 at 0.8 |
      When I call glEnable(GL_DEPTH_TEST)
      And I cover the framebuffer with a polygon at depth 0.5
      Then framebuffer 1 holds
        | 9 at 0.5 |

      Examples:
        | format               |
        | GL_DEPTH24_STENCIL8  |
        | GL_DEPTH32F_STENCIL8 |

    @clause:attachment.formats
    Scenario: With STENCIL_INDEX8 alone, the depth test cannot fail
      Given framebuffer 1 with GL_STENCIL_INDEX8, holding
        | 0 | 255 |
      And the stencil test is enabled
      When I call glEnable(GL_DEPTH_TEST)
      And I call glDepthFunc(GL_NEVER)
      And I call glStencilFunc(GL_EQUAL, 300, ~0)
      And I call glStencilOp(GL_DECR_WRAP, GL_DECR, GL_INCR_WRAP)
      And I cover the framebuffer with a polygon
      Then GL_STENCIL_BITS reads 8
      And framebuffer 1 holds
        | 255 | 0 |

    @clause:attachment.separate
    Scenario: Depth and stencil may be two images, where the implementation supports that
      Given framebuffer 1 with GL_DEPTH_COMPONENT16 and GL_STENCIL_INDEX8, holding
        | 9 at 0.8 | 5 at 0.2 | 5 at 0.8 |
      And the stencil test is enabled
      When I call glEnable(GL_DEPTH_TEST)
      And I call glStencilFunc(GL_EQUAL, 5, ~0)
      And I call glStencilOp(GL_ZERO, GL_DECR, GL_INCR)
      And I cover the framebuffer with a polygon at depth 0.5
      Then framebuffer 1 holds
        | 0 at 0.8 | 4 at 0.2 | 6 at 0.5 |

    @clause:attachment.separate
    Scenario: One clear reaches both images, and a clear of either leaves the other
      Given framebuffer 1 with GL_DEPTH_COMPONENT16 and GL_STENCIL_INDEX8, holding
        | 9 at 0.8 | 5 at 0.2 |
      When I call glClearBufferiv(GL_STENCIL, 0, 3)
      Then framebuffer 1 holds
        | 3 at 0.8 | 3 at 0.2 |
      When I call glClearStencil(7)
      And I call glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT)
      Then framebuffer 1 holds
        | 7 at 1 | 7 at 1 |

    @clause:attachment.points
    Scenario: A packed image that is attached for depth alone gives no stencil buffer
      Given framebuffer 1 holding
        | 5 at 0.2 | 5 at 0.8 |
      And the stencil test is enabled
      When I call glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER, 0)
      And I call glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, 11)
      And I call glEnable(GL_DEPTH_TEST)
      And I call glStencilFunc(GL_NEVER, 0, ~0)
      And I call glStencilOp(GL_INCR, GL_INCR, GL_INCR)
      And I cover the framebuffer with a polygon at depth 0.5
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      Then GL_STENCIL_BITS reads 0
      And renderbuffer 11 holds
        | 5 at 0.2 | 5 at 0.5 |

    @clause:attachment.points
    Scenario: A packed image that is attached for stencil alone gives no depth buffer
      Given framebuffer 1 holding
        | 5 at 0.2 | 5 at 0.8 |
      And the stencil test is enabled
      When I call glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER, 0)
      And I call glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_STENCIL_ATTACHMENT, GL_RENDERBUFFER, 11)
      And I call glEnable(GL_DEPTH_TEST)
      And I call glStencilOp(GL_KEEP, GL_DECR, GL_INCR)
      And I cover the framebuffer with a polygon at depth 0.5
      Then renderbuffer 11 holds
        | 6 at 0.2 | 6 at 0.8 |

    @clause:attachment.points
    Scenario: A clear keeps the depths of a packed image that is attached for stencil alone
      Given framebuffer 1 holding
        | 5 at 0.2 | 9 at 0.8 |
      When I call glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, 0)
      And I call glClearStencil(7)
      And I call glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT)
      Then renderbuffer 11 holds
        | 7 at 0.2 | 7 at 0.8 |

    @clause:attachment.points
    Scenario: Detaching either half of a packed image leaves the other half attached
      Given framebuffer 1 holding
        | 5 at 0.2 | 5 at 0.8 |
      And the stencil test is enabled
      When I call glEnable(GL_DEPTH_TEST)
      And I call glStencilOp(GL_KEEP, GL_DECR, GL_INCR)
      And I call glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, 0)
      And I cover pixel 1 with a polygon at depth 0.5
      And I call glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, 11)
      And I call glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_STENCIL_ATTACHMENT, GL_RENDERBUFFER, 0)
      And I cover pixel 2 with a polygon at depth 0.5
      Then renderbuffer 11 holds
        | 6 at 0.2 | 5 at 0.5 |

  Rule: Each level, layer and face of a texture is a stencil buffer of its own

    @clause:attachment.levels
    Scenario: A draw reaches the level that is attached, and no other
      Given texture 5, a GL_TEXTURE_2D of 4 by 2 with 3 levels
      And framebuffer 1 holding
        | 0 | 0 |
      And the stencil test is enabled
      When I call glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_TEXTURE_2D, 5, 1)
      And I call glStencilOp(GL_KEEP, GL_KEEP, GL_INVERT)
      And I cover pixel 2 with a polygon
      Then level 1 of texture 5 holds
        | 101 | 154 |
      And every other image is unchanged

    @clause:attachment.levels
    Scenario: The level counts too where depth and stencil are attached one by one
      Given texture 5, a GL_TEXTURE_2D of 4 by 2 with 2 levels
      And framebuffer 1 holding
        | 0 | 0 |
      When I call glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, 5, 1)
      And I call glFramebufferTexture2D(GL_FRAMEBUFFER, GL_STENCIL_ATTACHMENT, GL_TEXTURE_2D, 5, 1)
      And I call glClearStencil(7)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      Then level 1 of texture 5 holds
        | 7 | 7 |
      And every other image is unchanged

    @clause:attachment.layers
    Scenario: A draw and a clear reach the layer that is attached, and no other
      Given texture 5, a GL_TEXTURE_2D_ARRAY of 4 by 2 with 3 layers and 2 levels
      And framebuffer 1 holding
        | 0 | 0 |
      And the stencil test is enabled
      When I call glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, 5, 1, 2)
      And I call glStencilOp(GL_KEEP, GL_KEEP, GL_INVERT)
      And I cover pixel 2 with a polygon
      And I call glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, 5, 1, 0)
      And I call glClearStencil(7)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      Then level 1 of layer 2 of texture 5 holds
        | 105 | 150 |
      And level 1 of layer 0 of texture 5 holds
        | 7 | 7 |
      And every other image is unchanged

    @clause:attachment.layers
    Scenario: The layer that is attached is the one that was uploaded under that number
      Given texture 5, a GL_TEXTURE_2D_ARRAY of 2 by 1 with 3 layers
      When I pass this memory to glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_DEPTH24_STENCIL8, 2, 1, 3, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8)
        | 5 at 0.4 | 6 at 0.4 |
        | 3 at 0.3 | 4 at 0.3 |
        | 1 at 0.2 | 2 at 0.2 |
      Then layer 1 of texture 5 holds
        | 3 at 0.3 | 4 at 0.3 |
      And every other image is unchanged

    @clause:attachment.faces
    Scenario: The face that is attached is the one of that name, and a draw reaches no other
      Given texture 5, a GL_TEXTURE_CUBE_MAP of 1 by 1
      And I pass this memory to glTexImage2D(GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, 0, GL_DEPTH24_STENCIL8, 1, 1, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8)
        | 15 at 0.7 |
      And framebuffer 1 holding
        | 0 |
      And the stencil test is enabled
      When I call glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, 5, 0)
      And I call glStencilOp(GL_KEEP, GL_KEEP, GL_INVERT)
      And I cover the framebuffer with a polygon
      Then face GL_TEXTURE_CUBE_MAP_NEGATIVE_Y of texture 5 holds
        | 240 |
      And every other image is unchanged

    @clause:attachment.faces @clause:attachment.levels
    Scenario: A face has levels too
      Given texture 5, a GL_TEXTURE_CUBE_MAP of 2 by 2 with 2 levels
      And framebuffer 1 holding
        | 0 |
      When I call glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_TEXTURE_CUBE_MAP_POSITIVE_Z, 5, 1)
      And I call glClearStencil(7)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      Then level 1 of face GL_TEXTURE_CUBE_MAP_POSITIVE_Z of texture 5 holds
        | 7 |
      And every other image is unchanged

  Rule: State stays with the context, and values stay with the images

    @clause:attachment.switch
    Scenario: One setting serves each framebuffer in turn, and each keeps its own values
      Given framebuffer 0 holding
        | 5 | 30 |
      And framebuffer 1 holding
        | 5 | 10 |
      And framebuffer 2 with GL_DEPTH32F_STENCIL8, holding
        | 20 | 5 |
      And the stencil test is enabled
      When I call glStencilFunc(GL_EQUAL, 5, ~0)
      And I call glStencilOp(GL_DECR, GL_KEEP, GL_INCR)
      And I cover the framebuffer with a polygon
      And I call glBindFramebuffer(GL_FRAMEBUFFER, 1)
      And I cover the framebuffer with a polygon
      And I call glBindFramebuffer(GL_FRAMEBUFFER, 0)
      And I cover the framebuffer with a polygon
      And I call glBindFramebuffer(GL_FRAMEBUFFER, 2)
      And I cover the framebuffer with a polygon
      Then framebuffer 0 holds
        | 6 | 29 |
      And framebuffer 1 holds
        | 6 | 9 |
      And framebuffer 2 holds
        | 18 | 5 |

    @clause:attachment.switch
    Scenario: Draws and clears go to the draw framebuffer, not to the read framebuffer
      Given framebuffer 1 holding
        | 1 | 2 |
      And framebuffer 2 holding
        | 7 | 8 |
      And the stencil test is enabled
      When I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I call glClearStencil(4)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I cover pixel 2 with a polygon
      Then framebuffer 2 holds
        | 4 | 5 |
      And every other image is unchanged
      Given every piece of stencil state has a value of its own
      When I call glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 1)
      And I call glBindFramebuffer(GL_FRAMEBUFFER, 2)
      Then every query reads what was last set

    @clause:attachment.switch
    Scenario: They stay there when the default framebuffer is bound for reading
      Given framebuffer 1 holding
        | 1 | 2 |
      When I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 0)
      And I call glClearStencil(4)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      Then framebuffer 1 holds
        | 4 | 4 |

    @clause:attachment.switch
    Scenario: The state outlives a visit to a framebuffer that has no stencil buffer
      Given framebuffer 1 with GL_DEPTH_COMPONENT16, holding
        | ? | ? |
      And framebuffer 2 holding
        | 5 | 9 |
      And the stencil test is enabled
      When I call glStencilFunc(GL_EQUAL, 5, ~0)
      And I call glStencilOp(GL_DECR, GL_KEEP, GL_INCR)
      And I call glBindFramebuffer(GL_FRAMEBUFFER, 1)
      And I cover the framebuffer with a polygon
      And I call glBindFramebuffer(GL_FRAMEBUFFER, 2)
      And I cover the framebuffer with a polygon
      Then framebuffer 1 shows
        | # | # |
      And framebuffer 2 holds
        | 6 | 8 |

    @clause:attachment.switch
    Scenario: A clear is not lost when its framebuffer is left at once

      A driver may only note a clear, and make it with the next draw.

      Given framebuffer 1 holding
        | 1 | 2 |
      And framebuffer 2 holding
        | 3 | 4 |
      When I call glClearBufferiv(GL_STENCIL, 0, 8)
      And I call glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 1)
      And I call glClearBufferiv(GL_STENCIL, 0, 7)
      And I call glBindFramebuffer(GL_FRAMEBUFFER, 0)
      Then framebuffer 1 holds
        | 7 | 7 |
      And framebuffer 2 holds
        | 8 | 8 |

    @clause:attachment.attach
    Scenario: Nor is it lost when its image is detached at once
      Given framebuffer 1 holding
        | 1 | 2 |
      When I call glClearBufferiv(GL_STENCIL, 0, 7)
      And I call glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER, 0)
      Then renderbuffer 11 holds
        | 7 | 7 |

    @clause:attachment.attach
    Scenario: A renderbuffer that gets new storage stays attached, in its new format
      Given framebuffer 1 with GL_STENCIL_INDEX8, holding
        | 1 | 2 |
      When I call glBindRenderbuffer(GL_RENDERBUFFER, 11)
      And I call glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH24_STENCIL8, 2, 1)
      And I call glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, 11)
      And I call glClearStencil(7)
      And I call glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT)
      Then framebuffer 1 holds
        | 7 at 1 | 7 at 1 |

    @clause:attachment.attach
    Scenario: While its image is detached, every fragment passes; afterwards its values are back
      Given framebuffer 1 holding
        | 5 | 9 | 9 | 5 | 9 |
      And the stencil test is enabled
      When I call glStencilFunc(GL_EQUAL, 5, ~0)
      And I call glStencilOp(GL_DECR, GL_KEEP, GL_INCR)
      And I cover pixels 1 to 2 with a polygon
      And I call glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER, 0)
      And I cover pixel 3 with a polygon
      And I call glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER, 11)
      And I cover pixels 4 to 5 with a polygon
      Then framebuffer 1 shows
        | # | . | # | # | . |
      And framebuffer 1 holds
        | 6 | 8 | 9 | 6 | 8 |

    @clause:attachment.attach
    Scenario: Attaching a stencil buffer does not switch the test on
      Given framebuffer 1 holding
        | 5 |
      When I call glStencilOp(GL_INCR, GL_INCR, GL_INCR)
      And I call glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER, 0)
      And I call glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER, 11)
      And I cover the framebuffer with a polygon
      Then every query reads what was last set
      And framebuffer 1 holds
        | 5 |

    @clause:attachment.attach
    Scenario: A texture attaches at the two points one by one, and detaches from either
      Given texture 5, a GL_TEXTURE_2D of 3 by 1
      And framebuffer 1 holding
        | 1 | 1 | 1 |
      And the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I cover pixel 1 with a polygon
      And I call glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER, 0)
      And I call glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, 5, 0)
      And I call glFramebufferTexture2D(GL_FRAMEBUFFER, GL_STENCIL_ATTACHMENT, GL_TEXTURE_2D, 5, 0)
      And I cover pixel 2 with a polygon
      And I call glFramebufferTexture2D(GL_FRAMEBUFFER, GL_STENCIL_ATTACHMENT, GL_TEXTURE_2D, 0, 0)
      And I cover pixel 3 with a polygon
      Then texture 5 holds
        | 100 | 101 | 100 |
      And renderbuffer 11 holds
        | 2 | 1 | 1 |
      Given every piece of stencil state has a value of its own
      When I call glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_TEXTURE_2D, 5, 0)
      And I call glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER, 0)
      And I call glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER, 11)
      Then every query reads what was last set

  Rule: Invalidating gives up only what it names

    @clause:attachment.invalidate
    Scenario Outline: Invalidating depth alone keeps stencil, in <format>
      Given framebuffer 1 with <format>, holding
        | 5 | 9 | 200 |
      And the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I cover pixel 1 with a polygon
      And I call glInvalidateFramebuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT)
      And I call glInvalidateFramebuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_DEPTH_ATTACHMENT)
      And I call glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT)
      And I cover pixel 2 with a polygon
      Then framebuffer 1 holds
        | 6 | 10 | 200 |

      Examples:
        | format               |
        | GL_DEPTH24_STENCIL8  |
        | GL_DEPTH32F_STENCIL8 |

    @clause:attachment.invalidate
    Scenario: Invalidating depth keeps the stencil values that were cleared just before
      Given framebuffer 1 holding
        | 1 | 2 |
      When I call glClearBufferfi(GL_DEPTH_STENCIL, 0, 1.0, 7)
      And I call glInvalidateFramebuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT)
      Then framebuffer 1 holds
        | 7 at ? | 7 at ? |

    @clause:attachment.invalidate
    Scenario: A pass that begins with a stencil clear, and gives up depth, draws on the cleared values
      Given framebuffer 1 holding
        | 1 | 2 |
      And framebuffer 2 holding
        | 3 | 4 |
      And the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I call glBindFramebuffer(GL_FRAMEBUFFER, 1)
      And I call glClearStencil(7)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I call glInvalidateFramebuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT)
      And I cover pixel 1 with a polygon
      Then framebuffer 1 holds
        | 8 at ? | 7 at ? |

    @clause:attachment.invalidate
    Scenario: Invalidating stencil keeps depth, the other framebuffer and all state
      Given framebuffer 1 holding
        | 1 at 0.2 | 2 at 0.3 |
      And framebuffer 2 holding
        | 7 | 8 |
      And every piece of stencil state has a value of its own
      When I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I call glInvalidateFramebuffer(GL_READ_FRAMEBUFFER, GL_STENCIL_ATTACHMENT)
      Then every query reads what was last set
      When I call glBindFramebuffer(GL_FRAMEBUFFER, 1)
      And I call glInvalidateFramebuffer(GL_FRAMEBUFFER, GL_STENCIL_ATTACHMENT)
      And I call glStencilMask(~0)
      And I call glClearBufferiv(GL_STENCIL, 0, 4)
      Then framebuffer 1 holds
        | 4 at 0.2 | 4 at 0.3 |
      And every other image is unchanged

    @clause:attachment.invalidate
    Scenario: Invalidating stencil keeps the depths that were drawn just before
      Given framebuffer 1 holding
        | 1 at 0.8 | 2 at 0.8 |
      When I call glEnable(GL_DEPTH_TEST)
      And I cover pixel 1 with a polygon at depth 0.3
      And I call glInvalidateFramebuffer(GL_FRAMEBUFFER, GL_STENCIL_ATTACHMENT)
      And I call glClearBufferiv(GL_STENCIL, 0, 4)
      Then framebuffer 1 holds
        | 4 at 0.3 | 4 at 0.8 |

    @clause:attachment.invalidate-part
    Scenario: Values outside an invalidated rectangle stay
      Given framebuffer 1 holding
        | 1 | 2 | 3 |
        | 4 | 5 | 6 |
      When I call glInvalidateSubFramebuffer(GL_FRAMEBUFFER, 1, 0, 2, 1, GL_STENCIL_ATTACHMENT)
      And I call glInvalidateSubFramebuffer(GL_FRAMEBUFFER, 0, 1, 1, 1, GL_DEPTH_ATTACHMENT)
      Then framebuffer 1 holds
        | 1 at ? | 2 | 3 |
        | 4      | ? | ? |

    @clause:attachment.invalidate-part
    Scenario: A rectangle that starts at the corner, and reaches across or up, is still only a part
      Given framebuffer 1 holding
        | 1 | 2 | 3 |
        | 4 | 5 | 6 |
      When I call glInvalidateSubFramebuffer(GL_FRAMEBUFFER, 0, 0, 3, 1, GL_STENCIL_ATTACHMENT)
      And I call glInvalidateSubFramebuffer(GL_FRAMEBUFFER, 0, 0, 1, 2, GL_STENCIL_ATTACHMENT)
      Then framebuffer 1 holds
        | ? | 2 | 3 |
        | ? | ? | ? |

  Rule: The rules of attachments hold together with those of the core

    @clause:attachment.combinations
    Scenario Outline: Random bindings and attachments between draws and clears, in <format>
      Then <rounds> random rounds of the attachment annex in <format> agree with the reference engine

      Examples:
        | format               | rounds |
        | GL_DEPTH24_STENCIL8  | 32     |
        | GL_DEPTH32F_STENCIL8 | 12     |
        | GL_STENCIL_INDEX8    | 12     |

    @clause:attachment.combinations
    Scenario: Random bindings and attachments, in the states that programs favour
      Then 20 random rounds of the attachment annex agree with the reference engine in the states that programs favour
