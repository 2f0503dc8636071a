package org.stenciltck.model.catalogue;

import java.util.List;

/**
 * A fault in the pages, with the reading that the kit takes.
 *
 * @param pages those that have it
 * @param clauses the ids of the clauses that it touches
 */
public record Erratum(List<Page> pages, List<String> clauses, String fault, String reading) {}
