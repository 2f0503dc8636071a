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
    split the bits. An action runs in each place, under three write masks.

    @sweep
    Scenario Outline: <token> is right for every stored value
      Then GL_<token> is right for every stored value, on both sides

      Examples:
        | token     |
        | NEVER     |
        | LESS      |
        | LEQUAL    |
        | GREATER   |
        | GEQUAL    |
        | EQUAL     |
        | NOTEQUAL  |
        | ALWAYS    |
        | KEEP      |
        | ZERO      |
        | REPLACE   |
        | INCR      |
        | DECR      |
        | INVERT    |
        | INCR_WRAP |
        | DECR_WRAP |
