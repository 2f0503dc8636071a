package org.stenciltck.steps.run;

import java.util.List;
import org.stenciltck.reports.result.ScenarioResult;
import org.stenciltck.spi.Description;
import org.stenciltck.steps.book.Entry;

/** Hears how a run is getting on. Calls come from several threads. */
public interface Progress {
    Progress SILENT = new Progress() {};

    /** The self-check is done, and these scenarios are about to run. */
    default void starting(Description implementation, List<Entry> entries) {}

    /** A share of a long scenario is done, from 0 to 1. */
    default void advanced(Entry entry, double done) {}

    default void finished(Entry entry, ScenarioResult result) {}

    /** This many failed scenarios are about to run once more. */
    default void retrying(int scenarios) {}
}
