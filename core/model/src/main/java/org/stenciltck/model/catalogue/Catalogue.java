package org.stenciltck.model.catalogue;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stenciltck.calls.PlainText;
import org.stenciltck.calls.Spelling;
import org.stenciltck.spi.CannotRunException;

/** The clauses, the pages that say them, and the faults in those pages, each in the order of its file. */
public final class Catalogue {
    private final List<Page> pages;
    private final Map<String, Clause> clauses = new LinkedHashMap<>();
    private final List<Erratum> errata;

    public Catalogue(List<Page> pages, List<Clause> clauses, List<Erratum> errata) {
        this.pages = List.copyOf(pages);
        clauses.forEach(clause -> this.clauses.put(clause.id(), clause));
        this.errata = List.copyOf(errata);
    }

    /** Returns the catalogue as another release knew it. Its runs are not judged by clauses that came later. */
    public Catalogue limitedTo(Set<String> ids) {
        return ids.containsAll(clauses.keySet())
                ? this
                : new Catalogue(
                        pages,
                        clauses().stream()
                                .filter(clause -> ids.contains(clause.id()))
                                .toList(),
                        errata);
    }

    public List<Clause> clauses() {
        return List.copyOf(clauses.values());
    }

    public Optional<Clause> find(String id) {
        return Optional.ofNullable(clauses.get(id));
    }

    /** Returns a clause, or throws {@link CannotRunException} with the nearest id. */
    public Clause get(String id) {
        return find(id).orElseThrow(() -> new CannotRunException("There is no clause '" + PlainText.line(id, 80) + "'."
                + Spelling.hint(id, clauses.keySet()) + " Run 'stencil-tck clauses' to list them."));
    }

    /** Returns the ids that match a pattern, in which {@code *} is any text and {@code ?} any one character. */
    public List<String> matching(String glob) {
        String pattern = glob.strip().toLowerCase(Locale.ROOT);
        return clauses.keySet().stream().filter(id -> matches(pattern, id)).toList();
    }

    /** Serves for the ids of scenarios too. Not a regular expression, which many stars would keep busy for ever. */
    public static boolean matches(String glob, String id) {
        BitSet reached = new BitSet();
        reached.set(0);
        for (int i = 0; i < glob.length() && !reached.isEmpty(); i++) {
            char wanted = glob.charAt(i);
            BitSet next = new BitSet();
            if (wanted == '*') {
                next.set(reached.nextSetBit(0), id.length() + 1);
            } else {
                reached.stream()
                        .filter(at -> at < id.length() && (wanted == '?' || wanted == id.charAt(at)))
                        .forEach(at -> next.set(at + 1));
            }
            reached = next;
        }
        return reached.get(id.length());
    }

    public List<Page> pages() {
        return pages;
    }

    public List<Erratum> errata() {
        return errata;
    }

    public List<Erratum> errataOf(String clauseId) {
        return errata.stream()
                .filter(erratum -> erratum.clauses().contains(clauseId))
                .toList();
    }
}
