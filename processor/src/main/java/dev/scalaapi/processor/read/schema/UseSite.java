package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Origin;
import org.jspecify.annotations.Nullable;

/**
 * The place that asks for a type, which names the model if the schema is inline.
 *
 * @param within the schema of the owner, for a nested model
 * @param isProvisional whether any other place that asks gives the name instead
 */
public record UseSite(Origin origin, @Nullable Node within, boolean isProvisional) {
    public UseSite(Origin origin, @Nullable Node within) {
        this(origin, within, false);
    }

    static UseSite provisional(Origin origin) {
        return new UseSite(origin, null, true);
    }

    public static UseSite of(Origin origin) {
        return new UseSite(origin, null);
    }

    /** Whether the schema is written here, rather than inherited or referred to. */
    boolean holds(Node schema) {
        if (within == null || !within.location().file().equals(schema.location().file())) {
            return false;
        }
        return schema.location()
                .pointer()
                .toString()
                .startsWith(within.location().pointer() + "/");
    }
}
