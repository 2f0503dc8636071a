/**
 * What an implementation provides to be certified: a {@link org.stenciltck.spi.StencilProvider} that opens
 * {@link org.stenciltck.spi.StencilContext contexts}.
 */
package org.stenciltck.spi;
