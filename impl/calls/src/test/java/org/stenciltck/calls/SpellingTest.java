package org.stenciltck.calls;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
    private static final List<String> KNOWN = List.of("stored", "result", "ref");

    @ParameterizedTest
    @CsvSource({"stord,stored", "STORED,stored", "reslut,result", "rfe,ref"})
    void findsASlipOfTheHand(String typed, String meant) {
        assertThat(Spelling.hint(typed, KNOWN)).isEqualTo(" Did you mean '" + meant + "'?");
    }

    @Test
    void offersAFarNameOnlyAsTheNearest() {
        assertThat(Spelling.hint("storage room", KNOWN)).isEmpty();
        assertThat(Spelling.nearest("storage room", KNOWN)).contains("stored");
        assertThat(Spelling.nearest("x", List.of())).isEmpty();
    }
}
