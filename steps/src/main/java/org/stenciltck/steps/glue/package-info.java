/** The step definitions. Each is a few lines over a plain class; docs/steps.md describes them. */
package org.stenciltck.steps.glue;
