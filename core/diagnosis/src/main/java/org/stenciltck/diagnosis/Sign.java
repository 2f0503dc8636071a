package org.stenciltck.diagnosis;

/** A sign that two bugs are one, or that they are not. The weights are of the same kind as those of {@link Clue}. */
enum Sign {
    /** The odds before anything is known. */
    ANY_TWO(-1.1, 0.5),
    /** Among many bugs, any two are less likely to be one. */
    MANY_BUGS(-1.0, -0.5),

    /** One clause suits both. */
    ONE_CLAUSE(4.1, 3.2),
    /** One needs a rule that the other does without. */
    OTHER_RULES(-1.1, -1.3),

    /** They need the same parts of GL. */
    SAME_CONDITIONS(1.3, 0.4),
    /** They need the same calls and tokens. */
    SAME_CALLS(3.2, 0.7),
    /** They need the same calls that change no right answer. */
    SAME_NEEDLESS_CALLS(3.5, 0),
    /** They need the same rare rule. */
    SAME_RARE_RULE(0, 2.1),
    /** They need the same rules, each counted by how rare it is. */
    SAME_RULES(0, 1.5),
    /** One needs no rule that the other does without. */
    RULES_WITHIN(0, 0.8),
    /** One needs no call or token that the other does without. */
    CALLS_WITHIN(0, 0.5),
    /** Their faults, or those that come nearest, are one fault in different circumstances. */
    SAME_WIDE_FAULT(0.9, 2.2),
    /** They are two faults, and neither gives the other's value. */
    OTHER_FAULTS(-1.3, -1.4),

    /** One workaround puts both right. */
    SAME_WORKAROUND(1.7, 2.1),
    /** A workaround puts one right, and not the other. */
    OTHER_WORKAROUND(-3.3, -1.7),
    /** The order of their calls points to different clauses. */
    OTHER_HISTORY(-0.5, -1.6),

    /** One fault does what both do. */
    SAME_EFFECT(0.8, 1.7),
    /** A fault gives every value of one of them. */
    ONE_EXPLAINED(-1.8, -1.5),
    /** The fault that comes nearest to one gives the other's value. */
    EFFECT_GIVES_OTHER(1.1, 0.6),
    /** They have the same likeliest clause. */
    SAME_CLAUSE(-0.3, -0.5),
    /** Their likeliest clauses are about one part of the stage. */
    SAME_PART(1.0, 0.7),
    /** Their faults strike in the same circumstance, and are in one part of the stage, as the rows of one table are. */
    SAME_CIRCUMSTANCE(4.0, 0),
    /** One has a fault that did not have to be narrowed. */
    ONE_PLAIN(-0.6, 0),
    /** One fails no scenario that is written for its likeliest clause. */
    UNCITED(0.2, -0.8),
    /** Each fails a scenario that is written for its own likeliest clause, and those differ. */
    CITED_APART(-1.0, -0.4),
    /** One showed in a single scenario. */
    SELDOM_SEEN(0.3, -0.6),
    /** They fail the same scenarios. */
    SAME_SCENARIOS(1.2, 1.0);

    private final double inTheCore;
    private final double inAnAnnex;

    Sign(double inTheCore, double inAnAnnex) {
        this.inTheCore = inTheCore;
        this.inAnAnnex = inAnAnnex;
    }

    double weight(boolean ofAnnex) {
        return ofAnnex ? inAnAnnex : inTheCore;
    }
}
