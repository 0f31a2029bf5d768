package dev.scalaapi.runtime.internal.http.values;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.json.Casts;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.OrNullCodec;
import dev.scalaapi.runtime.internal.json.collections.ListCodec;
import dev.scalaapi.runtime.internal.json.collections.MapCodec;
import dev.scalaapi.runtime.internal.json.objects.JsonObjectCodec;
import dev.scalaapi.runtime.internal.json.rules.ConstrainedCodec;
import dev.scalaapi.runtime.internal.json.scalars.ScalarCodecs;
import dev.scalaapi.runtime.internal.validation.Direction;
import dev.scalaapi.runtime.support.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import scala.Option;
import scala.Some;

/** Converts a model with an optional field per header, each in the simple style, to and from headers. */
public final class HeaderModels {
    private static final String SET_COOKIE = "Set-Cookie";

    private HeaderModels() {}

    /** Throws {@link IllegalArgumentException} for a value that a header cannot hold. */
    public static <A> Headers write(JsonObjectCodec<A> model, A value) {
        ValueShape fields = new ValueShape.Value(Casts.codec(model), value, Direction.NONE).structure();
        Headers headers = Headers.empty();
        for (Map.Entry<String, ValueShape.Value> field :
                ((ValueShape.Members) fields).members().entrySet()) {
            for (String line : lines(field.getKey(), field.getValue())) {
                headers = headers.added(field.getKey(), line);
            }
        }
        return headers;
    }

    private static List<String> lines(String name, ValueShape.Value value) {
        ValueShape shape = value.structure();
        List<String> texts = new ArrayList<>();
        if (shape instanceof ValueShape.Items list) {
            list.items().forEach(item -> texts.add(item.text()));
        } else if (shape instanceof ValueShape.Members object) {
            object.members().forEach((key, member) -> texts.add(key + "," + member.text()));
        } else if (!(shape instanceof ValueShape.Null)) {
            texts.add(HttpDates.write(name, value).orElseGet(value::text));
        }
        // Cookies hold commas, so they alone cannot share a line.
        return texts.isEmpty() || name.equalsIgnoreCase(SET_COOKIE) ? texts : List.of(String.join(",", texts));
    }

    /** Throws {@link DecodeException}, with the header's name as its path, for a value of the wrong type. */
    public static <A> A read(JsonObjectCodec<A> model, Headers headers) {
        List<Field> fields = model.fields();
        Object[] slots = new Object[fields.size()];
        for (int i = 0; i < slots.length; i++) {
            Field field = fields.get(i);
            List<String> lines = headers.all(field.name());
            try {
                slots[i] = lines.isEmpty() ? Option.empty() : new Some<>(parse(field.name(), field.codec(), lines));
            } catch (DecodeException e) {
                throw new DecodeException(field.name(), e.reason());
            }
        }
        return model.construct(slots);
    }

    private static Object parse(String name, JsonCodec<?> codec, List<String> lines) {
        JsonCodec<?> bare = ConstrainedCodec.bare(codec);
        String first = lines.get(0);
        if (bare instanceof OrNullCodec<?> orNull) {
            return new Some<>(parse(name, orNull.inner(), lines));
        } else if (bare instanceof ListCodec<?> list && !first.startsWith("[")) {
            List<Object> items = new ArrayList<>();
            (name.equalsIgnoreCase(SET_COOKIE) ? lines : split(lines))
                    .forEach(text -> items.add(scalar(list.item(), text)));
            return scala.jdk.javaapi.CollectionConverters.asScala(items).toList();
        } else if ((bare instanceof JsonObjectCodec<?> || bare instanceof MapCodec<?>) && !first.startsWith("{")) {
            return Json.read(bare, objectJson(bare, split(lines)));
        }
        boolean joins = bare.equals(ScalarCodecs.STRING) && !name.equalsIgnoreCase(SET_COOKIE);
        return scalar(bare, joins ? String.join(", ", lines) : first);
    }

    private static List<String> split(List<String> lines) {
        return lines.stream()
                .filter(line -> !line.isBlank())
                .flatMap(line -> Stream.of(line.split(",", -1)))
                .map(String::strip)
                .toList();
    }

    /** Takes both {@code a,1,b,2} and the exploded {@code a=1,b=2}. */
    private static String objectJson(JsonCodec<?> object, List<String> pieces) {
        List<String> flat = pieces.stream().allMatch(piece -> piece.contains("="))
                ? pieces.stream()
                        .flatMap(piece -> Stream.of(piece.split("=", 2)))
                        .toList()
                : pieces;
        if (flat.size() % 2 != 0) {
            throw new DecodeException("$", "expected names and values in turn, separated by commas");
        }
        StringJoiner json = new StringJoiner(",", "{", "}");
        for (int i = 0; i < flat.size(); i += 2) {
            JsonCodec<Object> member = memberCodec(object, flat.get(i));
            json.add(Json.writeString(ScalarCodecs.STRING, flat.get(i)) + ":"
                    + Json.writeString(member, scalar(member, flat.get(i + 1))));
        }
        return json.toString();
    }

    private static JsonCodec<Object> memberCodec(JsonCodec<?> object, String key) {
        if (object instanceof JsonObjectCodec<?> model) {
            int index = model.indexOf(key);
            MapCodec<Object> others = model.additional();
            if (index >= 0) {
                return model.fields().get(index).codec();
            }
            return others == null ? Casts.codec(ScalarCodecs.STRING) : others.member();
        }
        return Casts.codec(((MapCodec<?>) object).member());
    }

    private static Object scalar(JsonCodec<?> codec, String text) {
        try {
            return PlainText.parse(codec, text);
        } catch (DecodeException refusal) {
            return HttpDates.read(codec, text).orElseThrow(() -> refusal);
        }
    }
}
