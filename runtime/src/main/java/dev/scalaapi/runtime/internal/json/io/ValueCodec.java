package dev.scalaapi.runtime.internal.json.io;

/** Reads and writes the JSON of one shape. It is built from the shape once, since JSON is where speed counts. */
public abstract class ValueCodec<A> {
    static {
        LibraryCheck.requireUsableVersions();
    }

    protected ValueCodec() {}

    public abstract A read(JsonInput in);

    public abstract void write(A value, JsonOutput out);
}
