/** Random sequences of calls, compared with the reference engine, and shrunk when they fail. */
package org.stenciltck.steps.sequence;
