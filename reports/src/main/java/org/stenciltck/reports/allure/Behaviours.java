package org.stenciltck.reports.allure;

import io.qameta.allure.entity.Status;
import io.qameta.allure.entity.TestResult;
import io.qameta.allure.tree.TestResultTreeGroup;
import io.qameta.allure.tree.TestResultTreeLeaf;
import io.qameta.allure.tree.TreeUtils;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stenciltck.model.catalogue.Annex;
import org.stenciltck.model.catalogue.Catalogue;
import org.stenciltck.model.catalogue.Clause;
import org.stenciltck.model.result.ScenarioResult;
import org.stenciltck.reports.format.Texts;
import org.stenciltck.reports.html.Part;
import org.stenciltck.reports.html.RunView;
import org.stenciltck.reports.html.ScenarioView;

/**
 * Allure's tree of page, clause and scenario, after the findings. A scenario stands under each of its clauses, on the
 * pages that say it. Under a clause that its failures say nothing about, it shows as skipped.
 */
final class Behaviours {
    private final Map<String, TestResultTreeGroup> groups = new HashMap<>();
    private final TestResultTreeGroup root = new TestResultTreeGroup("behaviors", "behaviors");

    private Behaviours() {}

    static TestResultTreeGroup tree(RunView report, LaunchCollector results) {
        Behaviours tree = new Behaviours();
        for (ScenarioResult scenario : report.run().scenariosHere()) {
            tree.file(report.view(scenario), results.of(scenario));
        }
        return tree.root;
    }

    /** Returns the titles under which a clause stands. */
    static List<String> pagesOf(Clause clause) {
        return Annex.of(clause.id())
                .map(annex -> List.of(annex.title()))
                .orElseGet(() -> clause.sources().stream()
                        .map(each -> each.page().title())
                        .distinct()
                        .toList());
    }

    private void file(ScenarioView view, TestResult result) {
        ScenarioResult scenario = view.scenario();
        if (!scenario.outline().own()) {
            add(Part.USERS.title(), scenario.outline().feature().title(), result);
            return;
        }
        view.findings().forEach(each -> add("Findings", (each.clause() + " " + each.sentence()).strip(), result));
        Catalogue catalogue = view.report().run().catalogue();
        List<String> ids = Stream.concat(scenario.clauses().stream(), scenario.causes().stream())
                .distinct()
                .toList();
        for (Clause clause :
                ids.stream().flatMap(id -> catalogue.find(id).stream()).toList()) {
            if (scenario.isCore() || Annex.of(clause.id()).isPresent()) {
                boolean blocked =
                        !scenario.causes().isEmpty() && !scenario.causes().contains(clause.id());
                TestResult shown = blocked ? asBlocked(result, scenario) : result;
                pagesOf(clause).forEach(page -> add(page, clause.id() + ": " + clause.statement(), shown));
            }
        }
    }

    private static TestResult asBlocked(TestResult result, ScenarioResult scenario) {
        String name = result.getName() + Texts.inert(" (blocked by " + String.join(", ", scenario.causes()) + ")");
        return new TestResult()
                .setUid(result.getUid())
                .setName(name)
                .setTime(result.getTime())
                .setStatus(Status.SKIPPED);
    }

    private void add(String top, String below, TestResult result) {
        TestResultTreeGroup group = child(child(root, Texts.inert(top)), Texts.inert(below));
        group.addChild(new TestResultTreeLeaf(group.getUid(), result));
    }

    private TestResultTreeGroup child(TestResultTreeGroup parent, String name) {
        return groups.computeIfAbsent(TreeUtils.createGroupUid(parent.getUid(), name), uid -> {
            TestResultTreeGroup child = new TestResultTreeGroup(uid, name);
            parent.addChild(child);
            return child;
        });
    }
}
