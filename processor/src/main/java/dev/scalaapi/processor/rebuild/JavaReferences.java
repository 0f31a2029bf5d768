package dev.scalaapi.processor.rebuild;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The classes that a Java source names, as far as its package, its imports and its qualified names tell. */
final class JavaReferences {
    private static final Pattern PACKAGE = Pattern.compile("\\bpackage\\s+([^\\s;]+)\\s*;");

    private final String source;
    private final Set<String> words;
    private final String ownPackage;

    JavaReferences(String source) {
        this.source = source;
        this.words = new HashSet<>(Identifiers.in(source));
        Matcher declared = PACKAGE.matcher(source);
        this.ownPackage = declared.find() ? declared.group(1) + "." : "";
    }

    /** @param family as in {@code com/acme/Pet} */
    boolean includes(String family) {
        String prefix = ClassFolder.packageOf(family).replace('/', '.');
        String name = family.substring(prefix.length());
        if (!words.contains(name)) {
            return false;
        }
        boolean isInScope = prefix.equals(ownPackage) || source.contains(prefix + "*");
        // A facade has the simple name of its Scala class, and importing it hides that.
        return source.contains(prefix + name) || (isInScope && !source.contains("." + name + ";"));
    }
}
