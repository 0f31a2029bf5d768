package dev.scalaapi.processor.read.document;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Pointer;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What a document may cost. docs/input.md lists these for users. */
public final class DocumentLimits {
    static final int NESTING = 256;

    /** By the aliases of one file, or by all overlays. */
    public static final int ADDED_VALUES = 1_000_000;

    static final int DIGITS = 2000;

    private DocumentLimits() {}

    static void checkNesting(int depth, Location at) throws SyntaxException {
        if (depth > NESTING) {
            throw new SyntaxException(
                    new Location(at.file(), at.line(), at.column(), Pointer.ROOT),
                    "the nesting is deeper than the limit of " + NESTING + " levels; move inner schemas out and refer"
                            + " to them with $ref");
        }
    }

    /** The value of a well-formed decimal number, or null if it has too many digits when written out. */
    static @Nullable BigDecimal decimal(String spelling) {
        if (spelling.length() > DIGITS) {
            return null;
        }
        try {
            BigDecimal value = new BigDecimal(spelling);
            return Math.abs((long) value.scale()) > DIGITS ? null : value;
        } catch (NumberFormatException exponentOverflow) {
            return null;
        }
    }
}
