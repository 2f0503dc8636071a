/** Findings and totals in words, for a terminal. */
package org.stenciltck.reports.console;
