package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Notation;
import dev.scalaapi.processor.model.ScalarKind;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.values.NotationSyntax;
import dev.scalaapi.processor.read.values.ScalarSyntax;
import dev.scalaapi.processor.settings.Edition;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives a scalar its kind and its notation. */
final class ScalarTypes {
    /** ASP.NET gives a decimal the format double too, and tells it only by this pattern without an exponent. */
    private static final String OF_DOTNET_DECIMAL = "^-?(?:0|[1-9]\\d*)(?:\\.\\d+)?$";

    private static final Map<Notation, List<String>> SAMPLES = Map.of(
            Notation.ISO_DURATION, List.of("PT1H", "PT1M", "PT1S", "P1D", "P1M", "P1Y", "P1W", "P1DT1H1M1S"),
            Notation.TIME_SPAN, List.of("01:02:03", "1.01:02:03"),
            Notation.SECONDS, List.of("1s", "1.5s"),
            Notation.TIME, List.of("01:02:03", "01:02:03Z", "01:02", "01:02:03.123", "01:02:03.123Z", "01:02:03+01:00"),
            Notation.QUOTED_DECIMAL, List.of("1", "1.5", "1.25", "1.125", "1.0625"));

    private final SchemaFlattener flattener;
    private final SchemaShapes shapes;
    private final Edition edition;
    private final Dialect dialect;

    ScalarTypes(SchemaFlattener flattener, SchemaShapes shapes, Edition edition, Dialect dialect) {
        this.flattener = flattener;
        this.shapes = shapes;
        this.edition = edition;
        this.dialect = dialect;
    }

    /** Whether the schema is hidden as a password, though the one that it narrows is not. */
    boolean addsPassword(FlatSchema narrow, FlatSchema wide) {
        return edition.hidesPasswords()
                && narrow.text("format").equals("password")
                && !wide.text("format").equals("password");
    }

    Type.Scalar of(FlatSchema schema) {
        String type = shapes.types(schema).get(0);
        FlatSchema whole = shapes.withNumberBranch(schema);
        ScalarKind kind = ScalarKinds.of(whole, type, edition);
        String format = whole.text("format");
        if (SchemaShapes.isNumeric(type)) {
            return number(schema, whole, kind, format);
        } else if (kind == ScalarKind.STRING
                && format.equals("guid")
                && edition.retypesDialects()
                && shownValues(schema).allMatch(value -> ScalarSyntax.accepts(ScalarKind.UUID, value))) {
            return new Type.Scalar(ScalarKind.UUID, format);
        }
        Notation notation =
                kind == ScalarKind.STRING && misfitIn(schema).isEmpty() ? declaredNotation(schema) : Notation.PLAIN;
        return new Type.Scalar(
                edition.typesStringFormats() ? notation.quotedKind().orElse(kind) : kind, format, notation);
    }

    /** The JSON types whose constraints apply. Those of a number also apply to one in a string. */
    List<String> ruledTypes(FlatSchema schema) {
        List<String> types = shapes.types(schema);
        return types.equals(List.of("string")) && shapes.kind(schema) == SchemaKind.SCALAR
                ? of(schema)
                        .notation()
                        .quotedKind()
                        .map(kind -> List.of("string", kind.jsonType()))
                        .orElse(types)
                : types;
    }

    private Type.Scalar number(FlatSchema schema, FlatSchema whole, ScalarKind kind, String format) {
        List<FlatSchema> others = shapes.choices(schema, SchemaChoice.Meaning.ONE_NUMBER).stream()
                .flatMap(choice -> choice.branches.stream().map(flattener::flatten))
                .filter(branch -> shapes.types(branch).contains("string"))
                .toList();
        boolean named = others.stream().anyMatch(NumberChoices::namesNonFinite);
        // In a union, a string belongs to the branch that declares it.
        boolean ofProtobuf = dialect == Dialect.PROTOBUF
                && schema.onlyType() == null
                && schema.settled().isEmpty();
        boolean quotable = ofProtobuf
                || shapes.isQuotableNumber(whole)
                || !others.stream().allMatch(NumberChoices::namesNonFinite);
        if (named || (ofProtobuf && (kind == ScalarKind.FLOAT || kind == ScalarKind.DOUBLE))) {
            return new Type.Scalar(
                    kind == ScalarKind.FLOAT ? kind : ScalarKind.DOUBLE,
                    format,
                    quotable ? Notation.QUOTABLE_NON_FINITE : Notation.NON_FINITE);
        }
        boolean isDecimal =
                quotable && kind == ScalarKind.DOUBLE && whole.text("pattern").equals(OF_DOTNET_DECIMAL);
        return new Type.Scalar(
                isDecimal ? ScalarKind.DECIMAL : kind, format, quotable ? Notation.QUOTABLE : Notation.PLAIN);
    }

