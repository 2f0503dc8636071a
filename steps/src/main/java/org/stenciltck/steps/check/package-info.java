/** Compares what the bench reads with right answers, and keeps the record of one scenario. */
package org.stenciltck.steps.check;
