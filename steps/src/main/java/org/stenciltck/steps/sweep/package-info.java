/** Tries very many fragments at once: a row of cells for each state, and a column for each stored value. */
package org.stenciltck.steps.sweep;
