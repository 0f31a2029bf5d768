package dev.scalaapi.processor.report;

import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Finds what a misspelt word was meant to be. */
public final class Suggestions {
    private static final int LONGEST_WORD = 200;

    private Suggestions() {}

    /** {@code ; did you mean "x"?} if one of the known words is close, else nothing. */
    public static String didYouMean(String word, Collection<String> known) {
        return closest(word, known)
                .map(found -> "; did you mean \"" + found + "\"?")
                .orElse("");
    }

    public static Optional<String> closest(String word, Collection<String> known) {
        int allowed = Math.min(4, Math.max(1, word.length() / 3));
        String wanted = word.toLowerCase(Locale.ROOT);
        return known.stream()
                .filter(each -> each.length() <= LONGEST_WORD && Math.abs(each.length() - word.length()) <= allowed)
                .map(each -> Map.entry(each, distance(wanted, each.toLowerCase(Locale.ROOT))))
                .filter(entry -> entry.getValue() <= allowed)
                .min(Map.Entry.<String, Integer>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey);
    }

    /** Edit distance, with a swap of neighbours counted as one edit. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