    /** What the format says, as far as the other keywords agree. */
    private Notation declaredNotation(FlatSchema schema) {
        List<Notation> possible = switch (schema.text("format")) {
            case "time", "full-time", "partial-time" -> List.of(Notation.TIME);
            case "duration" -> durationsOf(schema);
            case "date-span", "time-span" -> List.of(Notation.TIME_SPAN);
            case "google-duration" -> List.of(Notation.SECONDS);
            default -> numbersIn(schema);
        };
        return possible.stream()
                .filter(notation -> !schema.has("pattern")
                        || SAMPLES.getOrDefault(notation, List.of("1")).stream()
                                .anyMatch(sample -> NumberChoices.matches(schema.text("pattern"), sample)))
                .findFirst()
                .orElse(Notation.PLAIN);
    }

    /** The likeliest first. */
    private List<Notation> durationsOf(FlatSchema schema) {
        List<Notation> possible = new ArrayList<>();
        shownValues(schema)
                .forEach(value -> NotationSyntax.ofDuration(Nodes.textOf(value)).ifPresent(possible::add));
        if (dialect != Dialect.NONE) {
            possible.add(dialect == Dialect.NSWAG ? Notation.TIME_SPAN : Notation.SECONDS);
        }
        possible.addAll(List.of(Notation.ISO_DURATION, Notation.TIME_SPAN, Notation.SECONDS));
        return possible;
    }

    private List<Notation> numbersIn(FlatSchema schema) {
        String format = schema.text("format");
        String type = ScalarKinds.numberTypeOf(format);
        // Beside a choice, the format may be meant for another branch.
        boolean isShared = schema.onlyType() != null
                || (!schema.settled().isEmpty()
                        && !flattener.flatten(schema.anchor()).has("format"));
        if (type == null
                || (isShared
                        ? !NumberChoices.quotesNumber(schema)
                        : format.equals("float") || format.equals("double"))) {
            return List.of();
        } else if (type.equals("number")) {
            return List.of(Notation.QUOTED_DECIMAL);
        } else if (schema.last("minLength") instanceof Node.Numeral least
                && least.value().compareTo(BigDecimal.ONE) > 0) {
            // Its leading zeros would be lost.
            return List.of();
        }
        return List.of(
                switch (ScalarKinds.ofQuotedInteger(schema)) {
                    case INT32 -> Notation.QUOTED_INT32;
                    case INT64 -> Notation.QUOTED_INT64;
                    default -> Notation.QUOTED_BIG_INTEGER;
                });
    }

    /** A default or example which shows that the strings are not what their format says. */
    Optional<Node> misfitIn(FlatSchema schema) {
        Notation notation = schema.has("format") ? declaredNotation(schema) : Notation.PLAIN;
        Type.Scalar type = new Type.Scalar(ScalarKind.STRING, "", notation);
        return notation == Notation.PLAIN
                ? Optional.empty()
                : shownValues(schema)
                        .filter(value -> !NotationSyntax.accepts(type, EnumValues.coerce(value, "string")))
                        .findFirst();
    }

    private static Stream<Node> shownValues(FlatSchema schema) {
        return Stream.of("default", "example", "x-example", "examples")
                .flatMap(keyword -> schema.all(keyword).stream())
                .flatMap(value -> value instanceof Node.Sequence ? value.items().stream() : Stream.of(value))
                .filter(value -> value instanceof Node.Text || value instanceof Node.Numeral);
    }
}
