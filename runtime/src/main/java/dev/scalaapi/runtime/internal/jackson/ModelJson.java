package dev.scalaapi.runtime.internal.jackson;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scalaapi.runtime.Bytes;
import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.JsonModel;
import dev.scalaapi.runtime.JsonValue;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.support.Binding;
import dev.scalaapi.runtime.support.ScalaModel;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Stream;

/** The JSON of a class that is {@link ThroughCodec}, for callers that know only the class. */
public final class ModelJson {
    /** How an object, an array, a number or a boolean begins. */
    private static final String NOT_STRINGS = "{[-0123456789tf";

    private static final ClassValue<ModelJson> BY_CLASS = new ClassValue<>() {
        @Override
        protected ModelJson computeValue(Class<?> type) {
            return new ModelJson(type);
        }
    };

    private final JsonCodec<Object> codec;
    private final boolean inScala;

    private ModelJson(Class<?> type) {
        this.inScala = ScalaModel.class.isAssignableFrom(type);
        this.codec = Casts.value(codecOf(type));
    }

    /** As {@link #findCodec}, but remembered. Throws {@link IllegalArgumentException} for any other class. */
    public static JsonCodec<Object> codecOfModel(Class<?> type) {
        return BY_CLASS.get(type).codec;
    }

    static byte[] write(Object value) {
        ModelJson model = BY_CLASS.get(value.getClass());
        return Json.write(model.codec, model.inScala ? value : model.codec.fromJava(value));
    }

    /** Throws {@link DecodeException}, also where the JSON is another case of the enum or union than the class. */
    public static Object read(Class<?> type, byte[] json) {
        ModelJson model = BY_CLASS.get(type);
        Object read = Json.read(model.codec, json);
        Object value = model.inScala ? read : model.codec.toJava(read);
        if (!type.isInstance(value)) {
            throw new DecodeException(
                    "$",
                    "expected " + type.getSimpleName() + ", got "
                            + value.getClass().getSimpleName());
        }
        return value;
    }

    /** A string is its own key; the key of anything else is its JSON. */
    static String writeKey(Object value) {
        byte[] json = write(value);
        return json[0] == '"' ? (String) Json.read(Shape.Scalar.STRING, json) : new String(json, UTF_8);
    }

    static Object readKey(Class<?> type, String key) {
        // Where a union takes both the string and what it spells, the string loses only to the very key of a value.
        if (!key.isEmpty() && NOT_STRINGS.indexOf(key.charAt(0)) >= 0) {
            try {
                Object value = read(type, key.getBytes(UTF_8));
                if (!takesStrings(type) || writeKey(value).equals(key)) {
                    return value;
                }
            } catch (DecodeException e) {
                if (!takesStrings(type)) {
                    throw e;
                }
            }
        }
        return read(type, Json.write(Shape.Scalar.STRING, key));
    }

    private static boolean takesStrings(Class<?> type) {
        return BY_CLASS.get(type).codec.shape().accepts(JsonKind.STRING);
    }

    /** A float for a format without text: a double, as Jackson would read it, unless that loses digits. */
    @SuppressWarnings("BigDecimalEquals") // The zero of 19.90 is a digit too.
    static boolean fitsDouble(String number) {
        double value = Double.parseDouble(number);
        return Double.isFinite(value) && BigDecimal.valueOf(value).equals(new BigDecimal(number));
    }

    private static JsonCodec<?> codecOf(Class<?> type) {
        return type == Bytes.class
                ? JsonCodec.of(Shape.Scalar.BYTES)
                : findCodec(type)
                        .orElseThrow(() -> new IllegalArgumentException(type.getName() + " is not a generated model"));
    }

    /** The codec of a Scala model, of a facade or of free-form JSON. Empty for any other class. */
    public static Optional<JsonCodec<?>> findCodec(Class<?> type) {
        if (JsonModel.class.isAssignableFrom(type)) {
            return Optional.of(Binding.codecOf(type));
        } else if (JsonValue.class.isAssignableFrom(type)) {
            return Optional.of(JsonCodec.of(Shape.FreeForm.ANY));
        }
        return scalaCodecOf(type);
    }

    /** The codec in the companion; a case of an enum or union has that of the whole. */
    private static Optional<JsonCodec<?>> scalaCodecOf(Class<?> type) {
        try {
            Class<?> companion = Class.forName(type.getName() + "$", true, type.getClassLoader());
            Object codec = companion
                    .getMethod("codec")
                    .invoke(companion.getField("MODULE$").get(null));
            return Optional.of((JsonCodec<?>) codec);
        } catch (ClassNotFoundException | NoSuchMethodException e) {
            return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                    .filter(ScalaModel.class::isAssignableFrom)
                    .flatMap(parent -> scalaCodecOf(parent).stream())
                    .findFirst();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(
                    "cannot reach the codec of " + type.getName() + "; a Java module must export "
                            + type.getPackageName() + " to dev.scalaapi.runtime",
                    e);
        }
    }
}
