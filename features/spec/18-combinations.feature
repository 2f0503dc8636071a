@clause:stage.combinations
Feature: Everything together

  Few implementations get one rule plainly wrong. Most bugs sit where two features meet,
  or at one value among many.

  Rule: Every pair of features works together

    The table has a row for every pair of func, action, place, side, primitive, kind of
    mask, kind of write mask, kind of ref and depth outcome that can occur.

    @table
    Scenario: Every pair holds
      Then each fragment in "interactions.csv" comes out as stated

  Rule: No stored value is special

    A comparison meets every ref under a full mask, and the awkward refs under masks that
    split the bits. An action runs in each place, under three write masks. With
    `--exhaustive`, every mask and every write mask is tried.

    @sweep
    Scenario Outline: <token> is right for every stored value
      Then GL_<token> is right for every stored value, on both sides

      @tries:func.never
      Examples:
        | token |
        | NEVER |

      @tries:func.less
      Examples:
        | token |
        | LESS  |

      @tries:func.lequal
      Examples:
        | token  |
        | LEQUAL |

      @tries:func.greater
      Examples:
        | token   |
        | GREATER |

      @tries:func.gequal
      Examples:
        | token  |
        | GEQUAL |

      @tries:func.equal
      Examples:
        | token |
        | EQUAL |

      @tries:func.notequal
      Examples:
        | token    |
        | NOTEQUAL |

      @tries:func.always
      Examples:
        | token  |
        | ALWAYS |

      @tries:op.keep
      Examples:
        | token |
        | KEEP  |

      @tries:op.zero
      Examples:
        | token |
        | ZERO  |

      @tries:op.replace
      Examples:
        | token   |
        | REPLACE |

      @tries:op.incr @tries:op.incr-clamps
      Examples:
        | token |
        | INCR  |

      @tries:op.decr @tries:op.decr-clamps
      Examples:
        | token |
        | DECR  |

      @tries:op.invert
      Examples:
        | token  |
        | INVERT |

      @tries:op.incr-wrap
      Examples:
        | token     |
        | INCR_WRAP |

      @tries:op.decr-wrap
      Examples:
        | token     |
        | DECR_WRAP |

  Rule: What lies around the stage changes nothing in it

    A drill is a planned run of short episodes in one context. The two sides differ in every
    field, and the cells meet all three outcomes. Episodes that need a missing capability are
    left out; the clauses about that capability then show as not tested.

    @drill
    Scenario Outline: The <name> drill
      Then every episode of the <name> drill agrees with the reference engine

      Examples:
        | name    | what it tries                                                                 |
        | facing  | every primitive, under each winding and each kind of culling                  |
        | outline | polygons drawn as lines and points, under the same                            |
        | depth   | every depth func, and masked or discarded draws that seem to do nothing       |
        | action  | every action in every place on each side, under every func                    |
        | mask    | value masks and write masks of one bit, of all but one, and in runs           |
        | scissor | boxes that are empty, too large, partly outside or at odd pixels              |
        | clear   | each way to clear, under all the state that only draws must obey              |
        | change  | one field changed between two draws, by each call that can change it          |
        | error   | each kind of call, while an error is waiting to be read                       |
        | surface | a later surface, and one with no stencil buffer                               |
        | legacy  | each call in a display list and between glBegin and glEnd; nested pushes      |
