Feature: The eight actions

  `glStencilOp(sfail, dpfail, dppass)` says what happens to the stored value. Here every
  fragment passes, so it is the third action that runs. The tables try each in all three
  places.

  Rule: Each action has its token

    @clause:op.accepts-eight @table
    Scenario: Each token is taken in each place
      Then each call in "errors.csv" gives the error stated

  Rule: An action makes a new value from the stored one

    Scenario Outline: <action> <does>
      Given a stencil buffer holding
        | <first> | <second> |
      And the stencil test is enabled
      When I call glStencilFunc(GL_ALWAYS, 9, ~0)
      And I call glStencilOp(GL_KEEP, GL_KEEP, GL_<action>)
      And I draw a front-facing polygon
      Then the stencil buffer holds
        | <first becomes> | <second becomes> |
      And the pixels drawn are
        | # | # |
      And each fragment in "actions.csv" comes out as stated

      @clause:op.keep
      Examples:
        | action | does             | first | first becomes | second | second becomes |
        | KEEP   | leaves the value | 5     | 5             | max    | max            |

      @clause:op.zero
      Examples:
        | action | does     | first | first becomes | second | second becomes |
        | ZERO   | stores 0 | 5     | 0             | max    | 0              |

      @clause:op.replace
      Examples:
        | action  | does           | first | first becomes | second | second becomes |
        | REPLACE | stores the ref | 6     | 9             | max    | 9              |

      @clause:op.invert
      Examples:
        | action | does            | first | first becomes | second | second becomes |
        | INVERT | flips every bit | 0     | max           | 5      | max-5          |

      @clause:op.incr
      Examples:
        | action | does     | first | first becomes | second | second becomes |
        | INCR   | adds one | 0     | 1             | 5      | 6              |

      @clause:op.decr
      Examples:
        | action | does           | first | first becomes | second | second becomes |
        | DECR   | takes one away | 5     | 4             | max    | max-1          |

      @clause:op.incr-clamps
      Examples:
        | action | does             | first | first becomes | second | second becomes |
        | INCR   | stops at the top | max-1 | max           | max    | max            |

      @clause:op.decr-clamps
      Examples:
        | action | does       | first | first becomes | second | second becomes |
        | DECR   | stops at 0 | 1     | 0             | 0      | 0              |

      @clause:op.incr-wrap
      Examples:
        | action    | does            | first | first becomes | second | second becomes |
        | INCR_WRAP | goes round to 0 | 5     | 6             | max    | 0              |

      @clause:op.decr-wrap
      Examples:
        | action    | does                  | first | first becomes | second | second becomes |
        | DECR_WRAP | goes round to the top | 5     | 4             | 0      | max            |

      @clause:op.unsigned
      Examples:
        | action | does                   | first  | first becomes | second | second becomes |
        | INCR   | counts past the middle | half-1 | half          | half   | half+1         |

    @clause:op.incr-wrap
    Scenario: Going round carries nothing into the depth

      Depth and stencil often share a word. A cleared depth has every bit set, so one more
      would bring it round to the nearest.

      Given a stencil buffer holding
        | max |
      And the stencil test is enabled
      When I call glClear(GL_DEPTH_BUFFER_BIT)
      And I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR_WRAP)
      And I draw a front-facing polygon
      And I call glEnable(GL_DEPTH_TEST)
      And I draw a front-facing polygon
      Then the stencil buffer holds
        | 1 |

    @clause:op.unsigned @in:framebuffers
    Scenario: With no change of state, INCR stops at the top of each buffer in turn
      Given an 8-bit stencil buffer holding
        | 15 |
      And the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I draw a front-facing polygon
      And I switch to a new surface with a 4-bit stencil buffer
      And I call glClearStencil(15)
      And I call glClear(GL_STENCIL_BUFFER_BIT)
      And I draw a front-facing polygon
      Then the stencil buffer holds
        | 15 |
      When I switch back to the first surface
      Then the stencil buffer holds
        | 16 |

  Rule: REPLACE stores the clamped ref

    The specification clamps the ref for comparisons and queries, and is silent on
    REPLACE. Like dEQP, this kit takes the clamp to hold there too.

    @clause:op.replace-clamped
    Scenario: A ref out of range is stored as the nearer end
      Given a stencil buffer holding
        | 6 | 6 |
      And the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE)
      Then each call, followed by a front-facing polygon over the next cell, gives
        | call                                | pixel | stencil |
        | glStencilFunc(GL_ALWAYS, max+5, ~0) | #     | max     |
        | glStencilFunc(GL_ALWAYS, -2, ~0)    | #     | 0       |
      And each fragment in "actions.csv" comes out as stated

  Rule: Fragments take turns

    @clause:op.each-fragment
    Scenario: Overlapping triangles of one draw each count
      Given a stencil buffer holding
        | 0 | 0 |
      And the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I draw these triangles in one call
        | facing       | cell |
        | front-facing | 1    |
        | front-facing | 1    |
        | front-facing | 2    |
        | front-facing | 1    |
      Then the stencil buffer holds
        | 3 | 1 |

    @clause:op.each-fragment
    Scenario: The second triangle of a draw is tested against what the first left
      Given a stencil buffer holding
        | 0 |
      And the stencil test is enabled
      When I call glStencilFunc(GL_EQUAL, 0, ~0)
      And I call glStencilOp(GL_INVERT, GL_KEEP, GL_INCR)
      And I draw these triangles in one call
        | facing       | cell |
        | front-facing | 1    |
        | front-facing | 1    |
      Then the stencil buffer holds
        | max-1 |

    @clause:op.each-fragment
    Scenario: A rectangle that repeats the one before it counts again

      The two halves of a cell make a rectangle, which a renderer may fill in one go.

      Given a stencil buffer holding
        | 5 | 5 |
      And the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I draw these triangles in one call
        | facing       | cell | half  |
        | front-facing | 1    | lower |
        | front-facing | 1    | upper |
        | front-facing | 1    | lower |
        | front-facing | 1    | upper |
        | front-facing | 2    | lower |
        | front-facing | 2    | upper |
        | front-facing | 1    | lower |
        | front-facing | 1    | upper |
      Then the stencil buffer holds
        | 8 | 6 |

    @clause:op.each-fragment
    Scenario: Two fragments in a row on one pixel both count

      A renderer that reads the next stored value before it has written the last would count one.

      Given a stencil buffer holding
        | 5 |
      And the stencil test is enabled
      When I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I draw a point that the draw holds twice
      Then the stencil buffer holds
        | 7 |

    @clause:op.each-fragment @in:two-sided
    Scenario: Triangles of opposite facing act in the order given

      Were they sorted by facing, both cells would end alike.

      Given a stencil buffer holding
        | 5 | 5 |
      And the stencil test is enabled
      When I call glStencilOpSeparate(GL_FRONT, GL_KEEP, GL_KEEP, GL_INCR)
      And I call glStencilOpSeparate(GL_BACK, GL_KEEP, GL_KEEP, GL_ZERO)
      And I draw these triangles in one call
        | facing       | cell |
        | back-facing  | 1    |
        | front-facing | 1    |
        | front-facing | 2    |
        | back-facing  | 2    |
      Then the stencil buffer holds
        | 1 | 0 |

    @clause:op.each-fragment @in:two-sided @outside:webgl
    Scenario: They do so with a ref for each side, too

      Some hardware has one ref. To draw the front faces first and then the back ones is no way round that.

      Given a stencil buffer holding
        | 5 | 5 |
      And the stencil test is enabled
      When I call glStencilFuncSeparate(GL_FRONT, GL_ALWAYS, 3, ~0)
      And I call glStencilFuncSeparate(GL_BACK, GL_ALWAYS, 9, ~0)
      And I call glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE)
      And I draw these triangles in one call
        | facing       | cell |
        | back-facing  | 1    |
        | front-facing | 1    |
        | front-facing | 2    |
        | back-facing  | 2    |
      Then the stencil buffer holds
        | 3 | 9 |
