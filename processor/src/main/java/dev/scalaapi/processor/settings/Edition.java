package dev.scalaapi.processor.settings;

import dev.scalaapi.GenerateScalaApi;

/**
 * The package {@code editions} derives the bodies and methods of an older edition. What cannot be derived is one of these
 * questions, which other code asks, and never for the number.
 */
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

    /** Whether durations, times, decimals and integers in strings have types of their own, and are not text. */
    public boolean typesStringFormats() {
        return compareTo(THIRD) >= 0;
    }

    /** Whether a choice between a string and its known values is one open enum. */
    public boolean hasOpenEnums() {
        return compareTo(THIRD) >= 0;
    }

    /** Whether a schema that a framework writes in a way of its own gets the type that it means, where that is another. */
    public boolean retypesDialects() {
        return compareTo(THIRD) >= 0;
    }

    /** Whether an operation's own method leaves the stream that a flag asks for to the method that sets the flag. */
    public boolean separatesStreams() {
        return compareTo(THIRD) >= 0;
    }

    /** Whether a branch's value does where its union is wanted, and a union has the properties of all its branches. */
    public boolean hasEasyUnions() {
        return compareTo(THIRD) >= 0;
    }

    /** Whether {@code toString} hides the values that have {@code format: password}. */
    public boolean hidesPasswords() {
        return compareTo(THIRD) >= 0;
    }

    /** Whether a client refuses a preferred media type that is spelt well, but is another spec's or method's. */
    public boolean checksAllMediaTypes() {
        return compareTo(THIRD) >= 0;
    }

    /** Whether the pattern {@code ApiError} sees a model for an undeclared failure, and no longer always a string. */
    public boolean recognizesErrors() {
        return compareTo(THIRD) >= 0;
    }

    /** Whether {@code lenient} keeps unknown properties too, and leaves out the models that no operation needs. */
    public boolean hasThoroughLenience() {
        return compareTo(THIRD) >= 0;
    }

    /** Whether another generator's extension for paging must fit its operation. */
    public boolean checksPagingExtensions() {
        return compareTo(THIRD) >= 0;
    }

    /** Whether strings are checked against formats that have no type of their own, such as {@code email}. */
    public boolean checksFormats() {
        return compareTo(THIRD) >= 0;
    }

    /**
     * Whether a type has room for just what JSON Schema allows: for any item after a tuple, and for the properties that
     * conditions evaluate or ask about.
     */
    public boolean followsSeals() {
        return compareTo(THIRD) >= 0;
    }

    /** Whether a server keeps a caller's readOnly values from the handler. */
    public boolean dropsReadOnly() {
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

    /** Whether a 304 that the result has no case for is a response without a value, rather than a failure. */
    public boolean acceptsNotModified() {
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
