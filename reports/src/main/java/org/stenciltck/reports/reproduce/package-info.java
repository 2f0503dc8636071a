/** Stand-alone programs that show a finding. */
package org.stenciltck.reports.reproduce;
