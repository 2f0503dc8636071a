package org.stenciltck.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stenciltck.spi.Gl.GL_STENCIL_BACK_REF;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_STENCIL_REF;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stenciltck.reference.Replacement;
import org.stenciltck.spi.StencilContext;
import org.stenciltck.spi.SurfaceFormat;

class GeneralFaultsTest {
    private static final int SEEDS = 120;

    private static Stream<Fault> general() {
        return Stream.concat(Faults.general().stream(), Faults.generalOfAnnexes().stream());
    }

    @Test
    void namesAreUnique() {
        assertThat(general())
                .extracting(Fault::name)
                .doesNotHaveDuplicates()
                .allMatch(name -> name.matches("[a-z0-9]+(-[a-z0-9]+)*"));
        assertThat(Circumstance.all()).extracting(Circumstance::phrase).doesNotHaveDuplicates();
        assertThat(AnnexCircumstances.all()).extracting(Circumstance::phrase).doesNotHaveDuplicates();
    }

    @Test
    void eachNamesARequiredClauseOrNone() throws IOException {
        List<String> required = Files.readAllLines(Path.of("../../features/clauses.csv")).stream()
                .filter(row -> row.matches("[^,]+,required,.*"))
                .map(row -> row.substring(0, row.indexOf(',')))
                .toList();

        assertThat(Stream.concat(
                        general().map(Fault::clause),
                        Stream.concat(Circumstance.all().stream(), AnnexCircumstances.all().stream())
                                .map(Circumstance::clause)))
                .filteredOn(clause -> !clause.isEmpty())
                .isSubsetOf(required);
    }

    @Test
    void eachCircumstanceHoldsAtTimesAndNotAlways() {
        Map<Circumstance, Set<Boolean>> seen = new HashMap<>();
        Replacement watching = gl -> {
            Runnable note = () -> Circumstance.all()
                    .forEach(each ->
                            seen.computeIfAbsent(each, key -> new HashSet<>()).add(each.test(gl)));
            gl.primitive.changeInput(work -> () -> {
                work.run();
                note.run();
            });
            gl.clear.after(clear -> note.run());
        };

        IntStream.range(0, SEEDS).forEach(seed -> RandomCalls.observe(watching.provider(), seed));
        // The random calls set no empty box.
        StencilContext gl = watching.provider().open(8, 8, new SurfaceFormat(8, false));
        gl.scissor(0, 0, 0, 8);
        gl.clear(GL_STENCIL_BUFFER_BIT);

        assertThat(Circumstance.all())
                .filteredOn(each -> seen.get(each).size() < 2)
                .extracting(Circumstance::phrase)
                .isEmpty();
    }

    @Test
    void aNewContextStartsWithTheValueThatWasSeen() {
        assertThat(Faults.startingWith(GL_STENCIL_BACK_REF, 0x5B))
                .extracting(fault -> fault.provider().open(8, 8, new SurfaceFormat(8, false)))
                .extracting(gl -> List.of(gl.getInteger(GL_STENCIL_REF), gl.getInteger(GL_STENCIL_BACK_REF)))
                .containsExactly(List.of(0x5B, 0x5B), List.of(0, 0x5B));
    }

    @Test
    void theAnnexesShareCircumstancesThatTheCoreHas() {
        assertThat(Circumstance.all()).extracting(Circumstance::phrase).containsAll(AnnexCircumstances.OF_THE_CORE);
    }
}
