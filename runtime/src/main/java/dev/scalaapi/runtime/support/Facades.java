package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.JsonEnum;
import dev.scalaapi.runtime.JsonModel;
import dev.scalaapi.runtime.Repaired;
import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.facades.JavaValues;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.lenient.LenientJson;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.shape.UnionShape.UnionBranch;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** The work behind the generated Java {@code Serializer} and enums. */
public final class Facades {
    private Facades() {}

    public static String serialize(JsonModel model) {
        return Json.writeString(codecOf(model), Binding.scalaValueOf(model));
    }

    public static String serialize(List<? extends JsonModel> models) {
        return models.stream().map(Facades::serialize).collect(Collectors.joining(",", "[", "]"));
    }

    public static String serialize(Map<String, ? extends JsonModel> models) {
        StringJoiner json = new StringJoiner(",", "{", "}");
        models.forEach((key, model) -> json.add(Json.writeString(Shape.Scalar.STRING, key) + ":" + serialize(model)));
        return json.toString();
    }

    public static <T extends JsonModel> T deserialize(String json, Class<T> type) {
        JsonCodec<Object> codec = Binding.codecOf(type);
        return narrow(codec.toJava(Json.read(codec, json)), type);
    }

    public static <T extends JsonModel> Repaired<T> deserializeLeniently(String json, Class<T> type, ZoneId zone) {
        JsonCodec<Object> codec = Binding.codecOf(type);
        Repaired<Object> read = LenientJson.readStored(codec, json, zone);
        return new Repaired<>(narrow(codec.toJava(read.value()), type), read.deviations());
    }

    public static <T extends JsonModel> Repaired<List<T>> deserializeListLeniently(
            String json, Class<T> type, ZoneId zone) {
        JsonCodec<Object> codec =
                JsonCodec.of(new Shape.ListOf(Binding.codecOf(type).shape()));
        Repaired<Object> read = LenientJson.readStored(codec, json, zone);
        List<?> models = (List<?>) codec.toJava(read.value());
        return new Repaired<>(models.stream().map(model -> narrow(model, type)).toList(), read.deviations());
    }

    /** What the union's branch of this type holds, whether it stands alone or among several. */
    public static <T> Optional<T> branchOf(JsonModel union, Class<T> type) {
        UnionShape shape = UnionShape.of(codecOf(union));
        for (Object part : shape.partsOf(Binding.scalaValueOf(union))) {
            UnionBranch branch = shape.branchOf(part);
            Object held = JavaValues.TO_JAVA.convert(branch.held(), branch.unwrap(part));
            if (type.isInstance(held)) {
                return Optional.of(type.cast(held));
            }
        }
        return Optional.empty();
    }

    /** A property that all branches of the union require; with {@code asText}, the text of each one's enum. */
    @SuppressWarnings("TypeParameterUnusedInFormals")
    public static <T> T property(JsonModel union, String name, boolean asText) {
        UnionShape shape = UnionShape.of(codecOf(union));
        return Casts.value(SharedProperty.require(shape, Binding.scalaValueOf(union), name, asText)
                .asJava());
    }

    /** The same for one that may be absent or null. */
    public static <T> Optional<T> optionalProperty(JsonModel union, String name, boolean asText) {
        UnionShape shape = UnionShape.of(codecOf(union));
        return Optional.ofNullable(SharedProperty.find(shape, Binding.scalaValueOf(union), name, asText))
                .map(found -> Casts.value(found.asJava()));
    }

    public static <T extends JsonModel> List<T> deserializeList(String json, Class<T> type) {
        JsonCodec<Object> codec =
                JsonCodec.of(new Shape.ListOf(Binding.codecOf(type).shape()));
        List<T> models = Casts.value(codec.toJava(Json.read(codec, json)));
        models.forEach(model -> narrow(model, type));
        return models;
    }

    public static <T extends JsonModel> Map<String, T> deserializeMap(String json, Class<T> type) {
        JsonCodec<Object> codec =
                JsonCodec.of(new Shape.MapOf(Binding.codecOf(type).shape()));
        Map<String, T> models = Casts.value(codec.toJava(Json.read(codec, json)));
        models.values().forEach(model -> narrow(model, type));
        return models;
    }

    public static List<Violation> validate(JsonModel model) {
        return Json.validate(codecOf(model), Binding.scalaValueOf(model), Direction.NONE);
    }

    /** The constant with this value; decimals are compared by what they are worth. */
    public static <V, E extends JsonEnum<V>> Optional<E> find(List<E> constants, V value) {
        for (E constant : constants) {
            if (value instanceof BigDecimal number
                    ? number.compareTo((BigDecimal) constant.getValue()) == 0
                    : constant.getValue().equals(value)) {
                return Optional.of(constant);
            }
        }
        return Optional.empty();
    }

    private static JsonCodec<Object> codecOf(JsonModel model) {
        return Binding.codecOf(model.getClass());
    }

    /** The class of a branch reads with the codec of its union, which may find another branch. */
    private static <T> T narrow(Object model, Class<T> type) {
        if (!type.isInstance(model)) {
            throw new DecodeException(
                    "$",
                    "expected " + type.getSimpleName() + ", got "
                            + model.getClass().getSimpleName());
        }
        return type.cast(model);
    }
}
