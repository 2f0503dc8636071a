package org.stenciltck.diagnosis;

/** A sign that two bugs are one, or that they are not. The weights are as those of {@link Clue}. */
enum Sign {
    /** The odds before anything is known. */
    ANY_TWO(-2.4),
    /** One clause suits both. */
    ONE_CLAUSE(4.3),
    /** They need the same parts of GL. */
    SAME_CONDITIONS(0.8),
    /** Each needs a part that the other does not. */
    OTHER_CONDITIONS(-0.7),
    /** They need the same calls and tokens. */
    SAME_CALLS(2.2),
    /** They need the same calls that change no right answer. */
    SAME_NEEDLESS_CALLS(2.0),
    /** This stands in for those two, as most of an annex's calls only store and probe values. Set by judgement. */
    IN_AN_ANNEX(1.7),
    /** The same rules are at work. */
    SAME_RULES(1.9),
    /** One needs a rule that the other does without. */
    OTHER_RULES(-1.2),
    /** They fail the same scenarios. */
    SAME_SCENARIOS(1.0),
    /** A fault of the catalogue gives the values of one. */
    ONE_CATALOGUED(-1.0),
    /** A bug that has shown many forms is likely to show more. */
    MANY_FORMS(0.8),
    /** Among many bugs, any two are less likely to be one. */
    MANY_BUGS(-0.95),
    X_SAME_EFFECT(0), X_OTHER_EFFECT(0), X_ENDING(0), X_HISTORY(0), X_CLAUSE_AT_WORK(0), X_CLAUSE_NECESSARY(0), X_COULD_CAUSE(0), X_BOTH_FAULTS(0), X_NO_FAULTS(0), X_EXACT(0), X_BOTH_MORE(0), X_FEW(0), X_RARE(0), X_RARE2(0), X_RARE3(0), X_OTHER_FAULT_CLAUSES(0), X_SAME_CIRCUMSTANCE(0), X_SAME_BEST(0);

    final double weight;

    Sign(double weight) {
        this.weight = weight;
    }
}
