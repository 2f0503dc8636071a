Feature: Annex: transfers

  Stencil values can travel between client memory, textures and framebuffers without a draw. A table
  that stands for memory has one pixel in each cell, and starts with its bottom row, as GL does.
  A dash is memory that the call must pass over. A new texture holds 100, and any further levels and
  layers 101 and up. The blit annex explains the other tables.

  Rule: An upload stores the values that the stencil test will meet

    @clause:transfer.upload
    Scenario: A whole upload replaces an attached image, whatever the write mask and the scissor box
      Given texture 5, a GL_TEXTURE_2D of 3 by 2
      And framebuffer 1 holding
        | 0 | 0 | 0 |
        | 0 | 0 | 0 |
      And I call glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_TEXTURE_2D, 5, 0)
      When I call glStencilMask(0x0F)
      And I call glEnable(GL_SCISSOR_TEST)
      And I call glScissor(0, 0, 1, 1)
      And I pass this memory to glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH24_STENCIL8, 3, 2, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8)
        | 1 at 0.2  | 130 at 0.4 | 255 at 0.6 |
        | 64 at 0.8 | 0 at 0.8   | 6 at 0.2   |
      Then framebuffer 1 holds
        | 1 at 0.2  | 130 at 0.4 | 255 at 0.6 |
        | 64 at 0.8 | 0 at 0.8   | 6 at 0.2   |

    @clause:transfer.upload
    Scenario: A stencil test that nothing can pass does not hold an upload back
      Given texture 5, a GL_TEXTURE_2D of 2 by 1
      And the stencil test is enabled
      When I call glStencilFunc(GL_NEVER, 0, ~0)
      And I pass this memory to glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH24_STENCIL8, 2, 1, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8)
        | 7 at 0.2 | 130 at 0.4 |
      Then texture 5 holds
        | 7 at 0.2 | 130 at 0.4 |

    @clause:transfer.upload @clause:transfer.upload-part @outside:webgl
    Scenario: A float depth has its stencil value in a word of its own
      Given texture 5, a GL_TEXTURE_2D of 3 by 1 with GL_DEPTH32F_STENCIL8
      When I pass this memory to glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH32F_STENCIL8, 3, 1, 0, GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV)
        | 1 at 0.2 | 130 at 0.4 | 255 at 0.6 |
      And I pass this memory to glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 0, 1, 1, GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV)
        | 77 at 0.8 |
      Then texture 5 holds
        | 1 at 0.2 | 77 at 0.8 | 255 at 0.6 |

    @clause:transfer.upload-part @outside:webgl
    Scenario: Only the low byte of the word beside a float depth counts

      The other 24 bits are unused, and a program need not clear them. The first word is the
      depth 0.5.

      Given texture 5, a GL_TEXTURE_2D of 1 by 1 with GL_DEPTH32F_STENCIL8
      When I call glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV, 0x3F000000, 0xABCDEF07)
      Then texture 5 holds
        | 7 |

    @clause:transfer.upload @outside:webgl
    Scenario: A float depth brings its stencil value to a later level too
      Given texture 5, a GL_TEXTURE_2D of 4 by 2 with GL_DEPTH32F_STENCIL8 and 2 levels
      When I pass this memory to glTexImage2D(GL_TEXTURE_2D, 1, GL_DEPTH32F_STENCIL8, 2, 1, 0, GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV)
        | 1 at 0.2 | 130 at 0.4 |
      Then level 1 of texture 5 holds
        | 1 at 0.2 | 130 at 0.4 |
      And every other image is unchanged

    @clause:transfer.upload-part
    Scenario: A partial upload lands at its offsets, between two draws, and leaves the rest
      Given texture 5, a GL_TEXTURE_2D of 4 by 3
      And framebuffer 1 holding
        | 0 | 0 | 0 | 0 |
        | 0 | 0 | 0 | 0 |
        | 0 | 0 | 0 | 0 |
      And I call glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_TEXTURE_2D, 5, 0)
      And the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I cover the framebuffer with a polygon
      And I pass this memory to glTexSubImage2D(GL_TEXTURE_2D, 0, 2, 1, 2, 2, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8)
        | 10 at 0.2 | 20 at 0.2 |
        | 30 at 0.4 | 40 at 0.4 |
      And I cover the framebuffer with a polygon
      Then framebuffer 1 holds
        | 102 | 102 | 11 at 0.2 | 21 at 0.2 |
        | 102 | 102 | 31 at 0.4 | 41 at 0.4 |
        | 102 | 102 | 102       | 102       |

    @clause:transfer.upload-part
    Scenario: A partial upload just after a clear lands on the cleared values
      Given texture 5, a GL_TEXTURE_2D of 3 by 1
      And framebuffer 1 holding
        | 0 | 0 | 0 |
      And I call glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_TEXTURE_2D, 5, 0)
      When I call glClearStencil(7)
      And I call glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT)
      And I pass this memory to glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 0, 1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8)
        | 20 at 0.4 |
      Then framebuffer 1 holds
        | 7 | 20 at 0.4 | 7 |

    @clause:transfer.upload-part
    Scenario: A partial upload reaches one level of one layer, whatever the stencil state, and changes none of that
      Given texture 5, a GL_TEXTURE_2D_ARRAY of 4 by 2 with 2 layers and 2 levels
      And texture 6, a GL_TEXTURE_2D of 4 by 2 with 2 levels
      And framebuffer 1 holding
        | 7 |
      And every piece of stencil state has a value of its own
      When I pass this memory to glTexSubImage3D(GL_TEXTURE_2D_ARRAY, 1, 1, 0, 1, 1, 1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8)
        | 152 at 0.2 |
      And I pass this memory to glTexSubImage2D(GL_TEXTURE_2D, 1, 0, 0, 2, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8)
        | 154 at 0.2 | 9 at 0.4 |
      Then every query reads what was last set
      And level 1 of layer 1 of texture 5 holds
        | 103 | 152 at 0.2 |
      And level 1 of texture 6 holds
        | 154 at 0.2 | 9 at 0.4 |
      And every other image is unchanged

    @clause:transfer.upload-part
    Scenario: A partial upload that fills a whole layer fills the one that it names
      Given texture 5, a GL_TEXTURE_2D_ARRAY of 2 by 1 with 3 layers
      When I pass this memory to glTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, 0, 0, 1, 2, 1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8)
        | 7 at 0.2 | 8 at 0.4 |
      Then layer 1 of texture 5 holds
        | 7 at 0.2 | 8 at 0.4 |
      And every other image is unchanged

    @clause:transfer.upload-part
    Scenario: A long row arrives whole
      Given texture 5, a GL_TEXTURE_2D of 16 by 1
      When I pass this memory to glTexSubImage2D(GL_TEXTURE_2D, 0, 7, 0, 9, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8)
        | 1 at 0.2 | 2 at 0.2 | 3 at 0.2 | 4 at 0.2 | 5 at 0.2 | 6 at 0.2 | 7 at 0.2 | 8 at 0.2 | 9 at 0.2 |
      Then texture 5 holds
        | 100 | 100 | 100 | 100 | 100 | 100 | 100 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 |

  Rule: The unpack state says where in memory the rectangle lies

    @clause:transfer.unpack
    Scenario: Row length and skips cut a rectangle out of a larger picture
      Given texture 5, a GL_TEXTURE_2D of 3 by 2
      When I call glPixelStorei(GL_UNPACK_ROW_LENGTH, 5)
      And I call glPixelStorei(GL_UNPACK_SKIP_PIXELS, 2)
      And I call glPixelStorei(GL_UNPACK_SKIP_ROWS, 1)
      And I pass this memory to glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH24_STENCIL8, 3, 2, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8)
        | - | - | 1 at 0.2 | 2 at 0.2 | 3 at 0.2 |
        | - | - | 4 at 0.2 | 5 at 0.2 | 6 at 0.2 |
        | - | - | -        | -        | -        |
      And I pass this memory to glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 0, 1, 2, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8)
        | - | - | 20 at 0.4 | - | - |
        | - | - | 50 at 0.4 | - | - |
        | - | - | -         | - | - |
      Then texture 5 holds
        | 1 | 20 | 3 |
        | 4 | 50 | 6 |

    @clause:transfer.unpack @outside:webgl
    Scenario: A skipped pixel is as wide as its type, which may be two words
      Given texture 5, a GL_TEXTURE_2D of 2 by 1 with GL_DEPTH32F_STENCIL8
      When I call glPixelStorei(GL_UNPACK_ROW_LENGTH, 4)
      And I call glPixelStorei(GL_UNPACK_SKIP_PIXELS, 2)
      And I pass this memory to glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 2, 1, GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV)
        | - | - | 1 at 0.2 | 2 at 0.4 |
      Then texture 5 holds
        | 1 | 2 |

    @clause:transfer.unpack
    Scenario: Alignment pads each row, and image height and skipped images part the layers
      Given texture 5, a GL_TEXTURE_2D_ARRAY of 1 by 2 with 2 layers
      When I call glPixelStorei(GL_UNPACK_ALIGNMENT, 8)
      And I call glPixelStorei(GL_UNPACK_IMAGE_HEIGHT, 3)
      And I call glPixelStorei(GL_UNPACK_SKIP_IMAGES, 1)
      And I pass this memory to glTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, 0, 0, 0, 1, 2, 2, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8)
        | 4 at 0.4 | - |
        | 3 at 0.4 | - |
        | -        | - |
        | 2 at 0.2 | - |
        | 1 at 0.2 | - |
        | -        | - |
        | -        | - |
        | -        | - |
      Then layer 0 of texture 5 holds
        | 2 |
        | 1 |
      And layer 1 of texture 5 holds
        | 4 |
        | 3 |

    @clause:transfer.unpack
    Scenario: A row of three stencil bytes is padded to four, until the alignment is 1
      Given texture 6, a GL_TEXTURE_2D of 3 by 2 with GL_STENCIL_INDEX8
      When I pass this memory to glTexImage2D(GL_TEXTURE_2D, 0, GL_STENCIL_INDEX8, 3, 2, 0, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE)
        | 1 | 2 | 3 | - |
        | 4 | 5 | 6 | - |
      Then texture 6 holds
        | 1 | 2 | 3 |
        | 4 | 5 | 6 |
      Given texture 5, a GL_TEXTURE_2D of 3 by 4 with GL_STENCIL_INDEX8
      When I pass this memory to glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 3, 2, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE)
        | 7  | 8  | 9  | - |
        | 10 | 11 | 12 | - |
      And I call glPixelStorei(GL_UNPACK_ALIGNMENT, 1)
      And I pass this memory to glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 2, 3, 2, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE)
        | 1 | 2 | 3 |
        | 4 | 5 | 6 |
      Then texture 5 holds
        | 1  | 2  | 3  |
        | 4  | 5  | 6  |
        | 7  | 8  | 9  |
        | 10 | 11 | 12 |

  Rule: A shader can sample the stencil values of a packed texture

    @clause:transfer.sampling
    Scenario Outline: Sampling <format> gives the stored values, as they are now
      Given texture 5, a GL_TEXTURE_2D of 4 by 2 with <format> and 2 levels
      And texture 5 holding
        | 0  | 1  | 127 | 128 |
        | 85 | 16 | 254 | 255 |
      Then sampling texture 5 gives
        | 0  | 1  | 127 | 128 |
        | 85 | 16 | 254 | 255 |
      And sampling level 1 of texture 5 gives
        | 101 | 101 |
      Given level 1 of texture 5 holding
        | 3 | 200 |
      Then sampling level 1 of texture 5 gives
        | 3 | 200 |

      Examples:
        | format               |
        | GL_DEPTH24_STENCIL8  |
        | GL_DEPTH32F_STENCIL8 |

    @clause:transfer.sampling
    Scenario: Sampling just after a clear gives the clear value, not what was sampled before
      Given texture 5, a GL_TEXTURE_2D of 2 by 1
      And framebuffer 1 holding
        | 0 | 0 |
      When I call glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_TEXTURE_2D, 5, 0)
      And I call glClearBufferiv(GL_STENCIL, 0, 7)
      Then sampling texture 5 gives
        | 7 | 7 |
      When I call glClearBufferiv(GL_STENCIL, 0, 9)
      Then sampling texture 5 gives
        | 9 | 9 |

  Rule: Stencil pixels are drawn and copied with no test, under the scissor box and the front write mask

    @clause:transfer.draw-pixels
    Scenario: glDrawPixels stores each index, cut to 8 bits, with the stencil test off or failing
      Given framebuffer 1 holding
        | 9 | 9 | 9 | 9 |
        | 9 | 9 | 9 | 9 |
        | 9 | 9 | 9 | 9 |
      When I call glWindowPos2i(2, 1)
      And I pass this memory to glDrawPixels(2, 2, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE)
        | 1 | 130 | - | - |
        | 3 | 255 | - | - |
      And every piece of stencil state has a value of its own
      And I call glStencilFunc(GL_NEVER, 5, ~0)
      And I call glStencilMask(~0)
      And I call glWindowPos2i(0, 0)
      And I pass this memory to glDrawPixels(2, 1, GL_STENCIL_INDEX, GL_UNSIGNED_INT)
        | 7 | 0x108 |
      Then every query reads what was last set
      And framebuffer 1 shows
        | . | . | . | . |
        | . | . | . | . |
        | . | . | . | . |
      And framebuffer 1 holds
        | 9 | 9 | 1 | 130 |
        | 9 | 9 | 3 | 255 |
        | 7 | 8 | 9 | 9   |

    @clause:transfer.draw-pixels
    Scenario: DEPTH_STENCIL pixels bring their depth along, in the default framebuffer too
      Given framebuffer 0 holding
        | 9 at 0.7 | 9 at 0.7 |
        | 9 at 0.7 | 9 at 0.7 |
      When I call glWindowPos2i(1, 0)
      And I pass this memory to glDrawPixels(1, 2, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8)
        | 1 at 0.2 |
        | 2 at 0.8 |
      Then framebuffer 0 holds
        | 9 at 0.7 | 1 at 0.2 |
        | 9 at 0.7 | 2 at 0.8 |

    @clause:transfer.copy-pixels
    Scenario: glCopyPixels of STENCIL moves the values and leaves depth, whatever the test says
      Given framebuffer 1 holding
        | 1 at 0.2 | 2 at 0.2 | 0 | 0 |
        | 3 at 0.2 | 4 at 0.2 | 0 | 0 |
        | 0        | 0        | 0 | 0 |
      And every piece of stencil state has a value of its own
      When I call glStencilFunc(GL_NEVER, 5, ~0)
      And I call glStencilMask(~0)
      And I call glWindowPos2i(2, 0)
      And I call glCopyPixels(0, 1, 2, 2, GL_STENCIL)
      Then every query reads what was last set
      And framebuffer 1 holds
        | 1 | 2 | 0 | 0 |
        | 3 | 4 | 1 | 2 |
        | 0 | 0 | 3 | 4 |

    @clause:transfer.draw-pixels
    Scenario: A stencil test that is off before glDrawPixels is off after it
      Given framebuffer 1 holding
        | 9 | 9 |
      When I call glStencilOp(GL_INCR, GL_INCR, GL_INCR)
      And I pass this memory to glDrawPixels(1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE)
        | 4 |
      And I cover the framebuffer with a polygon
      Then every query reads what was last set
      And framebuffer 1 holds
        | 4 | 9 |

    @clause:transfer.copy-pixels
    Scenario: A stencil test that is off before glCopyPixels is off after it
      Given framebuffer 1 holding
        | 9 | 4 |
      When I call glStencilOp(GL_INCR, GL_INCR, GL_INCR)
      And I call glCopyPixels(1, 0, 1, 1, GL_STENCIL)
      And I cover the framebuffer with a polygon
      Then every query reads what was last set
      And framebuffer 1 holds
        | 4 | 4 |

    @clause:transfer.copy-pixels
    Scenario: glCopyPixels of DEPTH_STENCIL moves both, from the read framebuffer
      Given framebuffer 1 holding
        | 1 at 0.2 | 2 at 0.4 |
      And framebuffer 2 holding
        | 7 at 0.8 | 8 at 0.8 |
      When I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      And I call glWindowPos2i(0, 0)
      And I call glCopyPixels(1, 0, 1, 1, GL_DEPTH_STENCIL)
      Then framebuffer 2 holds
        | 2 at 0.4 | 8 at 0.8 |

    @clause:transfer.write-mask
    Scenario: Drawn and copied pixels go through the front write mask, not the back one
      Given framebuffer 1 holding
        | 0x55 | 0xAA | 0xAA | 0xAA |
      When I call glStencilMaskSeparate(GL_FRONT, 0x0F)
      And I call glStencilMaskSeparate(GL_BACK, 0xF0)
      And I call glWindowPos2i(1, 0)
      And I pass this memory to glDrawPixels(1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE)
        | 0x33 |
      And I call glWindowPos2i(2, 0)
      And I pass this memory to glDrawPixels(1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8)
        | 0x44 at 0.2 |
      And I call glWindowPos2i(3, 0)
      And I call glCopyPixels(0, 0, 1, 1, GL_STENCIL)
      Then framebuffer 1 holds
        | 0x55 | 0xA3 | 0xA4 | 0xA5 |

    @clause:transfer.write-mask
    Scenario: It is the front write mask even just after a back-facing polygon
      Given framebuffer 1 holding
        | 0x55 | 0xAA | 0xAA |
      And the stencil test is enabled
      When I call glStencilMaskSeparate(GL_FRONT, 0x0F)
      And I call glStencilMaskSeparate(GL_BACK, 0xF0)
      And I cover the framebuffer with a back-facing polygon
      And I call glWindowPos2i(1, 0)
      And I pass this memory to glDrawPixels(1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE)
        | 0x33 |
      And I cover the framebuffer with a back-facing polygon
      And I call glWindowPos2i(2, 0)
      And I call glCopyPixels(0, 0, 1, 1, GL_STENCIL)
      Then framebuffer 1 holds
        | 0x55 | 0xA3 | 0xA5 |

    @clause:transfer.scissor
    Scenario: Drawn pixels stop at the scissor box
      Given framebuffer 1 holding
        | 9 | 9 | 9 |
      When I call glEnable(GL_SCISSOR_TEST)
      And I call glScissor(1, 0, 1, 1)
      And I call glWindowPos2i(0, 0)
      And I pass this memory to glDrawPixels(3, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE)
        | 1 | 2 | 3 |
      Then framebuffer 1 holds
        | 9 | 2 | 9 |

    @clause:transfer.scissor
    Scenario: Copied pixels stop at the scissor box
      Given framebuffer 1 holding
        | 1 | 2 | 3 |
        | 9 | 9 | 9 |
      When I call glEnable(GL_SCISSOR_TEST)
      And I call glScissor(1, 0, 1, 1)
      And I call glWindowPos2i(0, 0)
      And I call glCopyPixels(0, 1, 3, 1, GL_STENCIL)
      Then framebuffer 1 holds
        | 1 | 2 | 3 |
        | 9 | 2 | 9 |

  Rule: A copy into a texture or a renderbuffer takes stencil and depth together, and obeys no mask

    @clause:transfer.copy-texture
    Scenario Outline: A framebuffer of <format> is copied into a texture, whole or in part
      Given texture 5, a GL_TEXTURE_2D of 3 by 2 with <format>
      And framebuffer 1 with <format>, holding
        | 1 at 0.2 | 2 at 0.2  | 3 at 0.2  | 4 at 0.2  |
        | 5 at 0.4 | 6 at 0.4  | 7 at 0.4  | 8 at 0.4  |
        | 9 at 0.8 | 10 at 0.8 | 11 at 0.8 | 12 at 0.8 |
      When I call glStencilMask(0)
      And I call glCopyTexImage2D(GL_TEXTURE_2D, 0, <format>, 0, 1, 3, 2, 0)
      And I call glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 1, 1, 2, 0, 2, 1)
      Then texture 5 holds
        | 1 at 0.2 | 11 at 0.8 | 12 at 0.8 |
        | 5 at 0.4 | 6 at 0.4  | 7 at 0.4  |

      Examples:
        | format               |
        | GL_DEPTH24_STENCIL8  |
        | GL_DEPTH32F_STENCIL8 |

    @clause:transfer.copy-image
    Scenario Outline: A rectangle of <format> is copied from a renderbuffer into one layer
      Given texture 5, a GL_TEXTURE_2D_ARRAY of 3 by 2 with <format> and 2 layers
      And framebuffer 1 with <format>, holding
        | 1 at 0.2 | 2 at 0.2 | 3 at 0.2 | 4 at 0.4 |
        | 5 at 0.8 | 6 at 0.8 | 7 at 0.8 | 8 at 0.8 |
      When I call glStencilMask(0)
      And I call glCopyImageSubData(11, GL_RENDERBUFFER, 0, 2, 1, 0, 5, GL_TEXTURE_2D_ARRAY, 0, 1, 0, 1, 2, 1, 1)
      Then layer 1 of texture 5 holds
        | 101 | 101      | 101      |
        | 101 | 3 at 0.2 | 4 at 0.4 |
      And every other image is unchanged

      Examples:
        | format               |
        | GL_DEPTH24_STENCIL8  |
        | GL_DEPTH32F_STENCIL8 |

    @clause:transfer.copy-image
    Scenario: A copy has a width and a height of its own
      Given texture 5, a GL_TEXTURE_2D of 2 by 3
      And framebuffer 1 holding
        | 1 | 2 |
        | 3 | 4 |
        | 5 | 6 |
      When I call glCopyImageSubData(11, GL_RENDERBUFFER, 0, 0, 0, 0, 5, GL_TEXTURE_2D, 0, 0, 0, 0, 1, 2, 1)
      Then texture 5 holds
        | 100 | 100 |
        | 3   | 100 |
        | 5   | 100 |

    @clause:transfer.copy-image
    Scenario: A copy of two layers takes each from a layer of its own
      Given texture 5, a GL_TEXTURE_2D_ARRAY of 1 by 1 with 4 layers
      When I call glCopyImageSubData(5, GL_TEXTURE_2D_ARRAY, 0, 0, 0, 0, 5, GL_TEXTURE_2D_ARRAY, 0, 0, 0, 2, 1, 1, 2)
      Then layer 2 of texture 5 holds
        | 100 |
      And layer 3 of texture 5 holds
        | 101 |
      And every other image is unchanged

  Rule: A read gives the stored values, in any type and from any format

    @clause:transfer.read
    Scenario Outline: <format> reads the same in every type, whatever the masks
      Given framebuffer 1 with <format>, holding
        | 1 at 0.2 | 130 at 0.4 | 255 at 0.6 |
        | 4 at 0.8 | 5 at 0.8   | 6 at 0.8   |
      And every piece of stencil state has a value of its own
      Then glReadPixels(1, 0, 2, 2, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE) fills memory with
        | 130 | 255 | - | - |
        | 5   | 6   | - | - |
      And glReadPixels(1, 1, 2, 1, GL_STENCIL_INDEX, GL_UNSIGNED_SHORT) fills memory with
        | 130 | 255 |
      And glReadPixels(1, 1, 2, 1, GL_STENCIL_INDEX, GL_UNSIGNED_INT) fills memory with
        | 130 | 255 |
      And glReadPixels(1, 1, 2, 1, GL_STENCIL_INDEX, GL_FLOAT) fills memory with
        | 130 | 255 |
      And glReadPixels(1, 0, 2, 2, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8) fills memory with
        | 130 at 0.4 | 255 at 0.6 |
        | 5 at 0.8   | 6 at 0.8   |
      And glReadPixels(1, 1, 2, 1, GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV) fills memory with
        | 130 at 0.4 | 255 at 0.6 |
      And every query reads what was last set

      Examples:
        | format               |
        | GL_DEPTH24_STENCIL8  |
        | GL_DEPTH32F_STENCIL8 |

    @clause:transfer.read
    Scenario: A read takes from the read framebuffer, and glGetTexImage from the level that it names
      Given texture 5, a GL_TEXTURE_2D of 4 by 2 with 2 levels
      And level 1 of texture 5 holding
        | 3 at 0.2 | 200 at 0.4 |
      And framebuffer 1 holding
        | 1 | 2 |
      And framebuffer 2 holding
        | 7 | 8 |
      When I call glBindFramebuffer(GL_READ_FRAMEBUFFER, 1)
      Then glReadPixels(0, 0, 2, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE) fills memory with
        | 1 | 2 |
      And glGetTexImage(GL_TEXTURE_2D, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8) fills memory with
        | 3 at 0.2 | 200 at 0.4 |

    @clause:transfer.read-texture-type
    Scenario: glGetTexImage widens each stencil byte to the type that it names
      Given texture 5, a GL_TEXTURE_2D of 2 by 1 with GL_STENCIL_INDEX8
      And texture 5 holding
        | 3 | 200 |
      Then glGetTexImage(GL_TEXTURE_2D, 0, GL_STENCIL_INDEX, GL_UNSIGNED_SHORT) fills memory with
        | 3 | 200 |
      And glGetTexImage(GL_TEXTURE_2D, 0, GL_STENCIL_INDEX, GL_UNSIGNED_INT) fills memory with
        | 3 | 200 |
      And glGetTexImage(GL_TEXTURE_2D, 0, GL_STENCIL_INDEX, GL_FLOAT) fills memory with
        | 3 | 200 |

    @clause:transfer.pack
    Scenario: The pack state places the rectangle in memory, and the rest is untouched
      Given framebuffer 1 holding
        | 1 at 0.2 | 2 at 0.2 |
        | 3 at 0.4 | 4 at 0.4 |
      When I call glPixelStorei(GL_PACK_ALIGNMENT, 1)
      And I call glPixelStorei(GL_PACK_ROW_LENGTH, 5)
      And I call glPixelStorei(GL_PACK_SKIP_PIXELS, 2)
      And I call glPixelStorei(GL_PACK_SKIP_ROWS, 1)
      Then glReadPixels(0, 0, 2, 2, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE) fills memory with
        | - | - | 1 | 2 | - |
        | - | - | 3 | 4 | - |
        | - | - | - | - | - |
      And glReadPixels(0, 0, 2, 2, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8) fills memory with
        | - | - | 1 at 0.2 | 2 at 0.2 | - |
        | - | - | 3 at 0.4 | 4 at 0.4 | - |
        | - | - | -        | -        | - |

  Rule: The rules of transfers hold together with those of the core

    @clause:transfer.combinations
    Scenario Outline: Random uploads, copies and reads, in <format>
      Then <rounds> random rounds of the transfer annex in <format> agree with the reference engine

      Examples:
        | format               | rounds |
        | GL_DEPTH24_STENCIL8  | 32     |
        | GL_STENCIL_INDEX8    | 12     |

      @outside:webgl
      Examples: WebGL cannot upload a float depth
        | format               | rounds |
        | GL_DEPTH32F_STENCIL8 | 12     |

    @clause:transfer.combinations
    Scenario: Random uploads, copies and reads, in the states that programs favour
      Then 20 random rounds of the transfer annex agree with the reference engine in the states that programs favour
