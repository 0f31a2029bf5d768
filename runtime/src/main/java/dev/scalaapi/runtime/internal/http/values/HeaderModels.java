package dev.scalaapi.runtime.internal.http.values;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape.Member;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.Shaped;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import scala.Option;
import scala.Some;

/** Converts a model with an optional field per header, each in the simple style, to and from headers. */
public final class HeaderModels {
    private static final String SET_COOKIE = "Set-Cookie";

    private HeaderModels() {}

    /** Throws {@link IllegalArgumentException} for a value that a header cannot hold. */
    public static <A> Headers write(Shaped<A> model, A value) {
        ValueParts fields = new ValueParts.Value(model.shape(), value, Direction.NONE).parts();
        Headers headers = Headers.empty();
        for (Map.Entry<String, ValueParts.Value> field :
                ((ValueParts.Members) fields).members().entrySet()) {
            for (String line : lines(field.getKey(), field.getValue())) {
                headers = headers.added(field.getKey(), line);
            }
        }
        return headers;
    }

    private static List<String> lines(String name, ValueParts.Value value) {
        ValueParts parts = value.parts();
        List<String> texts = new ArrayList<>();
        if (parts instanceof ValueParts.Items list) {
            list.items().forEach(item -> texts.add(item.text()));
        } else if (parts instanceof ValueParts.Members object) {
            object.members().forEach((key, member) -> texts.add(key + "," + member.text()));
        } else if (!(parts instanceof ValueParts.Null)) {
            texts.add(HttpDates.write(name, value).orElseGet(value::text));
        }
        // Cookies hold commas, so they alone cannot share a line.
        return texts.isEmpty() || name.equalsIgnoreCase(SET_COOKIE) ? texts : List.of(String.join(",", texts));
    }

    /** Throws {@link DecodeException}, with the header's name as its path, for a value of the wrong type. */
    public static <A> A read(Shaped<A> type, Headers headers) {
        ObjectShape model = ObjectShape.of(type);
        List<Object> slots = new ArrayList<>();
        for (Member header : model.members()) {
            List<String> lines = headers.all(header.name());
            try {
                slots.add(lines.isEmpty() ? Option.empty() : new Some<>(parse(header.name(), header.shape(), lines)));
            } catch (DecodeException e) {
                throw new DecodeException(header.name(), e.reason());
            } catch (IllegalArgumentException beyondLimit) {
                throw new DecodeException(header.name(), String.valueOf(beyondLimit.getMessage()));
            }
        }
        return Casts.value(model.constructor().apply(slots.toArray()));
    }

    /** What is wrong with the lines of a response's header. */
    public static List<Violation> faultsOf(String name, Shape shape, List<String> lines) {
        try {
            return Json.validate(shape, parse(name, shape, lines), Direction.RESPONSE);
        } catch (DecodeException e) {
            return List.of(new Violation(e.path(), e.reason()));
        } catch (IllegalArgumentException beyondLimit) {
            return List.of(new Violation("$", String.valueOf(beyondLimit.getMessage())));
        }
    }

    private static Object parse(String name, Shape shape, List<String> lines) {
        boolean isCookie = name.equalsIgnoreCase(SET_COOKIE);
        String first = lines.get(0);
        boolean isText = shape.accepts(JsonKind.STRING);
        RawFields pieces = new RawFields();
        if (!isText && shape.accepts(JsonKind.ARRAY) && !first.startsWith("[")) {
            pieces.addItems((isCookie ? lines : split(lines))
                    .stream().map(HeaderModels::item).toList());
        } else if (!isText && shape.accepts(JsonKind.OBJECT) && !first.startsWith("{")) {
            addPairs(split(lines), pieces);
        } else {
            return scalar(
                    shape, shape.core().plain() == Shape.Scalar.STRING && !isCookie ? String.join(", ", lines) : first);
        }
        return RawFieldsDecoder.readOrThrow(shape, pieces);
    }

    private static RawValue item(String text) {
        return Delimited.labelled(new RawValue.Text(text, RawValue.Escaping.NONE));
    }

    private static List<String> split(List<String> lines) {
        return lines.stream()
                .filter(line -> !line.isBlank())
                .flatMap(line -> Delimited.split(line, ',').stream())
                .map(String::strip)
                .toList();
    }

    /** Takes both {@code a,1,b,2} and the exploded {@code a=1,b=2}. */
    private static void addPairs(List<String> pieces, RawFields members) {
        List<String> flat = pieces.stream().allMatch(piece -> piece.contains("="))
                ? pieces.stream()
                        .flatMap(piece -> Stream.of(piece.split("=", 2)))
                        .toList()
                : pieces;
        if (flat.size() % 2 != 0) {
            throw new DecodeException("$", "expected names and values in turn, separated by commas");
        }
        for (int i = 0; i < flat.size(); i += 2) {
            members.add(flat.get(i), item(flat.get(i + 1)));
        }
    }

    private static Object scalar(Shape shape, String text) {
        try {
            return PlainText.parse(shape, text);
        } catch (DecodeException refusal) {
            return HttpDates.read(shape, text).orElseThrow(() -> refusal);
        }
    }
}
