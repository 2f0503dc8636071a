package org.stenciltck.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stenciltck.model.catalogue.Catalogue;
import org.stenciltck.model.catalogue.Clause;
import org.stenciltck.model.catalogue.Page;
import org.stenciltck.spi.CannotRunException;
import org.stenciltck.spi.Trait;

class KitCatalogueTest {
    private static final String CLAUSE = "op.keep,required,all,It stays.,man: Notes,\n";
    private static final String ERRATUM = "man,op.keep,Wrong.,Right.\n";

    private final Catalogue catalogue = KitCatalogue.load();

    @Test
    void readsTheKitsOwnClausesOnce() {
        Clause clause = catalogue.get("face.images-front");

        assertThat(clause.level()).isEqualTo(Clause.Level.REQUIRED);
        assertThat(clause.applies()).containsExactly(Trait.LEGACY, Trait.TWO_SIDED);
        assertThat(catalogue.get("test.enable").sources().stream().map(Clause.Source::describe))
                .contains("glStencilFunc (Microsoft): Remarks");
        assertThat(catalogue.errataOf("func.lequal"))
                .singleElement()
                .extracting(erratum -> erratum.pages().stream().map(Page::id).toList())
                .isEqualTo(List.of("microsoft"));
        assertThat(catalogue.errataOf("op.keep")).isEmpty();
        assertThat(KitCatalogue.load()).isSameAs(catalogue);
    }

    @Test
    void suggestsTheNearestId() {
        assertThat(catalogue.find("op.incr-clamp")).isEmpty();
        assertThatThrownBy(() -> catalogue.get("op.incr-clamp"))
                .isInstanceOf(CannotRunException.class)
                .hasMessageContaining("Did you mean 'op.incr-clamps'?");
    }

    @Test
    void matchesGlobsAndNothingMore() {
        assertThat(catalogue.matching("op.incr*")).containsExactly("op.incr", "op.incr-clamps", "op.incr-wrap");
        assertThat(catalogue.matching("OP.??cr")).containsExactly("op.incr", "op.decr");
        assertThat(catalogue.matching("*")).hasSameSizeAs(catalogue.clauses());
        assertThat(catalogue.matching("op.inc.")).isEmpty();
        assertThat(catalogue.matching("*".repeat(200) + "[")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            op.keep,required,all,Again.,man: Notes,  | column id: 'op.keep' is on line 2 too
            Op Zero,required,all,Zero.,man: Notes,   | column id: 'Op Zero' is not an id
            op.zero,needed,all,Zero.,man: Notes,     | column level: 'needed' is not one of required, advisory, informative
            op.zero,required,warp,Zero.,man: Notes,  | column applies: 'warp' is not known. Did you mean 'wrap'?
            op.zero,required,,Zero.,man: Notes,      | column applies: the cell is empty
            op.zero,required,all,Zero.,men: Notes,   | column sources: 'men' is not known
            op.zero,required,all,Zero.,man,          | column sources: 'man' is not a source
            op.zero,informative,all,Zero.,man: Notes,| column note: an informative clause needs a note
            """)
    void rejectsAWrongClause(String row, String cause) {
        assertThatThrownBy(() -> read(CLAUSE + row, ERRATUM))
                .hasMessageContaining("features/clauses.csv, line 3, " + cause);
    }

    @Test
    void rejectsAnErratumOfAnUnknownPageOrClause() {
        assertThatThrownBy(() -> read(CLAUSE, "book,op.kept,Wrong.,Right."))
                .hasMessageContainingAll("column pages: 'book' is not known", "column clauses: 'op.kept' is not known");
    }

    private static Catalogue read(String clauses, String errata) {
        Map<String, String> files = Map.of(
                "pages.csv", "id,title\nman,The manual\n",
                "clauses.csv", "id,level,applies,statement,sources,note\n" + clauses,
                "errata.csv", "pages,clauses,fault,reading\n" + errata);
        return KitCatalogue.from(
                name -> new ByteArrayInputStream(requireNonNull(files.get(name)).getBytes(UTF_8)));
    }
}
