/** The stencil-tck command. */
package org.stenciltck.cli;
