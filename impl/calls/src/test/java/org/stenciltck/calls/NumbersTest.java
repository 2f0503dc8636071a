package org.stenciltck.calls;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "255|255",
                "+255.0|255",
                "255,00|255",
                "0xFFu|255",
                "0XffUL|255",
                "0b1111|15",
                "~0|-1",
                "~0xFFFFFFFF|0",
                "4294967295|4294967295",
                "-2147483648|-2147483648"
            })
    void reads(String text, long value) {
        assertThat(Numbers.parse(text)).hasValue(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "1.000", "1,000", "1.5", "4.29E+09", "4294967296", "-2147483649", "0x", "0b2", "--1", "1 2"})
    void refuses(String text) {
        assertThat(Numbers.parse(text)).isEmpty();
    }

    @Property(seed = "71")
    void readsWhatItWrites(@ForAll int value) {
        assertThat(Numbers.parse(Numbers.hex(value))).hasValue(Integer.toUnsignedLong(value));
        assertThat(Numbers.parse(Integer.toString(value))).hasValue(value);
    }

    @Property(seed = "72")
    void takesJustWhatFits32Bits(@ForAll long value) {
        assertThat(Numbers.parse(Long.toString(value)).isPresent())
                .isEqualTo(value >= Integer.MIN_VALUE && value <= 0xFFFFFFFFL);
    }

    @Property(seed = "73")
    void anyTextGivesNothingOr32Bits(
            @ForAll @Chars({'0', '1', '9', 'x', 'b', 'f', 'u', '.', '-', '~', ' '}) @StringLength(max = 12)
                    String text) {
        assertThat(Numbers.parse(text).orElse(0)).isBetween((long) Integer.MIN_VALUE, 0xFFFFFFFFL);
    }
}
