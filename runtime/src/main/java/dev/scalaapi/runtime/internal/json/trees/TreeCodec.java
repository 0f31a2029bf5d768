package dev.scalaapi.runtime.internal.json.trees;

import com.github.plokhotnyuk.jsoniter_scala.core.JsonReaderException;
import com.github.plokhotnyuk.jsoniter_scala.core.JsonWriter;
import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.JsonOutput;
import dev.scalaapi.runtime.internal.json.io.Strictness;
import dev.scalaapi.runtime.internal.json.io.ValueCodec;
import dev.scalaapi.runtime.internal.json.scalars.NumberCodecs;
import dev.scalaapi.runtime.internal.json.scalars.ScalarCodecs;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import java.nio.charset.StandardCharsets;
import org.json4s.JArray;
import org.json4s.JBool;
import org.json4s.JBool$;
import org.json4s.JDecimal;
import org.json4s.JDouble;
import org.json4s.JInt;
import org.json4s.JLong;
import org.json4s.JNothing$;
import org.json4s.JNull$;
import org.json4s.JObject;
import org.json4s.JSet;
import org.json4s.JString;
import org.json4s.JValue;
import scala.Tuple2;
import scala.collection.mutable.ListBuffer;

/** Free-form JSON as a json4s tree. Numbers keep every digit. */
public final class TreeCodec extends ValueCodec<JValue> {
    public static final TreeCodec ANY = new TreeCodec(false);
    public static final TreeCodec OBJECT = new TreeCodec(true);

    private final boolean objectOnly;

    private TreeCodec(boolean objectOnly) {
        this.objectOnly = objectOnly;
    }

    /** Throws {@link DecodeException}. */
    public static JValue parse(byte[] json) {
        return JsonInput.decode(ANY, json, Strictness.SERIALIZER);
    }

    public static JValue parse(String json) {
        return parse(json.getBytes(StandardCharsets.UTF_8));
    }

    public static byte[] print(JValue tree) {
        return JsonOutput.toBytes(ANY, tree, Direction.NONE);
    }

    public static <A> JValue treeOf(ValueCodec<A> codec, A value, Direction direction) {
        return parse(JsonOutput.toBytes(codec, value, direction));
    }

    @Override
    public JValue read(JsonInput in) {
        return switch (objectOnly ? JsonKind.OBJECT : JsonInput.kindOf(in.peek())) {
            case OBJECT -> readObject(in);
            case ARRAY -> readArray(in);
            case STRING -> new JString(ScalarCodecs.readString(in));
            case NUMBER -> Trees.number(NumberCodecs.DECIMAL.read(in).bigDecimal());
            case BOOLEAN -> JBool$.MODULE$.apply(ScalarCodecs.BOOLEAN.read(in));
            case NULL -> {
                in.takeNull();
                yield JNull$.MODULE$;
            }
        };
    }

    private static JValue readArray(JsonInput in) {
        ListBuffer<JValue> items = new ListBuffer<>();
        for (boolean more = in.open('[', ']'); more; more = in.more(']')) {
            try {
                items.addOne(ANY.read(in));
            } catch (DecodeFailure | JsonReaderException e) {
                throw DecodeFailure.of(e).under(items.length());
            }
        }
        return new JArray(items.toList());
    }

    private static JValue readObject(JsonInput in) {
        ListBuffer<Tuple2<String, JValue>> members = new ListBuffer<>();
        for (boolean more = in.open('{', '}'); more; more = in.more('}')) {
            String key = in.shared(in.reader.readKeyAsString());
            try {
                members.addOne(new Tuple2<>(key, ANY.read(in)));
            } catch (DecodeFailure | JsonReaderException e) {
                throw DecodeFailure.of(e).under(key);
            }
        }
        return new JObject(members.toList());
    }

    @Override
    public void write(JValue value, JsonOutput out) {
        write(value, out.writer, 0);
    }

    private static void write(JValue value, JsonWriter writer, int depth) {
        if (depth > JsonInput.MAX_DEPTH) {
            throw new IllegalArgumentException("nested more than " + JsonInput.MAX_DEPTH + " levels deep");
        }
        if (value instanceof JObject object) {
            writer.writeObjectStart();
            for (Tuple2<String, JValue> member : Trees.each(object.obj())) {
                if (!(member._2() instanceof JNothing$)) {
                    writer.writeKey(member._1());
                    write(member._2(), writer, depth + 1);
                }
            }
            writer.writeObjectEnd();
        } else if (value instanceof JArray || value instanceof JSet) {
            writer.writeArrayStart();
            for (JValue item : Trees.items(value)) {
                write(item, writer, depth + 1);
            }
            writer.writeArrayEnd();
        } else if (value instanceof JString string) {
            writer.writeVal(string.s());
        } else if (value instanceof JInt number) {
            writer.writeVal(number.num());
        } else if (value instanceof JLong number) {
            writer.writeVal(number.num());
        } else if (value instanceof JDecimal number) {
            writer.writeVal(number.num());
        } else if (value instanceof JDouble number) {
            writer.writeVal(number.num());
        } else if (value instanceof JBool bool) {
            writer.writeVal(bool.value());
        } else {
            writer.writeNull();
        }
    }
}
