package org.stenciltck.model.catalogue;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.stenciltck.spi.Profile;
import org.stenciltck.spi.Trait;

/**
 * One thing that the pages or the specification say.
 *
 * @param applies the traits that a profile needs for the clause to apply
 * @param note why an informative clause cannot be run, or which reading the kit takes; may be empty
 */
public record Clause(String id, Level level, List<Trait> applies, String statement, List<Source> sources, String note) {
    public enum Level {
        REQUIRED,
        ADVISORY,
        INFORMATIVE
    }

    /** Where a clause is said. */
    public record Source(Page page, String section) {
        /** Returns it in words, such as "glStencilFunc (Microsoft): Remarks". */
        public String describe() {
            return page.title() + ": " + section;
        }
    }

    /** Returns all of its sources in words. */
    public String sourcesInWords() {
        return sources.stream().map(Source::describe).collect(joining("; "));
    }

    /** Returns the sections of a page that say it. */
    public List<String> sectionsOn(Page page) {
        return sources.stream()
                .filter(source -> source.page().equals(page))
                .map(Source::section)
                .toList();
    }

    public boolean appliesTo(Profile profile) {
        return applies.stream().allMatch(profile::has);
    }
}
