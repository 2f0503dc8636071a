package org.stenciltck.tables;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stenciltck.calls.Spelling;
import org.stenciltck.model.catalogue.Catalogue;
import org.stenciltck.model.catalogue.Clause;
import org.stenciltck.model.catalogue.Erratum;
import org.stenciltck.model.catalogue.Page;
import org.stenciltck.spi.CannotRunException;
import org.stenciltck.spi.Trait;

/** Reads the catalogue's files, and checks that they agree with each other. */
public final class KitCatalogue {
    private static final String FOLDER = "stencil-tck/features/";
    private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9.-]*");
    private static final Page UNKNOWN = new Page("", "");
    private static final List<String> TRAITS =
            Stream.of(Trait.values()).map(Trait::id).toList();

    private static @Nullable Catalogue loaded;

    private KitCatalogue() {}

    public static synchronized Catalogue load() {
        if (loaded == null) {
            loaded = from(KitCatalogue::resource);
        }
        return loaded;
    }

    /** Reads the three files, which {@code files} opens by name. */
    static Catalogue from(Function<String, InputStream> files) {
        Map<String, Integer> pageIds = new LinkedHashMap<>();
        Map<String, Integer> clauseIds = new LinkedHashMap<>();
        List<Page> pages =
                read(files, "pages.csv", "id title", row -> new Page(newId(row, pageIds), row.requiredText("title")));
        Map<String, Page> pagesById = new LinkedHashMap<>();
        pages.forEach(page -> pagesById.put(page.id(), page));
        List<Clause> clauses = read(
                files,
                "clauses.csv",
                "id level applies statement sources note",
                row -> clause(row, newId(row, clauseIds), pagesById));
        List<Erratum> errata = read(
                files, "errata.csv", "pages clauses fault reading", row -> erratum(row, pagesById, clauseIds.keySet()));
        return new Catalogue(pages, clauses, errata);
    }

    private static InputStream resource(String name) {
        InputStream in = KitCatalogue.class.getClassLoader().getResourceAsStream(FOLDER + name);
        if (in == null) {
            throw new CannotRunException(FOLDER + name + " is not on the class path. Add stencil-tck-features to it.");
        }
        return in;
    }

    private static Clause clause(Row row, String id, Map<String, Page> pages) {
        Clause.Level level = row.value("level", Clause.Level.REQUIRED, cell -> Cells.choice(cell, Clause.Level.class));
        List<Trait> applies = known(row, "applies", TRAITS).stream()
                .flatMap(trait -> Trait.withId(trait).stream())
                .toList();
        if (level == Clause.Level.INFORMATIVE && !row.has("note")) {
            row.reject("note", "an informative clause needs a note. Say why there is nothing to run.");
        }
        return new Clause(id, level, applies, row.requiredText("statement"), sources(row, pages), row.text("note"));
    }

    private static Erratum erratum(Row row, Map<String, Page> pages, Set<String> clauses) {
        return new Erratum(
                known(row, "pages", pages.keySet()).stream()
                        .map(id -> pages.getOrDefault(id, UNKNOWN))
                        .toList(),
                known(row, "clauses", clauses),
                row.requiredText("fault"),
                row.requiredText("reading"));
    }

    /** In the kit's own files, what would earn a user a warning is an error. */
    private static <T> List<T> read(
            Function<String, InputStream> files, String name, String columns, Function<Row, T> mapper) {
        Table<T> table = Table.read("features/" + name, files.apply(name), Columns.of(columns, ""), mapper);
        if (!table.warnings().isEmpty()) {
            throw new CannotRunException(String.join("\n", table.warnings()));
        }
        return table.rows();
    }

    private static String newId(Row row, Map<String, Integer> linesById) {
        String id = row.requiredText("id");
        Integer earlier = linesById.putIfAbsent(id, row.line());
        if (earlier != null) {
            row.reject("id", "'" + id + "' is on line " + earlier + " too. Rename one.");
        } else if (!ID.matcher(id).matches()) {
            row.reject("id", "'" + id + "' is not an id. Use small letters, digits, dots and hyphens.");
        }
        return id;
    }

    private static List<Clause.Source> sources(Row row, Map<String, Page> pages) {
        List<Clause.Source> sources = new ArrayList<>();
        for (String source : row.requiredText("sources").split(";", -1)) {
            String[] parts = source.split(":", 2);
            if (parts.length < 2 || parts[1].isBlank()) {
                row.reject("sources", "'" + source.strip() + "' is not a source. Write page: sections.");
            } else {
                check(row, "sources", parts[0].strip(), pages.keySet());
                sources.add(new Clause.Source(pages.getOrDefault(parts[0].strip(), UNKNOWN), parts[1].strip()));
            }
        }
        return List.copyOf(sources);
    }

    private static List<String> known(Row row, String column, Collection<String> known) {
        List<String> ids = row.words(column);
        if (ids.isEmpty()) {
            row.reject(column, "the cell is empty. Fill it in.");
        }
        ids.forEach(id -> check(row, column, id, known));
        return ids;
    }

    private static void check(Row row, String column, String id, Collection<String> known) {
        if (!known.contains(id)) {
            row.reject(column, "'" + id + "' is not known." + Spelling.hint(id, known));
        }
    }
}
