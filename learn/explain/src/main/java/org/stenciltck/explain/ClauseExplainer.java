package org.stenciltck.explain;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.stenciltck.model.catalogue.Catalogue;
import org.stenciltck.model.catalogue.Clause;
import org.stenciltck.model.catalogue.Page;
import org.stenciltck.model.result.ScenarioInfo;
import org.stenciltck.reference.Rules;
import org.stenciltck.spi.Profile;

/** Shows a clause with its sources, errata and scenarios. */
public final class ClauseExplainer {
    private ClauseExplainer() {}

    /** Returns lines of at most 80 columns. Of the scenarios, those that cite the clause are listed. */
    public static String describe(Catalogue catalogue, String id, List<ScenarioInfo> scenarios) {
        Clause clause = catalogue.get(id.strip().toLowerCase(Locale.ROOT).replaceFirst("^@?clause:", ""));
        WrappedText text = new WrappedText();
        text.heading(clause.id(), Rules.id(clause.level()));
        text.gap();
        text.paragraph("   ", clause.statement());
        text.list("Applies to", List.of(profiles(clause)));
        text.list("Note", clause.note().isEmpty() ? List.of() : List.of(clause.note()));
        text.list(
                "Sources",
                clause.sources().stream().map(Clause.Source::describe).toList());
        List<String> errata = new ArrayList<>();
        for (var erratum : catalogue.errataOf(clause.id())) {
            String pages = erratum.pages().stream().map(Page::title).collect(joining("; "));
            errata.add("In " + pages + ": " + erratum.fault() + " The kit's reading: " + erratum.reading());
        }
        text.list("Errata", errata);
        scenarios(
                text,
                scenarios.stream()
                        .filter(each -> each.clauses().contains(clause.id()))
                        .toList(),
                clause);
        return text.toString();
    }

    private static String profiles(Clause clause) {
        if (Profile.all().stream().allMatch(clause::appliesTo)) {
            return "every profile";
        }
        StringJoiner ranges = new StringJoiner(", ");
        for (Profile.Api api : Profile.Api.values()) {
            List<Profile> family = Profile.all().stream()
                    .filter(profile -> profile.api() == api && clause.appliesTo(profile))
                    .toList();
            if (!family.isEmpty()) {
                ranges.add(family.get(0) + (family.size() == 1 ? "" : " to " + family.get(family.size() - 1)));
            }
        }
        return ranges.toString();
    }

    private static void scenarios(WrappedText text, List<ScenarioInfo> citing, Clause clause) {
        if (citing.isEmpty()) {
            text.list("Scenarios", List.of("none"));
            return;
        }
        text.heading("Scenarios", "");
        for (ScenarioInfo outline : citing) {
            text.paragraph(" - ", outline.scenario().title());
            text.paragraph("     ", outline.id());
        }
        text.gap();
        text.line("Run them: stencil-tck certify --clause " + clause.id());
    }
}
