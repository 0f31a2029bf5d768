package dev.scalaapi.runtime.internal.jackson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.type.WritableTypeId;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.deser.ContextualKeyDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import dev.scalaapi.runtime.DecodeException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;

/** What {@link ThroughCodec} gives Jackson 2. JSON passes as tokens, so trees, indentation and other formats work. */
public final class Jackson2 {
    private static final JsonFactory FACTORY = unlimitedFactory();

    private Jackson2() {}

    /** It parses only what our codecs wrote. */
    private static JsonFactory unlimitedFactory() {
        try {
            return JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(Integer.MAX_VALUE)
                            .build())
                    .build();
        } catch (LinkageError noLimitsBefore215) {
            return new JsonFactory();
        }
    }

    /** Copies one value, which may be an object that is open already, and keeps every digit of its numbers. */
    private static void copy(JsonParser from, JsonGenerator to) throws IOException {
        int depth = 0;
        if (from.hasToken(JsonToken.FIELD_NAME) || from.hasToken(JsonToken.END_OBJECT)) {
            to.writeStartObject();
            depth++;
        }
        for (JsonToken token = from.currentToken(); token != null; token = depth == 0 ? null : from.nextToken()) {
            depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
            if (token != JsonToken.VALUE_NUMBER_FLOAT) {
                to.copyCurrentEvent(from);
            } else if (to.canWriteFormattedNumbers()) {
                to.writeNumber(from.getText());
            } else if (ModelJson.fitsDouble(from.getText())) {
                to.writeNumber(from.getDoubleValue());
            } else {
                to.writeNumber(new BigDecimal(from.getText()));
            }
        }
    }

    /** Writes values. */
    public static final class ValueWriter extends JsonSerializer<Object> {
        @Override
        public void serialize(Object value, JsonGenerator out, SerializerProvider context) throws IOException {
            try (JsonParser json = FACTORY.createParser(ModelJson.write(value))) {
                json.nextToken();
                copy(json, out);
            }
        }

        /** As for a scalar, the type id stands beside the JSON and not in it. */
        @Override
        public void serializeWithType(Object value, JsonGenerator out, SerializerProvider context, TypeSerializer types)
                throws IOException {
            WritableTypeId id = types.writeTypePrefix(out, types.typeId(value, JsonToken.VALUE_STRING));
            serialize(value, out, context);
            types.writeTypeSuffix(out, id);
        }
    }

    /** Writes the keys of maps. */
    public static final class KeyWriter extends JsonSerializer<Object> {
        @Override
        public void serialize(Object key, JsonGenerator out, SerializerProvider context) throws IOException {
            out.writeFieldName(ModelJson.writeKey(key));
        }
    }

    /** Reads values. */
    public static final class ValueReader extends JsonDeserializer<Object> implements ContextualDeserializer {
        private final Class<?> type;

        public ValueReader() {
            this(Object.class);
        }

        private ValueReader(Class<?> type) {
            this.type = type;
        }

        @Override
        public JsonDeserializer<?> createContextual(DeserializationContext context, BeanProperty property) {
            return new ValueReader(context.getContextualType().getRawClass());
        }

        @Override
        public Class<?> handledType() {
            return type;
        }

        @Override
        public Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
            ByteArrayOutputStream json = new ByteArrayOutputStream();
            try (JsonGenerator out = FACTORY.createGenerator(json)) {
                copy(in, out);
            }
            try {
                return ModelJson.read(type, json.toByteArray());
            } catch (DecodeException e) {
                return context.reportInputMismatch(type, "%s: %s", type.getSimpleName(), e.getMessage());
            }
        }
    }

    /** Reads the keys of maps. */
    public static final class KeyReader extends KeyDeserializer implements ContextualKeyDeserializer {
        private final Class<?> type;

        public KeyReader() {
            this(Object.class);
        }

        private KeyReader(Class<?> type) {
            this.type = type;
        }

        /** The context has the type of the map or entry. */
        @Override
        public KeyDeserializer createContextual(DeserializationContext context, BeanProperty property) {
            JavaType map = context.getContextualType();
            return new KeyReader(
                    (map.isMapLikeType() ? map.getKeyType() : map.containedTypeOrUnknown(0)).getRawClass());
        }

        @Override
        public Object deserializeKey(String key, DeserializationContext context) throws IOException {
            try {
                return ModelJson.readKey(type, key);
            } catch (DecodeException e) {
                return context.handleWeirdKey(type, key, "%s", e.getMessage());
            }
        }
    }
}
