package dev.scalaapi.processor.read.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpecPatternsTest {
    private static boolean finds(String ecma, String text) {
        return SpecPatterns.finds(Pattern.compile(SpecPatterns.toJava(ecma).orElseThrow()), text);
    }

    static Stream<Arguments> meanings() {
        return Stream.of(
                Arguments.of("^abc$", "abc", "abc\n"),
                Arguments.of("^[a[]+$", "a[", "b"),
                Arguments.of("^[a&&b]+$", "a&b", "c"),
                Arguments.of("^[^]$", "\n", "ab"),
                Arguments.of("^a[]?$", "a", "ab"),
                Arguments.of("^{a}x{2}{$", "{a}xx{", "{a}x{"),
                Arguments.of("^\\u{1F600}$", "😀", "u"),
                Arguments.of("^[\\uD83D\\uDE00-\\uD83D\\uDE02]$", "😁", "a"),
                Arguments.of("^\\p{Letter}\\p{digit}\\P{Lu}$", "é৪a", "é1A"),
                Arguments.of("^\\p{Script=Greek}$", "π", "p"),
                Arguments.of("^\\s+$", "\u00a0\uFEFF\u2003", "\u0085"),
                Arguments.of("^[^\\s,]+$", "ab", "a\u00a0"),
                Arguments.of("^.$", "\u0085", "\u2028"),
                Arguments.of("^[\\w-.]+$", "a-.", "/"),
                Arguments.of("^[+-\\d]+$", "+-1", ","),
                Arguments.of("^\\cc\\v\\0[\\b]$", "\003\013\000\b", "c"),
                Arguments.of("^\\h\\_\\-$", "h_-", " _-"),
                Arguments.of("a\\b", "aé", "ab"),
                Arguments.of("^(?<first_name>a|b)\\k<first_name>\\1$", "aaa", "aba"),
                Arguments.of("\\A[[:alpha:]]+\\z", "ab", "a1"),
                Arguments.of("(?i)^abc$", "ABC", "AB"));
    }

    @ParameterizedTest
    @MethodSource("meanings")
    void keepsTheMeaning(String ecma, String match, String mismatch) {
        assertThat(finds(ecma, match)).isTrue();
        assertThat(finds(ecma, mismatch)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "[a", "a\\", "*a", "[z-a]", "\\p{Nonsense}", "a{3,1}"})
    void refusesWhatDoesNotCompile(String ecma) {
        assertThat(SpecPatterns.toJava(ecma)).isEmpty();
    }

    @Test
    void givesUpOnCatastrophicMatches() {
        assertThat(finds("^(.*a){30}$", "a".repeat(60) + "!")).isFalse();
        assertThat(finds("^(a|b)*c$", "ab".repeat(500_000))).isFalse();
    }
}
