package dev.scalaapi.processor.settings;

import dev.scalaapi.GenerateScalaApi;

/** All that differs between editions. Other code asks one of these questions, and never for the number. */
public enum Edition {
    FIRST,
    SECOND,
    THIRD;

    /** The edition that the annotation asks for, or the nearest one if {@link #exists} denies it. */
    public static Edition of(GenerateScalaApi annotation) {
        int asked = Math.max(annotation.edition(), annotation.lenient() ? 2 : 1);
        return values()[Math.min(asked, values().length) - 1];
    }

    public static boolean exists(int number) {
        return number >= 1 && number <= values().length;
    }

    /** Whether an integer without a format or bounds is a long. */
    public boolean widensIntegers() {
        return this != FIRST;
    }

    /** Whether a union keeps the declared values that its best branch has no place for. */
    public boolean hasLosslessUnions() {
        return this != FIRST;
    }

    /** Whether a merge patch reaches into the objects of a union or family. */
    public boolean patchesUnions() {
        return compareTo(THIRD) >= 0;
    }

    /** Whether an inline branch has a name that its optional properties do not change. */
    public boolean hasStableBranchNames() {
        return this != FIRST;
    }

    /** Whether a method's name leaves out the tag that its operation id begins with. */
    public boolean dropsTagFromMethods() {
        return this != FIRST;
    }

    /** Whether an optional body that may be null is one {@code Option}, not two. */
    public boolean flattensNullableBodies() {
        return this != FIRST;
    }

    /**
     * Whether an operation's own method has typed parts, part headers and merge patches, and a case for a 304. Where it
     * has not, a client gets a further method that does.
     */
    public boolean typesEveryBody() {
        return this != FIRST;
    }

    /** Whether decoding follows the positions of a tuple and the patterns of keys, and not validation alone. */
    public boolean decodesByPlace() {
        return this != FIRST;
    }

    /** Whether a schema that binds a {@code $dynamicAnchor} is a model of its own, with the types that it binds. */
    public boolean bindsDynamicAnchors() {
        return this != FIRST;
    }
}
