package dev.scalaapi.processor.render.scala;

import java.util.HashSet;
import java.util.Set;

/** Finds which imported names Scala source uses. */
final class UsedNames {
    private UsedNames() {}

    /** The candidates that stand in the code unqualified, outside comments and strings. */
    static Set<String> among(Set<String> candidates, String code) {
        Set<String> used = new HashSet<>();
        int i = 0;
        while (i < code.length() && used.size() < candidates.size()) {
            char c = code.charAt(i);
            if (c == '"') {
                i = endOfString(code, i);
            } else if (c == '/' && (code.startsWith("/*", i) || code.startsWith("//", i))) {
                int end = code.indexOf(code.charAt(i + 1) == '*' ? "*/" : "\n", i + 2);
                i = end < 0 ? code.length() : end + 1;
            } else if (Character.isJavaIdentifierStart(c)) {
                int start = i;
                while (i < code.length() && Character.isJavaIdentifierPart(code.charAt(i))) {
                    i++;
                }
                String name = code.substring(start, i);
                if ((start == 0 || code.charAt(start - 1) != '.') && candidates.contains(name)) {
                    used.add(name);
                }
            } else {
                i++;
            }
        }
        return used;
    }

    private static int endOfString(String code, int start) {
        int i = start + 1;
        while (i < code.length() && code.charAt(i) != '"' && code.charAt(i) != '\n') {
            i += code.charAt(i) == '\\' ? 2 : 1;
        }
        return i + 1;
    }
}
