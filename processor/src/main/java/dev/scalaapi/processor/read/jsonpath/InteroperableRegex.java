package dev.scalaapi.processor.read.jsonpath;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Translates I-Regexp (RFC 9485), the dialect of JSONPath's {@code match} and {@code search}, into Java's. */
final class InteroperableRegex {
    private static final String CATEGORY =
            "\\\\[pP]\\{(?:L[lmotu]?|M[cen]?|N[dlo]?|P[c-fios]?|Z[lps]?|S[ckmo]?|C[cfno]?)}";
    private static final String ESCAPE = "\\\\[-()*+.?\\[\\\\\\]^nrt{|}]";
    private static final String MEMBER = "(?:" + ESCAPE + "|[^-\\[\\\\\\]])";
    private static final String CLASS =
            "\\[\\^?+(?!])-?+(?:" + CATEGORY + "|" + MEMBER + "(?:-" + MEMBER + ")?+)*+-?+]";
    private static final String ATOM = CATEGORY + "|" + ESCAPE + "|" + CLASS + "|[^(*+?\\[\\\\\\]{|}]";
    private static final Pattern PIECE = Pattern.compile("([(|])|(" + ATOM + ")([*+?]|\\{\\d+(?:,\\d*)?})?");

    private InteroperableRegex() {}

    /** Empty if it is no I-Regexp. */
    static Optional<Pattern> compile(String regex) {
        StringBuilder java = new StringBuilder();
        Matcher piece = PIECE.matcher(regex);
        for (int at = 0; at < regex.length(); at = piece.end()) {
            if (!piece.region(at, regex.length()).lookingAt()) {
                return Optional.empty();
            }
            java.append(piece.group(1) != null ? piece.group(1) : atom(piece.group(2)));
            java.append(piece.group(3) != null ? piece.group(3) : "");
        }
        try {
            return Optional.of(Pattern.compile(java.toString()));
        } catch (PatternSyntaxException e) {
            return Optional.empty();
        }
    }

    private static String atom(String written) {
        return switch (written) {
            case "." -> "[^\\n\\r]";
            case "$" -> "\\z";
            // In a class, Java reads && as an intersection.
            default -> written.replace("&", "\\&");
        };
    }
}
