package dev.scalaapi.tests.codecs;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Makes random schemas of every shape, as YAML on one line. Models are declared, and named {@code M0}, {@code M1}, …. */
final class RandomSchemas {
    private static final List<String> SCALARS = List.of(
            "{type: string}",
            "{type: boolean}",
            "{type: integer}",
            "{type: number}",
            "{type: number, format: double}",
            "{type: string, format: date}",
            "{type: string, format: date-time}",
            "{type: string, format: uuid}",
            "{type: string, format: byte}",
            "{type: string, enum: [up, down]}",
            "{type: integer, enum: [1, 2]}",
            "{type: integer, format: int32, maximum: 2147483647}");

    final List<String> models = new ArrayList<>();

    private final Random random;
    private int properties;

    RandomSchemas(Random random) {
        this.random = random;
    }

    String any(int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(10)) {
            case 0 -> scalar();
            case 1 -> "{type: array, items: " + any(depth - 1) + "}";
            case 2 -> "{type: object, additionalProperties: " + any(depth - 1) + "}";
            case 3 -> "{type: array, items: false, prefixItems: [" + scalar() + ", " + any(depth - 1) + "]}";
            case 4 ->
                "{type: object, additionalProperties: false, patternProperties: {'^key': " + any(depth - 1) + "}}";
            case 5 -> "{oneOf: [" + any(depth - 1) + ", {type: 'null'}]}";
            case 6 -> declare("{oneOf: [{type: integer}, {type: boolean}, " + object(depth, "") + "]}");
            case 7 ->
                declare("{oneOf: [" + object(depth, "a") + ", " + object(depth, "b")
                        + "], discriminator: {propertyName: kind}}");
            default -> object(depth, "");
        };
    }

    private String scalar() {
        String schema = SCALARS.get(random.nextInt(SCALARS.size()));
        return models.size() % 3 == 0 ? declare(schema) : schema;
    }

    /** No two objects share the name of a property, so that the branches of a union do not overlap. */
    private String object(int depth, String tag) {
        String first = "p" + properties++;
        String second = "p" + properties++;
        String kind = tag.isEmpty() ? "" : ", kind: {const: " + tag + "}";
        return declare("{type: object, required: [" + first + (tag.isEmpty() ? "" : ", kind") + "], properties: {"
                + first + ": " + any(depth - 1) + ", " + second + ": " + any(depth - 1) + kind + "}}");
    }

    String declare(String schema) {
        models.add(schema);
        return "{$ref: '#/components/schemas/M" + (models.size() - 1) + "'}";
    }
}
