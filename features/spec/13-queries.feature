Feature: Queries

  `glGetIntegerv` reads the state back, and `glIsEnabled` the switch. Of a mask only the
  low n bits are required.

  Rule: Each field of the front set has a query

    Every field gets a value that no other field has, so that a mix-up shows.

    Scenario Outline: <query> reads the front <field>
      Given a new context of 1 by 1 cells
      When I call glStencilFunc(GL_GEQUAL, 5, max-2)
      And I call glStencilOp(GL_INCR, GL_DECR, GL_INVERT)
      And I call glStencilMask(max-8)
      Then <query> reads <value>

      @clause:get.func
      Examples:
        | query           | field | value     |
        | GL_STENCIL_FUNC | func  | GL_GEQUAL |

      @clause:get.ref
      Examples:
        | query          | field | value |
        | GL_STENCIL_REF | ref   | 5     |

      @clause:get.value-mask
      Examples:
        | query                 | field | value |
        | GL_STENCIL_VALUE_MASK | mask  | max-2 |

      @clause:get.sfail
      Examples:
        | query           | field | value   |
        | GL_STENCIL_FAIL | sfail | GL_INCR |

      @clause:get.dpfail
      Examples:
        | query                      | field  | value   |
        | GL_STENCIL_PASS_DEPTH_FAIL | dpfail | GL_DECR |

      @clause:get.dppass
      Examples:
        | query                      | field  | value     |
        | GL_STENCIL_PASS_DEPTH_PASS | dppass | GL_INVERT |

      @clause:get.write-mask
      Examples:
        | query                | field      | value |
        | GL_STENCIL_WRITEMASK | write mask | max-8 |

    @clause:get.func @clause:get.sfail @clause:get.dpfail @clause:get.dppass
    Scenario Outline: <func> and <action> read back as they were given
      Given a new context of 1 by 1 cells
      When I call glStencilFunc(GL_<func>, 1, ~0)
      And I call glStencilOp(GL_<action>, GL_<action>, GL_<action>)
      Then every query reads what was last set

      Examples:
        | func     | action  |
        | NEVER    | ZERO    |
        | LESS     | REPLACE |
        | LEQUAL   | INCR    |
        | GREATER  | DECR    |
        | EQUAL    | INVERT  |
        | NOTEQUAL | KEEP    |

      @in:wrap
      Examples:
        | func   | action    |
        | GEQUAL | INCR_WRAP |
        | ALWAYS | DECR_WRAP |

  Rule: With two sets, each query keeps to its own

    Scenario Outline: <query> keeps to its side
      Given a new context of 1 by 1 cells
      When I call glStencilFuncSeparate(GL_FRONT, GL_GEQUAL, 5, max-2)
      And I call glStencilFuncSeparate(GL_BACK, GL_LESS, half+1, 0b0110)
      And I call glStencilOpSeparate(GL_FRONT, GL_INCR, GL_DECR, GL_INVERT)
      And I call glStencilOpSeparate(GL_BACK, GL_REPLACE, GL_INCR_WRAP, GL_DECR_WRAP)
      And I call glStencilMaskSeparate(GL_FRONT, 0b0011)
      Then <query> reads <value>

      @clause:get.back-func
      Examples:
        | query                | value   |
        | GL_STENCIL_BACK_FUNC | GL_LESS |

      @clause:get.back-ref
      Examples:
        | query               | value  |
        | GL_STENCIL_BACK_REF | half+1 |

      @clause:get.back-value-mask
      Examples:
        | query                      | value  |
        | GL_STENCIL_BACK_VALUE_MASK | 0b0110 |

      @clause:get.back-sfail
      Examples:
        | query                | value      |
        | GL_STENCIL_BACK_FAIL | GL_REPLACE |

      @clause:get.back-dpfail
      Examples:
        | query                           | value        |
        | GL_STENCIL_BACK_PASS_DEPTH_FAIL | GL_INCR_WRAP |

      @clause:get.back-dppass
      Examples:
        | query                           | value        |
        | GL_STENCIL_BACK_PASS_DEPTH_PASS | GL_DECR_WRAP |

      @clause:get.func @in:two-sided
      Examples:
        | query           | value     |
        | GL_STENCIL_FUNC | GL_GEQUAL |

      @clause:get.ref @in:two-sided
      Examples:
        | query          | value |
        | GL_STENCIL_REF | 5     |

      @clause:get.value-mask @in:two-sided
      Examples:
        | query                 | value |
        | GL_STENCIL_VALUE_MASK | max-2 |

      @clause:get.sfail @in:two-sided
      Examples:
        | query           | value   |
        | GL_STENCIL_FAIL | GL_INCR |

      @clause:get.dpfail @in:two-sided
      Examples:
        | query                      | value   |
        | GL_STENCIL_PASS_DEPTH_FAIL | GL_DECR |

      @clause:get.dppass @in:two-sided
      Examples:
        | query                      | value     |
        | GL_STENCIL_PASS_DEPTH_PASS | GL_INVERT |

      @clause:get.write-mask @in:two-sided
      Examples:
        | query                | value  |
        | GL_STENCIL_WRITEMASK | 0b0011 |

  Rule: The depth, the switch and the clear value can be read too

    @clause:get.bits
    Scenario: STENCIL_BITS is the depth that the buffer really has
      Given a stencil buffer holding
        | 0 |
      And the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_KEEP, GL_INVERT)
      And I draw a front-facing polygon
      Then GL_STENCIL_BITS reads n
      And the stencil buffer holds
        | max |
      And each query in "initial-values.csv" reads as stated in a new context

    @clause:get.bits @in:framebuffers
    Scenario: STENCIL_BITS follows the surface that is bound
      Given a new context of 1 by 1 cells
      When I switch to a new surface with no stencil buffer
      Then GL_STENCIL_BITS reads 0
      When I switch back to the first surface
      Then GL_STENCIL_BITS reads n

    @clause:get.enabled
    Scenario: One glDisable undoes two glEnables
      Given a new context of 1 by 1 cells
      When I call glEnable(GL_STENCIL_TEST)
      And I call glEnable(GL_STENCIL_TEST)
      Then GL_STENCIL_TEST reads GL_TRUE
      When I call glDisable(GL_STENCIL_TEST)
      Then GL_STENCIL_TEST reads GL_FALSE

    @clause:get.clear-value
    Scenario: STENCIL_CLEAR_VALUE reads the clear value
      Given a new context of 1 by 1 cells
      When I call glClearStencil(half+3)
      Then GL_STENCIL_CLEAR_VALUE reads half+3
      And each query in "initial-values.csv" reads as stated in a new context

  Rule: The type of a query does not change its answer

    @clause:get.other-types
    Scenario: Floats equal the integers, and booleans tell zero from the rest
      Given a new context of 1 by 1 cells
      When I call glStencilFunc(GL_GEQUAL, 0, 0b0110)
      And I call glStencilOp(GL_ZERO, GL_DECR, GL_INVERT)
      And I call glStencilMask(0)
      Then float and boolean queries agree with the integer ones
      When I call glStencilFunc(GL_NEVER, max+1, 0)
      And I call glStencilOp(GL_KEEP, GL_ZERO, GL_ZERO)
      And I call glStencilMask(half)
      And I call glClearStencil(2)
      Then float and boolean queries agree with the integer ones

    @clause:get.other-types @in:two-sided
    Scenario: Floats and booleans keep the sides apart
      Given a new context of 1 by 1 cells
      When I call glStencilFuncSeparate(GL_FRONT, GL_GEQUAL, 0, 0b0110)
      And I call glStencilFuncSeparate(GL_BACK, GL_LESS, 9, 0)
      And I call glStencilOpSeparate(GL_BACK, GL_ZERO, GL_ZERO, GL_ZERO)
      And I call glStencilMaskSeparate(GL_FRONT, 3)
      And I call glStencilMaskSeparate(GL_BACK, 0)
      Then float and boolean queries agree with the integer ones

    @clause:get.mask-high-bits
    Scenario: A mask keeps its top bit in an integer query
      Given a new context of 1 by 1 cells
      When I call glStencilFunc(GL_ALWAYS, 0, 0xF00000FF)
      And I call glStencilMask(0xFFFFFFFF)
      Then GL_STENCIL_VALUE_MASK reads 0xF00000FF, bit for bit
      And GL_STENCIL_WRITEMASK reads 0xFFFFFFFF, bit for bit
