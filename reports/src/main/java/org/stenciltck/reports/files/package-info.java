/** The output folder and the files in it. */
package org.stenciltck.reports.files;
