package dev.scalaapi.runtime.internal.json.scalars;

import com.github.plokhotnyuk.jsoniter_scala.core.JsonReaderException;
import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Bytes;
import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.JsonOutput;
import dev.scalaapi.runtime.internal.json.io.ValueCodec;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.UUID;

/** The codecs of strings, booleans and what else is neither a number nor a time. */
public final class ScalarCodecs {
    public static final ValueCodec<String> STRING = new ScalarCodec<>(JsonKind.STRING, "a string") {
        @Override
        public String read(JsonInput in) {
            return readString(in);
        }

        @Override
        public void write(String value, JsonOutput out) {
            out.writer.writeVal(value);
        }
    };

    public static final ValueCodec<Boolean> BOOLEAN = new ScalarCodec<>(JsonKind.BOOLEAN, "a boolean") {
        @Override
        public Boolean read(JsonInput in) {
            in.reader.setMark();
            try {
                return in.reader.readBoolean();
            } catch (JsonReaderException e) {
                throw refusal(in.peekAtMark(), "malformed JSON: expected true or false");
            }
        }

        @Override
        public void write(Boolean value, JsonOutput out) {
            out.writer.writeVal(value.booleanValue());
        }
    };

    public static final ValueCodec<UUID> UUID = new ScalarCodec<>(JsonKind.STRING, "a UUID") {
        @Override
        public UUID read(JsonInput in) {
            in.reader.setMark();
            try {
                return in.reader.readUUID(null);
            } catch (JsonReaderException e) {
                throw refusal(in.peekAtMark(), "expected a UUID, such as 123e4567-e89b-12d3-a456-426614174000");
            }
        }

        @Override
        public void write(UUID value, JsonOutput out) {
            out.writer.writeVal(value);
        }
    };

    public static final ValueCodec<Bytes> BYTES = new ScalarCodec<>(JsonKind.STRING, "base64 text") {
        @Override
        public Bytes read(JsonInput in) {
            in.reader.setMark();
            try {
                // Through a string, since some writers escape the slash.
                return Bytes.fromBase64(in.reader.readString(null));
            } catch (JsonReaderException | IllegalArgumentException e) {
                throw refusal(in.peekAtMark(), "expected base64 text in the standard alphabet");
            }
        }

        @Override
        public void write(Bytes value, JsonOutput out) {
            out.writer.writeBase64Val(value.toArray(), true);
        }
    };

    /** Raw content. Inside JSON, where a spec should not put it, it is a string. */
    public static final ValueCodec<Binary> BINARY = new ScalarCodec<>(JsonKind.STRING, "a string") {
        @Override
        public Binary read(JsonInput in) {
            return Binary.utf8(readString(in));
        }

        @Override
        public void write(Binary value, JsonOutput out) {
            try {
                out.writer.writeVal(StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(ByteBuffer.wrap(out.blanksFiles ? new byte[0] : value.bytes()))
                        .toString());
            } catch (IOException e) {
                throw new IllegalArgumentException("cannot write as JSON: binary content that is not UTF-8", e);
            }
        }
    };

    private ScalarCodecs() {}

    public static String readString(JsonInput in) {
        in.reader.setMark();
        try {
            return in.reader.readString(null);
        } catch (JsonReaderException e) {
            byte first = in.peekAtMark();
            throw first == '"' ? DecodeFailure.of(e) : JsonInput.mismatch("a string", first);
        }
    }
}
