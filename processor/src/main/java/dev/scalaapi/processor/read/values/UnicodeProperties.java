package dev.scalaapi.processor.read.values;

import java.util.Set;

/** Java's names for what goes inside {@code \p{...}}. */
final class UnicodeProperties {
    private static final String CATEGORIES = " Letter=L Cased_Letter=LC Uppercase_Letter=Lu Lowercase_Letter=Ll"
            + " Titlecase_Letter=Lt Modifier_Letter=Lm Other_Letter=Lo Mark=M Combining_Mark=M Nonspacing_Mark=Mn"
            + " Spacing_Mark=Mc Enclosing_Mark=Me Number=N Decimal_Number=Nd digit=Nd Letter_Number=Nl Other_Number=No"
            + " Punctuation=P punct=P Connector_Punctuation=Pc Dash_Punctuation=Pd Open_Punctuation=Ps"
            + " Close_Punctuation=Pe Initial_Punctuation=Pi Final_Punctuation=Pf Other_Punctuation=Po Symbol=S"
            + " Math_Symbol=Sm Currency_Symbol=Sc Modifier_Symbol=Sk Other_Symbol=So Separator=Z Space_Separator=Zs"
            + " Line_Separator=Zl Paragraph_Separator=Zp Other=C Control=Cc cntrl=Cc Format=Cf Surrogate=Cs"
            + " Private_Use=Co Unassigned=Cn Any=all ASCII_Hex_Digit=XDigit space=IsWhite_Space ";
    private static final Set<String> KNOWN_TO_JAVA = Set.of(
            "ASCII", "Alpha", "Alnum", "Blank", "Cntrl", "Digit", "Graph", "Lower", "Print", "Punct", "Space", "Upper",
            "XDigit", "all");

    private UnicodeProperties() {}

    static String toJava(String property) {
        String name = property.replaceFirst("^(General_Category|gc)=", "");
        int found = CATEGORIES.indexOf(" " + name + "=");
        if (found >= 0) {
            int start = found + name.length() + 2;
            return CATEGORIES.substring(start, CATEGORIES.indexOf(' ', start));
        } else if (name.contains("=")) {
            return name.replaceFirst("^(Script|Script_Extensions|scx)=", "sc=");
        }
        return name.length() <= 2 || KNOWN_TO_JAVA.contains(name) || name.matches("(Is|In|java)[A-Z].*")
                ? name
                : "Is" + name;
    }

    static String posix(String name) {
        return KNOWN_TO_JAVA.stream()
                .filter(name::equalsIgnoreCase)
                .findAny()
                .map(known -> "\\p{" + known + "}")
                .orElse(name.equals("word") ? "\\w" : "\\p{" + name + "}");
    }
}
