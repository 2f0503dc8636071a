/** WebGL 1 and 2 in headless Chromium, through WebDriver on loopback. */
package org.stenciltck.webgl;
