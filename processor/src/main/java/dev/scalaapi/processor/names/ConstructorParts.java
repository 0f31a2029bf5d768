package dev.scalaapi.processor.names;

import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.Type;
import java.util.List;

/** A constructor has 254 slots for parameters, so a model with more is made of parts. */
public final class ConstructorParts {
    /** Each property takes at most two slots. */
    public static final int SIZE = 100;

    private static final int SLOTS = 254;

    private ConstructorParts() {}

    /** How many parts the model needs; none if it fits in one case class. */
    static int count(ObjectModel model) {
        // One slot is kept for undeclared properties, and a required one may be a long or a double.
        int slots = 1
                + model.properties().stream()
                        .mapToInt(property -> mayBeWide(property) ? 2 : 1)
                        .sum();
        return slots <= SLOTS ? 0 : (model.properties().size() + SIZE - 1) / SIZE;
    }

    private static boolean mayBeWide(Property property) {
        Type type = property.type().bare();
        return property.alwaysPresent()
                && (type instanceof Type.Ref
                        || (type instanceof Type.Scalar scalar
                                && List.of("integer", "number")
                                        .contains(scalar.kind().jsonType())));
    }
}
