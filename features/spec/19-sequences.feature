@clause:stage.sequences @random
Feature: Random sequences

  Some bugs show only after a certain run of calls. Each sequence here mixes legal and
  illegal calls with draws, clears and queries, in one context. It favours small changes,
  repeated values and boundary values. `--seed` gives other sequences.

  Rule: Whatever came before, the rules hold

    A sequence that fails is cut down to a few calls, and printed as a scenario.

    Scenario Outline: Sequence <number> agrees with the reference
      Then random sequence <number>, of 150 calls, agrees with the reference engine

      Examples:
        | number |
        | 1      |
        | 2      |
        | 3      |
        | 4      |
        | 5      |
        | 6      |
        | 7      |
        | 8      |
        | 9      |
        | 10     |
        | 11     |
        | 12     |
