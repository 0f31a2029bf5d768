package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.settings.Edition;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Decides whether a schema is just a reference: whether its target has all the shape that it has itself. */
final class PlainReferences {
    private final SchemaFlattener flattener;
    private final SchemaShapes shapes;
    private final ScalarTypes scalars;
    private final Edition edition;

    PlainReferences(SchemaFlattener flattener, SchemaShapes shapes, ScalarTypes scalars, Edition edition) {
        this.edition = edition;
        this.scalars = scalars;
        this.flattener = flattener;
        this.shapes = shapes;
    }

    /** The outermost target that can stand for the whole schema. */
    Optional<Node> coveringTarget(FlatSchema schema) {
        for (Node target : schema.targets()) {
            if (!Nodes.same(target, schema.anchor()) && covers(flattener.flatten(target), schema)) {
                return Optional.of(target);
            }
        }
        return Optional.empty();
    }

    private boolean covers(FlatSchema target, FlatSchema whole) {
        if (whole.parts().size() == target.parts().size() + 1
                && whole.settled().size() == target.settled().size()
                && whole.anchor().members().size() == 1
                && whole.anchor().get("$ref") != null) {
            return true;
        }
        for (SchemaChoice.Meaning meaning : List.of(
                SchemaChoice.Meaning.TYPES, SchemaChoice.Meaning.CONSTANTS, SchemaChoice.Meaning.KNOWN_VALUES)) {
            if (!shapes.choices(whole, meaning).equals(shapes.choices(target, meaning))) {
                return false;
            }
        }
        SchemaKind kind = shapes.kind(target);
        for (Node part : whole.parts()) {
            if (!target.includes(part) && Keywords.shapes(part) && !addsNothing(part, target, kind)) {
                return false;
            }
        }
        if (kind == SchemaKind.OBJECT || kind == SchemaKind.UNION) {
            return true;
        }
        List<String> types = shapes.types(target);
        return types.equals(shapes.types(whole))
                && (kind != SchemaKind.SCALAR
                        || (ScalarKinds.of(target, types.get(0)) == ScalarKinds.of(whole, types.get(0))
                                && scalars.of(target).notation()
                                        == scalars.of(whole).notation()
                                && !scalars.addsPassword(whole, target)));
    }

    /** Whether a part only repeats what the target says, as the properties beside a discriminator tend to. */
    private boolean addsNothing(Node part, FlatSchema target, SchemaKind kind) {
        if (kind == SchemaKind.SCALAR || kind == SchemaKind.ENUM) {
            return part.get("enum") == null && part.get("const") == null;
        } else if (kind != SchemaKind.OBJECT) {
            return false;
        }
        for (String keyword : Keywords.SHAPING) {
            Node value = part.get(keyword);
            boolean handled = keyword.equals("properties") || keyword.equals("required");
            // Beside a reference, a boolean here would forbid or allow everything, which nobody means.
            if (value != null && !handled && !(value instanceof Node.Bool)) {
                return false;
            }
        }
        Map<String, List<Node>> properties = target.properties();
        return target.required().keySet().containsAll(Nodes.texts(part.get("required")))
                && Nodes.members(part, "properties").entrySet().stream().allMatch(property -> {
                    List<Node> known = properties.get(property.getKey());
                    return known != null && repeats(flattener.flatten(property.getValue()), flattener.flatten(known));
                });
    }

    private boolean repeats(FlatSchema again, FlatSchema known) {
        if (edition.dropsReadOnly() && again.isTrue("readOnly") && !known.isTrue("readOnly")) {
            return false;
        } else if (!shapes.constants(known).isEmpty() && Keywords.usesOnly(again, Set.of("type", "enum", "const"))) {
            return shapes.constants(again).isEmpty()
                    || shapes.constants(again).size() >= shapes.constants(known).size();
        }
        return again.parts().stream().allMatch(part -> known.includes(part) || Keywords.usesOnly(part, Set.of("type")))
                && (shapes.types(again).isEmpty() || shapes.types(again).equals(shapes.types(known)));
    }
}
