@exhaustive @clause:stage.combinations
Feature: Exhaustive sweeps

  `--exhaustive` adds these. With up to 8 stencil bits they leave nothing to sampling.

  Rule: Every comparison is right for every ref, mask and stored value

    At 8 bits that is 16,777,216 cases for each func and side.

    @long
    Scenario Outline: <func> on the <side>
      Then GL_<func> is right for every ref, mask and stored value, on the <side>

      @clause:func.never
      Examples:
        | func  | side  |
        | NEVER | front |
        | NEVER | back  |

      @clause:func.less
      Examples:
        | func | side  |
        | LESS | front |
        | LESS | back  |

      @clause:func.lequal
      Examples:
        | func   | side  |
        | LEQUAL | front |
        | LEQUAL | back  |

      @clause:func.greater
      Examples:
        | func    | side  |
        | GREATER | front |
        | GREATER | back  |

      @clause:func.gequal
      Examples:
        | func   | side  |
        | GEQUAL | front |
        | GEQUAL | back  |

      @clause:func.equal
      Examples:
        | func  | side  |
        | EQUAL | front |
        | EQUAL | back  |

      @clause:func.notequal
      Examples:
        | func     | side  |
        | NOTEQUAL | front |
        | NOTEQUAL | back  |

      @clause:func.always
      Examples:
        | func   | side  |
        | ALWAYS | front |
        | ALWAYS | back  |

  Rule: Every action is right for every write mask and stored value

    REPLACE also meets every ref.

    Scenario Outline: <action> as <place> on the <side>
      Then GL_<action> as <place> is right for every write mask and stored value, on the <side>

      @tries:op.keep
      Examples:
        | action | place  | side  |
        | KEEP   | sfail  | front |
        | KEEP   | sfail  | back  |
        | KEEP   | dpfail | front |
        | KEEP   | dpfail | back  |
        | KEEP   | dppass | front |
        | KEEP   | dppass | back  |

      @tries:op.zero
      Examples:
        | action | place  | side  |
        | ZERO   | sfail  | front |
        | ZERO   | sfail  | back  |
        | ZERO   | dpfail | front |
        | ZERO   | dpfail | back  |
        | ZERO   | dppass | front |
        | ZERO   | dppass | back  |

      @tries:op.replace @long
      Examples:
        | action  | place  | side  |
        | REPLACE | sfail  | front |
        | REPLACE | sfail  | back  |
        | REPLACE | dpfail | front |
        | REPLACE | dpfail | back  |
        | REPLACE | dppass | front |
        | REPLACE | dppass | back  |

      @tries:op.incr @tries:op.incr-clamps
      Examples:
        | action | place  | side  |
        | INCR   | sfail  | front |
        | INCR   | sfail  | back  |
        | INCR   | dpfail | front |
        | INCR   | dpfail | back  |
        | INCR   | dppass | front |
        | INCR   | dppass | back  |

      @tries:op.decr @tries:op.decr-clamps
      Examples:
        | action | place  | side  |
        | DECR   | sfail  | front |
        | DECR   | sfail  | back  |
        | DECR   | dpfail | front |
        | DECR   | dpfail | back  |
        | DECR   | dppass | front |
        | DECR   | dppass | back  |

      @tries:op.invert
      Examples:
        | action | place  | side  |
        | INVERT | sfail  | front |
        | INVERT | sfail  | back  |
        | INVERT | dpfail | front |
        | INVERT | dpfail | back  |
        | INVERT | dppass | front |
        | INVERT | dppass | back  |

      @tries:op.incr-wrap
      Examples:
        | action    | place  | side  |
        | INCR_WRAP | sfail  | front |
        | INCR_WRAP | sfail  | back  |
        | INCR_WRAP | dpfail | front |
        | INCR_WRAP | dpfail | back  |
        | INCR_WRAP | dppass | front |
        | INCR_WRAP | dppass | back  |

      @tries:op.decr-wrap
      Examples:
        | action    | place  | side  |
        | DECR_WRAP | sfail  | front |
        | DECR_WRAP | sfail  | back  |
        | DECR_WRAP | dpfail | front |
        | DECR_WRAP | dpfail | back  |
        | DECR_WRAP | dppass | front |
        | DECR_WRAP | dppass | back  |
