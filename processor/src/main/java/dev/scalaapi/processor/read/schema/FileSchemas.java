package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.Constraint;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.ScalarKind;
import dev.scalaapi.processor.model.Type;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the rules of a value that is passed on as it came, whatever type its schema has. Only its size is checked. */
public final class FileSchemas {
    private static final Type FILE = new Type.Scalar(ScalarKind.BINARY, "binary");
    private static final BigDecimal LARGEST = BigDecimal.valueOf(Integer.MAX_VALUE);

    private final TypeResolver types;

    FileSchemas(TypeResolver types) {
        this.types = types;
    }

    public Type typeOf(Node schema) {
        return TypeResolver.constrained(FILE, List.copyOf(lengthsOf(schema)));
    }

    public Type typeOfList(Node list) {
        FlatSchema schema = types.flatten(list);
        Node tuple = AdditionalSchemas.tupleOf(schema);
        Node item = schema.last("items");
        if (tuple != null) {
            Stream.concat(tuple.items().stream(), Stream.ofNullable(item).filter(Node.Mapping.class::isInstance))
                    .filter(each -> !lengthsOf(each).isEmpty())
                    .forEach(each -> types.warn(each, "the length of a file in a tuple is not checked"));
        }
        return TypeResolver.constrained(
                new Type.ListOf(item == null || tuple != null ? FILE : typeOf(item)),
                List.copyOf(sizesOf(schema, "array")));
    }

    public List<Constraint.Size> lengthsOf(@Nullable Node node) {
        if (node == null) {
            return List.of();
        }
        FlatSchema schema = types.flatten(node);
        warnOfUnchecked(schema);
        return sizesOf(schema, "string");
    }

    private List<Constraint.Size> sizesOf(FlatSchema schema, String type) {
        return types.constraints.of(schema.parts(), List.of(type)).stream()
                .filter(Constraint.Size.class::isInstance)
                .map(Constraint.Size.class::cast)
                .toList();
    }

    void warnOfUnchecked(FlatSchema schema) {
        schema.all("pattern")
                .forEach(each -> types.warn(each, "a file or a raw body is not checked against a pattern"));
        for (Node bound : schema.all("maxLength")) {
            if (bound instanceof Node.Numeral number && number.value().compareTo(LARGEST) > 0) {
                types.warn(bound, "a length of 2 GiB or more is not checked; set maxUploadBytes on the server");
            }
        }
    }
}
