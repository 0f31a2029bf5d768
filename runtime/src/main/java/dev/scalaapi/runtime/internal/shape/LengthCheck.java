package dev.scalaapi.runtime.internal.shape;

import org.jspecify.annotations.Nullable;

/** Bounds on the characters of a text, and on the bytes of a file. */
public record LengthCheck(long least, long most) implements Check {
    public static final LengthCheck NONE = new LengthCheck(0, Long.MAX_VALUE);

    /** All the bounds that a shape has. */
    public static LengthCheck of(Shape shape) {
        if (shape instanceof Shape.OrNull orNull) {
            return of(orNull.inner());
        }
        if (!(shape instanceof Shape.Constrained constrained)) {
            return NONE;
        }
        LengthCheck all = of(constrained.inner());
        for (Check rule : constrained.rules()) {
            if (rule instanceof LengthCheck more) {
                all = new LengthCheck(Math.max(all.least, more.least), Math.min(all.most, more.most));
            }
        }
        return all;
    }

    @Override
    public @Nullable String faultOf(Subject value) {
        return faultOfText(value.text());
    }

    public @Nullable String faultOfText(@Nullable String text) {
        return text == null ? null : faultOf(text.codePointCount(0, text.length()), "characters");
    }

    public @Nullable String faultOfFile(long size) {
        return faultOf(size, "bytes");
    }

    /** For a file that is still arriving. */
    public @Nullable String faultOfStart(long size) {
        return size <= most ? null : "must have at most " + most + " bytes";
    }

    private @Nullable String faultOf(long found, String unit) {
        if (found >= least && found <= most) {
            return null;
        }
        return "must have at " + (found < least ? "least " + least : "most " + most) + " " + unit + ", has " + found;
    }
}
