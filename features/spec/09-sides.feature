Feature: Front and back

  From GL 2.0 on there are two sets of stencil state. Back-facing polygons use the back
  set. Everything else uses the front set.

  Rule: The Separate calls exist, and take three faces

    @clause:face.accepts-three @table
    Scenario: Each face is taken
      Then each call in "errors.csv" gives the error stated

  Rule: A polygon uses the set of the side that it shows

    @clause:face.func-two-sets @clause:version.func-separate
    Scenario: Each side has its own func
      Given a stencil buffer holding
        | 4 | 6 | 4 | 6 |
      And the stencil test is enabled
      When I call glStencilFuncSeparate(GL_FRONT, GL_LESS, 5, ~0)
      And I call glStencilFuncSeparate(GL_BACK, GL_GREATER, 5, ~0)
      And I draw a front-facing polygon over cells 1 to 2
      And I draw a back-facing polygon over cells 3 to 4
      Then the pixels drawn are
        | . | # | # | . |
      And the stencil buffer is unchanged

    @clause:face.func-two-sets @outside:webgl
    Scenario: Each side has its own ref and its own mask

      In the upper row the sides differ in the ref alone, and in the lower in the mask alone.

      Given a stencil buffer holding
        | 3 | 6 | 3 | 6 |
        | 1 | 2 | 1 | 2 |
      And the stencil test is enabled
      When I call glStencilFuncSeparate(GL_FRONT, GL_EQUAL, 3, ~0)
      And I call glStencilFuncSeparate(GL_BACK, GL_EQUAL, 6, ~0)
      And I draw a front-facing polygon over cells 1 to 2
      And I draw a back-facing polygon over cells 3 to 4
      And I call glStencilFuncSeparate(GL_FRONT, GL_EQUAL, 3, 0b01)
      And I call glStencilFuncSeparate(GL_BACK, GL_EQUAL, 3, 0b10)
      And I draw a front-facing polygon over cells 5 to 6
      And I draw a back-facing polygon over cells 7 to 8
      Then the pixels drawn are
        | # | . | . | # |
        | # | . | . | # |

    @clause:face.op-two-sets @clause:version.op-separate
    Scenario: Each side has its own three actions
      Given a stencil buffer holding
        | 2 | 7 | 7 |
        | 2 | 7 | 7 |
      And the depth buffer holds
        | 0.75 | 0.25 | 0.75 |
        | 0.75 | 0.25 | 0.75 |
      And the stencil test is enabled
      When I call glEnable(GL_DEPTH_TEST)
      And I call glStencilFunc(GL_EQUAL, 7, ~0)
      And I call glStencilOpSeparate(GL_FRONT, GL_INCR, GL_DECR, GL_ZERO)
      And I call glStencilOpSeparate(GL_BACK, GL_REPLACE, GL_INVERT, GL_INCR)
      And I draw a front-facing polygon over cells 1 to 3
      And I draw a back-facing polygon over cells 4 to 6
      Then the stencil buffer holds
        | 3 | 6     | 0 |
        | 7 | max-7 | 8 |

    Scenario Outline: One action of one side is enough: <sfail>, <dpfail>, <dppass> for <face>
      The other five actions are KEEP. A driver that looks at too few of the six may take the stage for
      idle, or throw hidden fragments away before it.

      Given a stencil buffer holding
        | 2 | 2 | 7 | 7 |
      And the depth buffer holds
        | 0.75 | 0.25 | 0.25 | 0.75 |
      And the stencil test is enabled
      When I call glEnable(GL_DEPTH_TEST)
      And I call glStencilFunc(GL_EQUAL, 7, ~0)
      And I call glStencilOpSeparate(<face>, <sfail>, <dpfail>, <dppass>)
      And I draw a <facing> polygon
      Then the stencil buffer holds
        | <fails> | <fails> | <hidden> | <seen> |

      @clause:face.front-polygons
      Examples:
        | face     | facing       | sfail   | dpfail  | dppass  | fails | hidden | seen |
        | GL_FRONT | front-facing | GL_INCR | GL_KEEP | GL_KEEP | 3     | 7      | 7    |
        | GL_FRONT | front-facing | GL_KEEP | GL_INCR | GL_KEEP | 2     | 8      | 7    |
        | GL_FRONT | front-facing | GL_KEEP | GL_KEEP | GL_INCR | 2     | 7      | 8    |

      @clause:face.back-polygons
      Examples:
        | face    | facing      | sfail   | dpfail  | dppass  | fails | hidden | seen |
        | GL_BACK | back-facing | GL_INCR | GL_KEEP | GL_KEEP | 3     | 7      | 7    |
        | GL_BACK | back-facing | GL_KEEP | GL_INCR | GL_KEEP | 2     | 8      | 7    |
        | GL_BACK | back-facing | GL_KEEP | GL_KEEP | GL_INCR | 2     | 7      | 8    |

    Scenario Outline: A <facing> polygon heeds its own set while the other does nothing
      Given a stencil buffer holding
        | 2 | 7 | 7 |
      And the stencil test is enabled
      When I call glStencilFunc(GL_ALWAYS, 7, ~0)
      And I call glStencilFuncSeparate(<face>, GL_EQUAL, 7, ~0)
      And I call glStencilOpSeparate(<face>, GL_DECR, GL_KEEP, GL_INCR)
      And I draw a <facing> polygon over cells 1 to 2
      And I draw a <other> polygon over cell 3
      Then the pixels drawn are
        | . | # | # |
      And the stencil buffer holds
        | 1 | 8 | 7 |

      @clause:face.front-polygons
      Examples:
        | face     | facing       | other       |
        | GL_FRONT | front-facing | back-facing |

      @clause:face.back-polygons
      Examples:
        | face    | facing      | other        |
        | GL_BACK | back-facing | front-facing |

    Scenario Outline: Sides that differ in <field> alone are still two sides

      A driver may turn two-sided stencilling off when the sets look alike. Each row of
      cells meets all three outcomes: the upper from the front, the lower from the back.

      Given a stencil buffer holding
        | 2 | 7 | 7 |
        | 2 | 7 | 7 |
      And the depth buffer holds
        | 0.25 | 0.25 | 0.75 |
        | 0.25 | 0.25 | 0.75 |
      And the stencil test is enabled
      When I call glEnable(GL_DEPTH_TEST)
      And I call glStencilFunc(GL_EQUAL, 7, ~0)
      And I call glStencilOp(GL_INCR, GL_DECR, GL_INCR)
      And I call <call>
      And I draw a front-facing polygon over cells 1 to 3
      And I draw a back-facing polygon over cells 4 to 6
      Then the stencil buffer holds
        | 3       | 6        | 8       |
        | <first> | <second> | <third> |

      @clause:face.back-polygons
      Examples:
        | field  | call                                                    | first | second | third |
        | func   | glStencilFuncSeparate(GL_BACK, GL_LESS, 7, ~0)          | 3     | 8      | 8     |
        | sfail  | glStencilOpSeparate(GL_BACK, GL_ZERO, GL_DECR, GL_INCR) | 0     | 6      | 8     |
        | dpfail | glStencilOpSeparate(GL_BACK, GL_INCR, GL_ZERO, GL_INCR) | 3     | 0      | 8     |
        | dppass | glStencilOpSeparate(GL_BACK, GL_INCR, GL_DECR, GL_ZERO) | 3     | 6      | 0     |

      @clause:face.back-polygons @outside:webgl
      Examples:
        | field      | call                                               | first | second | third |
        | ref        | glStencilFuncSeparate(GL_BACK, GL_EQUAL, 6, ~0)    | 3     | 8      | 8     |
        | value mask | glStencilFuncSeparate(GL_BACK, GL_EQUAL, 7, max+1) | 1     | 6      | 8     |
        | write mask | glStencilMaskSeparate(GL_BACK, 1)                  | 3     | 6      | 6     |

    @clause:op.replace-own-side @outside:webgl
    Scenario: REPLACE stores the ref of its own side
      Given a stencil buffer holding
        | 0 | 0 |
      And the stencil test is enabled
      When I call glStencilFuncSeparate(GL_FRONT, GL_ALWAYS, 3, ~0)
      And I call glStencilFuncSeparate(GL_BACK, GL_ALWAYS, 12, ~0)
      And I call glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE)
      And I draw a front-facing polygon over cell 1
      And I draw a back-facing polygon over cell 2
      Then the stencil buffer holds
        | 3 | 12 |

    @clause:op.replace-own-side @in:webgl
    Scenario: In WebGL both sides store the ref that they share
      Given a stencil buffer holding
        | 0 | 0 |
      And the stencil test is enabled
      When I call glStencilFuncSeparate(GL_FRONT, GL_ALWAYS, max, ~0)
      And I call glStencilFuncSeparate(GL_BACK, GL_NEVER, max+5, ~0)
      And I call glStencilOp(GL_REPLACE, GL_KEEP, GL_REPLACE)
      And I draw a front-facing polygon over cell 1
      And I draw a back-facing polygon over cell 2
      Then the stencil buffer holds
        | max | max |

  Rule: A call changes the sets that it names, and no other

    The func starts as NEVER on both sides, and the action as DECR.

    Scenario Outline: <name> sets the func of <sides>
      Given a stencil buffer holding
        | 5 | 5 |
      And the stencil test is enabled
      When I call glStencilFuncSeparate(GL_FRONT, GL_NEVER, 5, 0b0111)
      And I call glStencilFuncSeparate(GL_BACK, GL_NEVER, 5, 0b0111)
      And I call <call>GL_EQUAL, 5, 0b0111)
      And I draw a front-facing polygon over cell 1
      And I draw a back-facing polygon over cell 2
      Then the pixels drawn are
        | <front> | <back> |
      When I call <call>GL_LEQUAL, 9, 0b1110)
      Then every query reads what was last set

      @clause:face.func-front
      Examples:
        | name  | sides           | call                            | front | back |
        | FRONT | the front alone | glStencilFuncSeparate(GL_FRONT, | #     | .    |

      @clause:face.func-back
      Examples:
        | name | sides          | call                           | front | back |
        | BACK | the back alone | glStencilFuncSeparate(GL_BACK, | .     | #    |

      @clause:face.func-both
      Examples:
        | name           | sides | call                                     | front | back |
        | FRONT_AND_BACK | both  | glStencilFuncSeparate(GL_FRONT_AND_BACK, | #     | #    |

      @clause:face.func-sets-both @clause:face.func-equals-separate
      Examples:
        | name          | sides | call           | front | back |
        | glStencilFunc | both  | glStencilFunc( | #     | #    |

    Scenario Outline: <name> sets the actions of <sides>
      Given a stencil buffer holding
        | 5 | 5 |
      And the stencil test is enabled
      When I call glStencilOpSeparate(GL_FRONT, GL_DECR, GL_DECR, GL_DECR)
      And I call glStencilOpSeparate(GL_BACK, GL_DECR, GL_DECR, GL_DECR)
      And I call <call>GL_ZERO, GL_INVERT, GL_INCR)
      And I draw a front-facing polygon over cell 1
      And I draw a back-facing polygon over cell 2
      Then every query reads what was last set
      And the stencil buffer holds
        | <front> | <back> |

      @clause:face.op-front
      Examples:
        | name  | sides           | call                          | front | back |
        | FRONT | the front alone | glStencilOpSeparate(GL_FRONT, | 6     | 4    |

      @clause:face.op-back
      Examples:
        | name | sides          | call                         | front | back |
        | BACK | the back alone | glStencilOpSeparate(GL_BACK, | 4     | 6    |

      @clause:face.op-both
      Examples:
        | name           | sides | call                                   | front | back |
        | FRONT_AND_BACK | both  | glStencilOpSeparate(GL_FRONT_AND_BACK, | 6     | 6    |

      @clause:face.op-equals-separate
      Examples:
        | name        | sides | call         | front | back |
        | glStencilOp | both  | glStencilOp( | 6     | 6    |

  Rule: A call for both sides is not redundant while one of them differs

    @clause:face.func-sets-both
    Scenario: glStencilFunc repeats the func of one side, and reaches the other
      Given a stencil buffer holding
        | 5 | 5 |
      And the stencil test is enabled
      When I call glStencilFuncSeparate(GL_FRONT, GL_NEVER, 0, ~0)
      And I call glStencilFunc(GL_NEVER, 0, ~0)
      And I draw a back-facing polygon over cell 1
      And I call glStencilFuncSeparate(GL_BACK, GL_ALWAYS, 0, ~0)
      And I call glStencilFunc(GL_ALWAYS, 0, ~0)
      And I draw a front-facing polygon over cell 2
      Then the pixels drawn are
        | . | # |

    @clause:face.op-equals-separate
    Scenario: glStencilOp repeats the actions of one side, and reaches the other
      Given a stencil buffer holding
        | 5 | 5 |
      And the stencil test is enabled
      When I call glStencilOpSeparate(GL_FRONT, GL_KEEP, GL_KEEP, GL_INCR)
      And I call glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
      And I draw a back-facing polygon over cell 1
      And I call glStencilOpSeparate(GL_BACK, GL_KEEP, GL_KEEP, GL_DECR)
      And I call glStencilOp(GL_KEEP, GL_KEEP, GL_DECR)
      And I draw a front-facing polygon over cell 2
      Then the stencil buffer holds
        | 6 | 4 |
