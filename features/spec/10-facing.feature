Feature: Which way a primitive faces

  In every scenario here the front set counts up and the back set counts down, from 5.
  So a 6 shows that the front set was used, and a 4 the back set.

  Background:
    Given a stencil buffer holding
      | 5 | 5 | 5 | 5 | 5 | 5 |
    And the stencil test is enabled
    And I call glStencilOpSeparate(GL_FRONT, GL_INCR, GL_INCR, GL_INCR)
    And I call glStencilOpSeparate(GL_BACK, GL_DECR, GL_DECR, GL_DECR)

  Rule: What is not a polygon has no back

    @clause:face.non-polygon-front
    Scenario: A line uses the front set, even after a back-facing polygon
      When I draw a line over cell 1
      And I draw a back-facing polygon over cell 2
      And I draw a line over cell 3
      And I draw a back-facing polygon over cell 4
      And I draw a line strip over cell 5
      And I draw a line loop over cell 6
      Then the stencil buffer holds
        | 6 | 4 | 6 | 4 | 6 | 6 |

    @clause:face.non-polygon-front
    Scenario: A point uses the front set, even after a back-facing polygon
      When I draw a point over cell 1
      And I draw a back-facing polygon over cell 2
      And I draw a point over cell 3
      Then the stencil buffer holds
        | 6 | 4 | 6 | 5 | 5 | 5 |

    @clause:face.images-front
    Scenario: Bitmaps and images use the front set
      When I draw a back-facing polygon over cell 1
      And I draw a bitmap over cell 2
      And I draw a back-facing polygon over cell 3
      And I draw an image over cell 4
      And I call glFrontFace(GL_CW)
      And I draw a bitmap over cell 5
      And I draw an image over cell 6
      Then the stencil buffer holds
        | 4 | 6 | 4 | 6 | 6 | 6 |

  Rule: A polygon's facing follows from its winding

    @clause:face.winding
    Scenario: glFrontFace swaps the sides of polygons, and leaves points and lines
      When I draw a clockwise polygon over cell 1
      And I draw a counter-clockwise polygon over cell 2
      And I call glFrontFace(GL_CW)
      And I draw a counter-clockwise polygon over cell 3
      And I draw a clockwise polygon over cell 4
      And I draw a line over cell 5
      And I draw a point over cell 6
      Then the stencil buffer holds
        | 4 | 6 | 4 | 6 | 6 | 6 |

    @clause:face.per-triangle
    Scenario: One draw can hold both facings
      When I draw these triangles in one call
        | facing       | cell |
        | front-facing | 1    |
        | back-facing  | 2    |
        | back-facing  | 3    |
        | front-facing | 4    |
        | back-facing  | 5    |
        | front-facing | 5    |
      Then the stencil buffer holds
        | 6 | 4 | 4 | 6 | 5 | 5 |

    @clause:face.per-triangle
    Scenario: Two triangles that make a rectangle each keep their facing

      A cell is read in its lower half. The halves of the last two cells agree.

      When I draw these triangles in one call
        | facing       | cell | half  |
        | back-facing  | 1    | upper |
        | front-facing | 1    | lower |
        | front-facing | 2    | upper |
        | back-facing  | 2    | lower |
        | front-facing | 3    | lower |
        | back-facing  | 3    | upper |
        | back-facing  | 4    | lower |
        | front-facing | 4    | upper |
        | front-facing | 5    | lower |
        | front-facing | 5    | upper |
        | back-facing  | 6    | lower |
        | back-facing  | 6    | upper |
      Then the stencil buffer holds
        | 6 | 4 | 6 | 4 | 6 | 4 |

    @clause:face.per-triangle
    Scenario: The second triangle of a strip or a fan faces as the first does
      When I draw a front-facing triangle strip over cell 1
      And I draw a back-facing triangle strip over cell 2
      And I draw a front-facing triangle fan over cell 3
      And I draw a back-facing triangle fan over cell 4
      Then the stencil buffer holds
        | 6 | 4 | 6 | 4 | 5 | 5 |

    @clause:face.per-triangle
    Scenario: So does the fourth triangle of a strip
      When I draw a front-facing long triangle strip over cell 1
      And I draw a back-facing long triangle strip over cell 2
      Then the stencil buffer holds
        | 6 | 4 | 5 | 5 | 5 | 5 |

    @clause:face.per-triangle
    Scenario: A strip or a fan that folds over changes its facing

      The first triangle of each lies beside the cell, and faces the other way.

      When I draw a front-facing folded triangle strip over cell 1
      And I draw a back-facing folded triangle strip over cell 2
      And I draw a front-facing folded triangle fan over cell 3
      And I draw a back-facing folded triangle fan over cell 4
      Then the stencil buffer holds
        | 6 | 4 | 6 | 4 | 5 | 5 |

    @clause:face.per-triangle
    Scenario: Facing still changes late in a long draw
      When I draw these triangles in one call
        | facing       | cell |
        | front-facing | 1    |
        | back-facing  | 2    |
        | front-facing | 3    |
        | back-facing  | 4    |
        | front-facing | 5    |
        | back-facing  | 6    |
        | back-facing  | 1    |
        | front-facing | 2    |
        | back-facing  | 3    |
        | front-facing | 4    |
        | back-facing  | 5    |
        | front-facing | 6    |
        | front-facing | 1    |
        | back-facing  | 2    |
        | front-facing | 3    |
        | back-facing  | 4    |
        | front-facing | 5    |
        | back-facing  | 6    |
      Then the stencil buffer holds
        | 6 | 4 | 6 | 4 | 6 | 4 |

    @clause:face.polygon-mode
    Scenario: A polygon drawn as lines or points keeps its facing
      When I call glPolygonMode(GL_FRONT_AND_BACK, GL_LINE)
      And I draw a front-facing polygon over cell 1
      And I draw a back-facing polygon over cell 2
      And I call glPolygonMode(GL_FRONT_AND_BACK, GL_POINT)
      And I draw a front-facing polygon over cell 3
      And I draw a back-facing polygon over cell 4
      Then the stencil buffer holds
        | 6 | 4 | 6 | 4 | 5 | 5 |

  Rule: Culling takes a side away, and changes nothing for the other

    @clause:face.culled @in:two-sided
    Scenario: The side that is left keeps its own set
      When I call glEnable(GL_CULL_FACE)
      And I call glCullFace(GL_FRONT)
      And I draw a back-facing polygon over cell 1
      And I draw a front-facing polygon over cell 2
      And I call glCullFace(GL_BACK)
      And I draw a back-facing polygon over cell 3
      And I draw a front-facing polygon over cell 4
      And I call glCullFace(GL_FRONT)
      And I draw a line over cell 5
      And I call glCullFace(GL_FRONT_AND_BACK)
      And I draw a point over cell 6
      Then the stencil buffer holds
        | 4 | 5 | 5 | 6 | 6 | 6 |

    @clause:face.culled @in:two-sided
    Scenario: With both sides culled, no polygon runs an action
      When I call glEnable(GL_CULL_FACE)
      And I call glCullFace(GL_FRONT_AND_BACK)
      And I draw a front-facing polygon over cells 1 to 3
      And I draw a back-facing polygon over cells 4 to 6
      Then the stencil buffer is unchanged

    @clause:face.culled @in:two-sided
    Scenario: A polygon is culled before it is turned into lines or points
      When I call glEnable(GL_CULL_FACE)
      And I call glPolygonMode(GL_FRONT_AND_BACK, GL_LINE)
      And I draw a front-facing polygon over cell 1
      And I draw a back-facing polygon over cell 2
      And I call glPolygonMode(GL_FRONT_AND_BACK, GL_POINT)
      And I draw a front-facing polygon over cell 3
      And I draw a back-facing polygon over cell 4
      Then the stencil buffer holds
        | 6 | 5 | 6 | 5 | 5 | 5 |

    @clause:face.culled @in:two-sided
    Scenario: Culling takes only the half of a rectangle that faces away
      When I call glEnable(GL_CULL_FACE)
      And I draw these triangles in one call
        | facing       | cell | half  |
        | back-facing  | 1    | upper |
        | front-facing | 1    | lower |
        | front-facing | 2    | upper |
        | back-facing  | 2    | lower |
        | front-facing | 3    | lower |
        | back-facing  | 3    | upper |
        | back-facing  | 4    | lower |
        | front-facing | 4    | upper |
      Then the stencil buffer holds
        | 6 | 5 | 6 | 5 | 5 | 5 |
