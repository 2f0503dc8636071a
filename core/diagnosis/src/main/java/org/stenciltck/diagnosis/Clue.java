package org.stenciltck.diagnosis;

/**
 * A sign that a bug breaks a clause, or that it does not. A weight is the logarithm of how much likelier the clue makes
 * the clause. docs/trust.md says where they come from.
 */
enum Clue {
    /** Its rules are at work in every experiment that fails. */
    IN_ALL_FAILING(2.3, 1.4),
    /** Its rules are at work in every form of the bug. */
    IN_EVERY_FORM(0, 1.6),
    /** The share of those that fail without them. */
    NOT_IN_FAILING(-2.0, -2.1),
    /** They are at work in those that fail, and not in those that are sound. */
    NOT_IN_SOUND(0.5, 0.3),
    /** They are at work, and seldom were in the scenarios that passed. */
    SELDOM_AT_WORK(2.3, 2.6),
    /** They are at work, but could not change the value by answering otherwise. */
    NO_SAY(-1.7, -2.0),
    /** It has rules, and none is at work. */
    IDLE(-2.6, -2.9),

    /** Without some call the bug is gone, and its rules are the only ones that go with that call. */
    NEEDED_ALONE(0, 1.2),
    /** As that, where the right answer is the same without the call. */
    NEEDED_IN_VAIN(0, 0.5),
    /** They are at work in the last call that changes pixels, or in the read. */
    IN_LAST_CALL(0, 0.6),
    /** It is a query's clause, and nothing says that the state itself is wrong. */
    QUERY_ALONE(1.9, 1.9),
    /** It is a query's clause, and the query only shows wrong state. */
    QUERY_OF_WRONG_STATE(-2.1, -2.1),
    /** A stored value is read wrongly, and draws find the right one. That settles it. */
    READ_ALONE(14, 14.0),
    /** Draws find a wrong value too. */
    READ_OF_WRONG_VALUE(-2.9, -2.9),

    /** The calls before a draw, a clear or an error point to it. */
    HISTORY_OF_DRAW(4.5, 4.5),
    /** The calls before a query point to it. */
    HISTORY_OF_QUERY(4.6, 4.6),
    /** The order of the calls matters, where it should not. */
    ORDER(2.1, 2.1),
    /** The bug needs an earlier draw, anywhere on the surface, and a change of state after it. */
    STALE(1.5, 1.5),
    /** The bug needs the pixel to be unlike its neighbours. That outweighs history. */
    NEIGHBOURS(8, 8.0),
    /** The pixel comes out right when it is drawn alone. */
    RIGHT_ALONE(7.0, 7.0),

    /** A fault that breaks it gives the bug's values. */
    FAULT(4.0, 3.8),
    /** One does so once it is narrowed. Others might as well. */
    NARROWED_FAULT(3.0, 3.2),
    /** A fault that breaks it comes nearest to the bug's values. */
    NEAREST_FAULT(1.7, 0.7),
    /** It is about a circumstance in which that fault strikes. */
    NEAREST_CIRCUMSTANCE(1.2, 0.8),
    /** It decides a rule that the fault replaces, and the fault has no clause of its own. */
    RULE_OF_FAULT(1.9, 1.8),
    /** It is about the circumstance in which the fault strikes. */
    CIRCUMSTANCE(1.8, 2.7),
    /** It is the only clause that the fault and its circumstances name. */
    ONLY_NAMED(0, 0.9),
    /** A fault that breaks it does what the bug does, though in other circumstances too. */
    EFFECT(2.4, 1.8),
    /** It decides a rule that such faults replace. */
    RULE_OF_EFFECT(1.4, 0),

    /** The bug fails a scenario that is written for it. */
    CITED(3.1, 3.8),
    /** The bug was found in such a scenario. The shortest are tried first. */
    FIRST_CITED(0.5, 0),
    /** It fails all of them. */
    ALL_FAILED(1.2, 0.9);

    private final double inTheCore;
    private final double inAnAnnex;

    Clue(double inTheCore, double inAnAnnex) {
        this.inTheCore = inTheCore;
        this.inAnAnnex = inAnAnnex;
    }

    double weight(boolean ofAnnex) {
        return ofAnnex ? inAnAnnex : inTheCore;
    }
}
