package org.stenciltck.diagnosis;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.stenciltck.model.catalogue.Annex;

/** For each clause, the strength of each clue. */
final class Clues {
    private final Map<String, Map<Clue, Double>> byClause = new LinkedHashMap<>();

    /** Of two of a kind, the stronger counts. */
    void add(String clause, Clue clue, double strength) {
        if (!clause.isEmpty() && strength > 0) {
            byClause.computeIfAbsent(clause, key -> new EnumMap<>(Clue.class)).merge(clue, strength, Math::max);
        }
    }

    void add(String clause, Clue clue, boolean present) {
        add(clause, clue, present ? 1 : 0);
    }

    /** Adds a share of each of the other clues' strengths to these. */
    void addShare(Clues other, double share) {
        other.byClause.forEach((clause, clues) ->
                clues.forEach((clue, strength) -> add(clause, clue, strength(clause, clue) + share * strength)));
    }

    double strength(String clause, Clue clue) {
        return byClause.getOrDefault(clause, Map.of()).getOrDefault(clue, 0.0);
    }

    double weight(String clause) {
        boolean ofAnnex = Annex.of(clause).isPresent();
        return byClause.getOrDefault(clause, Map.of()).entrySet().stream()
                .mapToDouble(entry -> entry.getKey().weight(ofAnnex) * entry.getValue())
                .sum();
    }
}
