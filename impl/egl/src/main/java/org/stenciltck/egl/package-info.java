/** The system's GL and GLES drivers, without a window, through EGL. */
package org.stenciltck.egl;
