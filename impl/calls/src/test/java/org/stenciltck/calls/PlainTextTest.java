package org.stenciltck.calls;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PlainTextTest {
    @Test
    void spellsOutControlsAndKeepsLetters() {
        assertThat(PlainText.of("\033[2J\ré😀\n\t" + Character.toString(0x202E)))
                .isEqualTo("<U+001B>[2J<U+000D>é😀\n\t<U+202E>");
    }

    @Test
    void cutsALineBetweenCharacters() {
        assertThat(PlainText.line("a\nb\tcdef", 5)).isEqualTo("a b c...");
        assertThat(PlainText.line("ab😀c", 3)).isEqualTo("ab...");
    }

    @Property(seed = "75", tries = 300)
    void leavesNoControlInALine(@ForAll String text) {
        String line = PlainText.line(text, 50);

        assertThat(line).doesNotContainPattern("[\\p{Cc}\\p{Cf}]");
        assertThat(PlainText.of(line)).isEqualTo(line);
    }
}
