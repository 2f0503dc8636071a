Feature: The eight comparisons

  `glStencilFunc(func, ref, mask)` chooses the comparison. The ref stands on the left and
  the stored value on the right, so `GL_LESS` reads "the ref is less than the stored value".

  Rule: Each comparison has its token

    @clause:func.accepts-eight @table
    Scenario: Each of the eight tokens is taken
      Then each call in "errors.csv" gives the error stated

  Rule: The ref is compared with the stored value

    Scenario Outline: <func> passes <when>
      Given a stencil buffer holding
        | 4 | 5 | 6 |
      And the stencil test is enabled
      When I call glStencilFunc(GL_<func>, 5, ~0)
      And I draw a front-facing polygon
      Then the pixels drawn are
        | <4> | <5> | <6> |
      And the stencil buffer is unchanged
      And each fragment in "comparisons.csv" comes out as stated

      @clause:func.never
      Examples:
        | func  | when    | 4 | 5 | 6 |
        | NEVER | nothing | . | . | . |

      @clause:func.less
      Examples:
        | func | when          | 4 | 5 | 6 |
        | LESS | a smaller ref | . | . | # |

      @clause:func.lequal
      Examples:
        | func   | when                   | 4 | 5 | 6 |
        | LEQUAL | a smaller or equal ref | . | # | # |

      @clause:func.greater
      Examples:
        | func    | when         | 4 | 5 | 6 |
        | GREATER | a larger ref | # | . | . |

      @clause:func.gequal
      Examples:
        | func   | when                  | 4 | 5 | 6 |
        | GEQUAL | a larger or equal ref | # | # | . |

      @clause:func.equal
      Examples:
        | func  | when         | 4 | 5 | 6 |
        | EQUAL | an equal ref | . | # | . |

      @clause:func.notequal
      Examples:
        | func     | when          | 4 | 5 | 6 |
        | NOTEQUAL | any other ref | # | . | # |

      @clause:func.always
      Examples:
        | func   | when       | 4 | 5 | 6 |
        | ALWAYS | everything | # | # | # |
