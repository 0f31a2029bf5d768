package dev.scalaapi.processor.rebuild;

import dev.scalaapi.processor.locate.Checksum;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What a generated file declares and names, read line by line as our renderers lay it out. The sets are words joined by
 * spaces: most builds only carry them along, so they are not split until asked.
 *
 * @param checksum of the lines that declare types and values. While it holds, only calls into the file can go stale
 * @param classes the top-level ones
 * @param members what a package object declares, which other files name as they would a class
 * @param values the names of Scala's {@code val}s
 * @param mentions the words of its code that may name a class
 */
record Outline(String checksum, String classes, String members, String values, String mentions) {
    static final Outline NONE = new Outline("", "", "", "", "");
    static final String PACKAGE_OBJECT = "package";

    private static final Set<String> JAVA_DECLARATIONS =
            Set.of("class", "interface", "enum", "record", "extends", "implements", "permits");
    private static final Set<String> SCALA_DECLARATIONS =
            Set.of("class", "trait", "object", "type", "val", "extends", "with");
    private static final Set<String> SCALA_CLASSES = Set.of("class", "trait", "object");

    static Outline of(String path, String source) {
        Reader reader = new Reader(path.endsWith(".java"));
        if (reader.isJava) {
            reader.classes.add(path.substring(path.lastIndexOf('/') + 1, path.length() - ".java".length()));
        }
        source.lines().forEach(reader::add);
        return new Outline(
                reader.declarations.value(),
                String.join(" ", reader.classes),
                String.join(" ", reader.members),
                String.join(" ", reader.values),
                String.join(" ", reader.mentions));
    }

    /** The top-level classes of the file at this path, as in {@code com/acme/Pet}. */
    List<String> classesBeside(String path) {
        List<String> names = new ArrayList<>();
        for (String name : classes.isEmpty() ? new String[0] : classes.split(" ", -1)) {
            names.add(ClassFolder.packageOf(path) + name);
        }
        return names;
    }

    /** The words by which other files name something of this one. */
    List<String> names() {
        return Identifiers.in(classes + " " + members).stream()
                .filter(name -> !name.equals(PACKAGE_OBJECT))
                .toList();
    }

    boolean mayName(Set<String> names) {
        String spaced = " " + mentions + " ";
        for (String name : names) {
            if (!looksLikeClass(name) || spaced.contains(" " + name + " ")) {
                return true;
            }
        }
        return false;
    }

    private static boolean looksLikeClass(String word) {
        return word.charAt(0) < 'a' || word.charAt(0) > 'z';
    }

    private static final class Reader {
        private final boolean isJava;
        private final Checksum declarations = new Checksum();
        private final Set<String> classes = new LinkedHashSet<>();
        private final Set<String> members = new LinkedHashSet<>();
        private final Set<String> values = new LinkedHashSet<>();
        private final Set<String> mentions = new LinkedHashSet<>();

        Reader(boolean isJava) {
            this.isJava = isJava;
        }

        void add(String line) {
            String code = line.stripLeading();
            if (code.isEmpty() || code.startsWith("*") || code.startsWith("/**") || code.startsWith("//")) {
                return;
            }
            code = withoutStrings(code);
            int equals = code.indexOf('=');
            String head = equals < 0 ? code : code.substring(0, equals);
            List<String> words = Identifiers.in(head);
            addMentions(words);
            addMentions(Identifiers.in(code.substring(head.length())));
            if (head.indexOf('`') >= 0) {
                // A property that is called `type` declares no type.
                words = Identifiers.in(head.replace('`', '_'));
            }
            for (int i = 0; i < words.size(); i++) {
                String word = words.get(i);
                if ((isJava ? JAVA_DECLARATIONS : SCALA_DECLARATIONS).contains(word)) {
                    declarations.add(word.equals("val") ? head : code);
                    if (!isJava && i + 1 < words.size()) {
                        addName(word, nameAfter(word, head), line);
                    }
                    return;
                }
            }
        }

        private void addName(String keyword, String name, String line) {
            if (SCALA_CLASSES.contains(keyword) && !Character.isWhitespace(line.charAt(0))) {
                classes.add(line.startsWith("package object") ? PACKAGE_OBJECT : name);
            } else if (classes.contains(PACKAGE_OBJECT)) {
                members.add(name);
            }
            if (keyword.equals("val")) {
                values.add(name);
            }
        }

        private void addMentions(List<String> words) {
            for (String word : words) {
                if (looksLikeClass(word) && !Character.isDigit(word.charAt(0))) {
                    mentions.add(word);
                }
            }
        }

        private static String nameAfter(String keyword, String code) {
            String rest = code.substring(code.indexOf(keyword + " ") + keyword.length() + 1);
            return rest.replace("`", "").split("[ (\\[:{]", 2)[0];
        }

        private static String withoutStrings(String code) {
            if (code.indexOf('"') < 0) {
                return code;
            }
            StringBuilder kept = new StringBuilder();
            boolean isInString = false;
            for (int i = 0; i < code.length(); i++) {
                char c = code.charAt(i);
                if (c == '"' && (isInString || i == 0 || code.charAt(i - 1) != '\'')) {
                    isInString = !isInString;
                } else if (!isInString) {
                    kept.append(c);
                } else if (c == '\\') {
                    i++;
                }
            }
            return kept.toString();
        }
    }
}
