/** The calls of the SPI as values, so that they can be batched, sent to another process, recorded and printed. */
package org.stenciltck.calls;
