package dev.scalaapi.processor.names;

import java.util.Collection;

/**
 * The name of a property, method or parameter.
 *
 * @param plain with nothing escaped; suffixes can be added to it
 * @param scala as Scala source has it
 * @param java as Java source has it
 */
public record MemberName(String plain, String scala, String java) {
    public static MemberName of(String plain) {
        return new MemberName(plain, ReservedNames.inScala(plain), ReservedNames.inJava(plain));
    }

    public MemberName withSuffix(String suffix) {
        return of(plain + suffix);
    }

    /** What follows "get", "has" or "unset" in Java. */
    public String stem() {
        return plain.equals("class") ? "Class_" : Words.capitalized(plain);
    }

    /** A name for a local of ours that differs from all of these. */
    public static String avoiding(String wanted, Collection<MemberName> taken) {
        return Namespace.exact()
                .reserve(taken.stream().map(MemberName::plain).toList())
                .grant(wanted);
    }
}
