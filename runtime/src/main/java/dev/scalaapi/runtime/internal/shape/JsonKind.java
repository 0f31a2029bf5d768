package dev.scalaapi.runtime.internal.shape;

/** The kinds of values in JSON's data model, which schemas describe in every format. */
public enum JsonKind {
    OBJECT("an object"),
    ARRAY("an array"),
    STRING("a string"),
    NUMBER("a number"),
    BOOLEAN("a boolean"),
    NULL("null");

    private final String words;

    JsonKind(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }
}
