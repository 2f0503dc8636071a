/** Baselines, shards, comparisons and the exit status. */
package org.stenciltck.reports.workflow;
