package dev.scalaapi.runtime.internal.jackson;

import dev.scalaapi.runtime.DecodeException;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamWriteCapability;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.deser.ContextualKeyDeserializer;
import tools.jackson.databind.jsontype.TypeSerializer;

/** What {@link ThroughCodec} gives Jackson 3. It is {@link Jackson2} for an API that shares no type with that one. */
public final class Jackson3 {
    /** It parses only what our codecs wrote. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .build())
            .build();

    private Jackson3() {}

    /** Copies one value, which may be an object that is open already, and keeps every digit of its numbers. */
    private static void copy(JsonParser from, JsonGenerator to) {
        int depth = 0;
        if (from.hasToken(JsonToken.PROPERTY_NAME) || from.hasToken(JsonToken.END_OBJECT)) {
            to.writeStartObject();
            depth++;
        }
        for (JsonToken token = from.currentToken(); token != null; token = depth == 0 ? null : from.nextToken()) {
            depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
            if (token != JsonToken.VALUE_NUMBER_FLOAT) {
                to.copyCurrentEvent(from);
            } else if (to.has(StreamWriteCapability.CAN_WRITE_FORMATTED_NUMBERS)) {
                to.writeNumber(from.getString());
            } else if (ModelJson.fitsDouble(from.getString())) {
                to.writeNumber(from.getDoubleValue());
            } else {
                to.writeNumber(new BigDecimal(from.getString()));
            }
        }
    }

    /** Writes values. */
    public static final class ValueWriter extends ValueSerializer<Object> {
        @Override
        public void serialize(Object value, JsonGenerator out, SerializationContext context) {
            try (JsonParser json = FACTORY.createParser(ObjectReadContext.empty(), ModelJson.write(value))) {
                json.nextToken();
                copy(json, out);
            }
        }

        /** As for a scalar, the type id stands beside the JSON and not in it. */
        @Override
        public void serializeWithType(
                Object value, JsonGenerator out, SerializationContext context, TypeSerializer types) {
            WritableTypeId id = types.writeTypePrefix(out, context, types.typeId(value, JsonToken.VALUE_STRING));
            serialize(value, out, context);
            types.writeTypeSuffix(out, context, id);
        }
    }

    /** Writes the keys of maps. */
    public static final class KeyWriter extends ValueSerializer<Object> {
        @Override
        public void serialize(Object key, JsonGenerator out, SerializationContext context) {
            out.writeName(ModelJson.writeKey(key));
        }
    }

    /** Reads values. */
    public static final class ValueReader extends ValueDeserializer<Object> {
        private final Class<?> type;

        public ValueReader() {
            this(Object.class);
        }

        private ValueReader(Class<?> type) {
            this.type = type;
        }

        @Override
        public ValueDeserializer<?> createContextual(DeserializationContext context, BeanProperty property) {
            return new ValueReader(context.getContextualType().getRawClass());
        }

        @Override
        public Class<?> handledType() {
            return type;
        }

        @Override
        public Object deserialize(JsonParser in, DeserializationContext context) {
            ByteArrayOutputStream json = new ByteArrayOutputStream();
            try (JsonGenerator out = FACTORY.createGenerator(ObjectWriteContext.empty(), json)) {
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
        public Object deserializeKey(String key, DeserializationContext context) {
            try {
                return ModelJson.readKey(type, key);
            } catch (DecodeException e) {
                return context.handleWeirdKey(type, key, "%s", e.getMessage());
            }
        }
    }
}
