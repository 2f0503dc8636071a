package org.stenciltck.diagnosis;

/**
 * A sign that a bug breaks a clause, or that it does not. A weight is the logarithm of how much likelier the clue makes
 * the clause. docs/trust.md says what they were fitted to.
 */
enum Clue {
    /** Its rules are at work in every experiment that fails. */
    IN_ALL_FAILING(1.7),
    /** They are at work in those that fail, and not in those that are sound. */
    NOT_IN_SOUND(1.1),
    /** They are at work, and seldom were in the scenarios that passed. */
    SELDOM_AT_WORK(2.8),
    /** They are at work in each of several experiments that show the bug in different ways. */
    IN_EVERY_FORM(0.9),
    /** They are at work, but could not change the value by answering otherwise. */
    NO_SAY(-1.5),
    /** It has rules, and none is at work. */
    IDLE(-1.2),
    /** The wrong value would be right without the call that puts them to work. */
    CALL_IGNORED(0.4),

    /** It is a query's clause, and nothing says that the state itself is wrong. */
    QUERY_ALONE(1.9),
    /** It is a query's clause, and the query only shows wrong state. */
    QUERY_OF_WRONG_STATE(-2.1),

    /** The calls before a draw or an error point to it. */
    HISTORY_OF_DRAW(5.2),
    /** The calls before a query point to it. */
    HISTORY_OF_QUERY(3.6),
    /** The order of the calls matters, where it should not. */
    ORDER(2.1),

    /** The bug needs a draw that leaves the pixel unlike its neighbours. Too rare to fit, so it just outweighs history. */
    NEIGHBOURS(8),

    /** A fault that breaks it gives the bug's values. */
    FAULT(5.5),
    /** Such a fault gives them, in one circumstance. */
    NARROWED_FAULT(2.9),
    /** It is about that circumstance, and the fault has no clause of its own. */
    CIRCUMSTANCE(2.2),
    /** A fault that breaks it gives some of the values. */
    NEAR_MISS(0.8),
    /** A fault that breaks it does what the bug does, though in other circumstances too. */
    SAME_EFFECT(1),
    /** Such faults replace its rules. */
    RULE_OF_SAME_EFFECT(2),
    X_FAULT_ANY(0), X_CIRC_ANY(0), X_ALL_FAILED(0), X_LOG(0), RULE_OF_FAULT(2), X_ONLY_EFFECT(0),
    X_NO_RULE(-1),
    /** The bug needs a call that puts them to work, and that changes no right answer. */
    NEEDLESS(0),
    /** A stored value is read wrongly, and draws find the right one. */
    ONLY_THE_READ(14),
    /** Draws find the value that was read. */
    READ_BORNE_OUT(-3),
    /** The bug needs an earlier draw, anywhere, and a change of state after it. */
    STALE(2),
    /** The bug needs an earlier draw on the very pixel. */
    THROUGH_THE_BUFFERS(-4),

    /** The bug fails a scenario that is written for it. */
    CITED(3.3),
    /** It fails many of them. */
    SHARE_FAILED(1.3);

    final double weight;

    Clue(double weight) {
        this.weight = weight;
    }
}
