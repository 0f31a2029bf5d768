package dev.scalaapi.runtime.internal.shape;

import java.math.BigDecimal;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A rule that a value must keep. */
public interface Check {
    /** How a fault begins that says nothing of the value. */
    String TAKES_TOO_LONG = "takes too long to check";

    /** What is wrong with the value, or null. */
    @Nullable
    String faultOf(Subject value);

    /** How many trees of an object or array the rule holds at once. A server makes room for them before it decodes. */
    default int trees() {
        return 0;
    }

    /** The rule, as one that holds so many {@link #trees}. */
    static Check withTrees(int count, Check rule) {
        return new Check() {
            @Override
            public @Nullable String faultOf(Subject value) {
                return rule.faultOf(value);
            }

            @Override
            public int trees() {
                return count;
            }
        };
    }

    /** A value as rules see it: in its JSON form, however Scala holds it. */
    interface Subject {
        /** The text, if the value is a string. */
        @Nullable
        String text();

        /** The number, if the value is one. */
        @Nullable
        BigDecimal number();

        /** The number of items, or -1 if the value is no array. */
        int itemCount();

        /** The names of the properties, if the value is an object. */
        @Nullable
        Set<String> keys();

        /** Whether two items of an array are equal as JSON. Files are never read to find out. */
        boolean hasEqualItems();

        /** Text that is the same for equal values. */
        String canonical();
    }
}
