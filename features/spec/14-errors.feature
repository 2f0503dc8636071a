Feature: Errors

  A call that GL cannot accept records an error and does nothing else. After each refused
  call in the table, every query must read as before. Every scenario in this book also
  ends by checking that no error is left over.

  Rule: An unknown token gives INVALID_ENUM

    @table
    Scenario Outline: <call> refuses an unknown <argument>
      Then each call in "errors.csv" gives the error stated

      @clause:error.func-enum
      Examples:
        | call          | argument |
        | glStencilFunc | func     |

      @clause:error.func-separate-enum
      Examples:
        | call                  | argument |
        | glStencilFuncSeparate | func     |

      @clause:error.func-face
      Examples:
        | call                  | argument |
        | glStencilFuncSeparate | face     |

      @clause:error.op-action
      Examples:
        | call               | argument |
        | Either action call | action   |

      @clause:error.op-face
      Examples:
        | call                | argument |
        | glStencilOpSeparate | face     |

      @clause:error.mask-face
      Examples:
        | call                  | argument |
        | glStencilMaskSeparate | face     |

  Rule: Between glBegin and glEnd the calls give INVALID_OPERATION

    @table
    Scenario Outline: <call> is refused inside a primitive
      Then each call in "errors.csv" gives the error stated

      @clause:error.func-begin-end
      Examples:
        | call          |
        | glStencilFunc |

      @clause:error.func-separate-begin-end
      Examples:
        | call                  |
        | glStencilFuncSeparate |

      @clause:error.op-begin-end
      Examples:
        | call               |
        | Either action call |

  Rule: A refused call changes nothing, not even its good arguments

    Background:
      Given a stencil buffer holding
        | 7 | 2 | 7 | 2 |
      And the stencil test is enabled
      And I call glStencilFunc(GL_EQUAL, 7, ~0)
      And I call glStencilOp(GL_DECR, GL_KEEP, GL_INCR)

    @clause:error.no-effect
    Scenario: Drawing goes on as before
      When I call glStencilFunc(0x1234, 2, 0)
      And I call glStencilOp(0x1234, GL_ZERO, GL_ZERO)
      And I call glStencilOp(GL_ZERO, 0x1234, GL_ZERO)
      And I call glStencilOp(GL_ZERO, GL_ZERO, 0x1234)
      And I draw a front-facing polygon over cells 1 to 2
      And I draw a back-facing polygon over cells 3 to 4
      Then the error is GL_INVALID_ENUM
      And every query reads what was last set
      And the pixels drawn are
        | # | . | # | . |
      And the stencil buffer holds
        | 8 | 1 | 8 | 1 |

    @clause:error.no-effect @in:two-sided
    Scenario: Neither set is touched by a refused Separate call
      When I call glStencilFuncSeparate(0x1234, GL_NEVER, 2, 0)
      And I call glStencilFuncSeparate(GL_FRONT, 0x1234, 2, 0)
      And I call glStencilFuncSeparate(GL_BACK, 0x1234, 2, 0)
      And I call glStencilOpSeparate(0x1234, GL_ZERO, GL_ZERO, GL_ZERO)
      And I call glStencilOpSeparate(GL_FRONT, GL_ZERO, GL_ZERO, 0x1234)
      And I call glStencilOpSeparate(GL_BACK, GL_ZERO, 0x1234, GL_ZERO)
      And I call glStencilMaskSeparate(0x1234, 0)
      And I draw a front-facing polygon over cells 1 to 2
      And I draw a back-facing polygon over cells 3 to 4
      Then the error is GL_INVALID_ENUM
      And every query reads what was last set
      And the pixels drawn are
        | # | . | # | . |
      And the stencil buffer holds
        | 8 | 1 | 8 | 1 |

    @clause:error.no-effect @in:legacy
    Scenario: A call refused inside a primitive does not act after it
      When I call glBegin(GL_TRIANGLES)
      And I call glStencilFunc(GL_NEVER, 2, 0)
      And I call glStencilOp(GL_ZERO, GL_ZERO, GL_ZERO)
      And I call glEnd()
      And I draw a front-facing polygon
      Then the error is GL_INVALID_OPERATION
      And the stencil buffer holds
        | 8 | 1 | 8 | 1 |

  Rule: An error stays until it is read

    @clause:error.flag
    Scenario: Good calls neither clear the error nor are held up by it
      Given a new context of 1 by 1 cells
      When I call glStencilFunc(0x1234, 0, ~0)
      And I call glStencilFunc(GL_NEVER, 0, ~0)
      And I call glStencilOp(GL_INCR, GL_KEEP, GL_KEEP)
      And I call glEnable(GL_STENCIL_TEST)
      And I draw a front-facing polygon
      Then GL_STENCIL_FUNC reads GL_NEVER
      And the error is GL_INVALID_ENUM
      And the stencil buffer holds
        | 1 |

    @clause:error.flag
    Scenario: A clear leaves the error, with a write mask or without
      Given a new context of 1 by 1 cells
      When I call glStencilFunc(0x1234, 0, ~0)
      And I call glClearStencil(3)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I call glStencilMask(0b0110)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      Then the error is GL_INVALID_ENUM

    @clause:error.flag
    Scenario: Reading clears it, and the same mistake raises it again
      Given a new context of 1 by 1 cells
      Then the error is GL_NO_ERROR
      When I call glStencilFunc(0x1234, 0, ~0)
      Then the error is GL_INVALID_ENUM
      And the error is GL_NO_ERROR
      When I call glStencilFunc(0x1234, 0, ~0)
      Then the error is GL_INVALID_ENUM

    @clause:error.flag @in:legacy
    Scenario: A second error does not replace the first

      An implementation may keep one flag, which holds the first error, or several.

      Given a new context of 1 by 1 cells
      When I call glStencilFunc(0x1234, 0, ~0)
      And I call glBegin(GL_TRIANGLES)
      And I call glStencilFunc(GL_NEVER, 0, ~0)
      And I call glEnd()
      Then the error is GL_INVALID_ENUM, perhaps with GL_INVALID_OPERATION

  Rule: No other stencil state can be set between glBegin and glEnd

    @clause:error.other-begin-end @table
    Scenario: The write mask, the clear value and the switch are refused inside a primitive
      Then each call in "errors.csv" gives the error stated
