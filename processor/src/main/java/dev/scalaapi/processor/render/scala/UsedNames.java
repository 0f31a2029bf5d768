package dev.scalaapi.processor.render.scala;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/** Finds which imported names Scala source uses. */
final class UsedNames {
    private UsedNames() {}

    /** The candidates that stand in the code unqualified, outside comments and strings. */
    static Set<String> among(Set<String> candidates, String code) {
        Set<String> used = new HashSet<>();
        // Most names in the code are ruled out by their length, without being copied.
        BitSet lengths = new BitSet();
        candidates.forEach(name -> lengths.set(name.length()));
        char[] chars = code.toCharArray();
        int wanted = candidates.size();
        int i = 0;
        while (i < chars.length && wanted > 0) {
            char c = chars[i];
            if (c <= ' ') {
                i++;
            } else if (c == '"') {
                i = endOfString(chars, i);
            } else if (c == '/' && (code.startsWith("/*", i) || code.startsWith("//", i))) {
                int end = code.indexOf(chars[i + 1] == '*' ? "*/" : "\n", i + 2);
                i = end < 0 ? chars.length : end + 1;
            } else if (Character.isJavaIdentifierStart(c)) {
                int start = i;
                i = endOfName(chars, start);
                if ((start == 0 || chars[start - 1] != '.') && lengths.get(i - start)) {
                    String name = code.substring(start, i);
                    wanted -= candidates.contains(name) && used.add(name) ? 1 : 0;
                }
            } else {
                i++;
            }
        }
        return used;
    }

    private static int endOfName(char[] code, int start) {
        int i = start + 1;
        while (i < code.length && ((code[i] >= 'a' && code[i] <= 'z') || Character.isJavaIdentifierPart(code[i]))) {
            i++;
        }
        return i;
    }

    private static int endOfString(char[] code, int start) {
        int i = start + 1;
        while (i < code.length && code[i] != '"' && code[i] != '\n') {
            i += code[i] == '\\' ? 2 : 1;
        }
        return i + 1;
    }
}
