package org.stenciltck.reports.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.UUID;
import org.stenciltck.reports.result.ScenarioResult;

/** The addresses inside the report. They follow from ids alone, so a link that was sent to someone outlives the run. */
final class Links {
    private Links() {}

    /** Returns a name that is safe in a file name and in an address. */
    static String key(String id) {
        return UUID.nameUUIDFromBytes(id.getBytes(UTF_8)).toString();
    }

    static void scenario(Html html, ScenarioResult scenario) {
        html.add("a", scenario.outline().scenario().title(), "href", toScenario(scenario));
    }

    static String toScenario(ScenarioResult scenario) {
        return "#testresult/" + key(scenario.id());
    }

    static void clause(Html html, String id) {
        html.add("a.clause", id, "href", "#matrix/" + id);
    }
}
