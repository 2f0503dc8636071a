/** Runs golden tables row by row. */
package org.stenciltck.steps.golden;
