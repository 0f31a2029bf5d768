package dev.scalaapi.runtime.internal.text;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A number as a string may hold it, which is freer than JSON: {@code +1}, {@code 007} and {@code .5} count. */
public final class NumberText {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,3})?");

    /** More than a codec reads. Parsing takes quadratic time. */
    private static final int LONGEST = 2000;

    private NumberText() {}

    /** Null if the text is no number. */
    public static @Nullable BigDecimal parse(String text) {
        return text.length() <= LONGEST && NUMBER.matcher(text).matches() ? new BigDecimal(text) : null;
    }
}
