package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code oneOf} or {@code anyOf} with several branches besides null. There is one instance for each. */
final class SchemaChoice {
    /** What the branches come to. */
    enum Meaning {
        /** Different types: a union. */
        TYPES,
        /** Only constants: an enum. */
        CONSTANTS,
        /** Any string, and some that are known: an open enum. */
        KNOWN_VALUES,
        /** A number, and strings that stand for one. */
        ONE_NUMBER,
        /** Only {@code required} lists: a constraint. */
        REQUIRED_SETS,
        /** The same plain scalar each time. */
        ONE_SCALAR,
        /** Only rules that say nothing of the type. */
        RULES
    }

    final Node owner;
    final Node list;
    final List<Node> branches;
    final boolean exclusive;

    @Nullable
    Meaning meaning;

    /** For {@link Meaning#KNOWN_VALUES}. */
    List<EnumModel.Constant> knownValues = List.of();

    SchemaChoice(Node owner, Node list, List<Node> branches, boolean exclusive) {
        this.owner = owner;
        this.list = list;
        this.branches = branches;
        this.exclusive = exclusive;
    }
}
