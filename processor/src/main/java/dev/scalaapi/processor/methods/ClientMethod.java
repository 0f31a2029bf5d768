package dev.scalaapi.processor.methods;

import dev.scalaapi.processor.names.MemberName;

/**
 * One way to call an operation. Each language overloads it for its ways of passing arguments, and Java adds an
 * asynchronous twin.
 *
 * @param difference what its doc comment says that it adds to the plain method; empty for that one
 * @param details more for that comment, as prose that may hold text from the spec; or empty
 */
public record ClientMethod(Kind kind, MemberName name, String difference, String details) {

    public ClientMethod(Kind kind, MemberName name, String difference) {
        this(kind, name, difference, "");
    }
    /** Each renderer switches over these without a default, so a new one does not compile until both handle it. */
    public enum Kind {
        /** Gives the body of the response. */
        PLAIN,
        /** Gives the status and headers too. */
        WITH_RESPONSE,
        /** Gives a pager over the items of all pages. It has no asynchronous twin, as it makes no call yet. */
        ALL,
        /** Gives a stream of whole pages. Only an effect's client has it, since a stream of items has no way to them. */
        PAGES,
        /** Gives the body, or a declared failure as a case of a sealed type. Only Scala has it. */
        OR_FAILURE
    }

    public boolean isPlain() {
        return kind == Kind.PLAIN;
    }
}
