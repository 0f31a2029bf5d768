package dev.scalaapi.runtime.support;

/** A spec as one JSON document. The generated Scala object {@code p.internal.OpenApiDocument} extends it. */
public abstract class EmbeddedSpec {
    private final String[] pieces;

    /** The pieces have U+0001 for each dollar sign, after which scalac's lint would suspect a missing interpolator. */
    protected EmbeddedSpec(String... pieces) {
        this.pieces = pieces;
    }

    public final String json() {
        return String.join("", pieces).replace('\u0001', '$');
    }
}
