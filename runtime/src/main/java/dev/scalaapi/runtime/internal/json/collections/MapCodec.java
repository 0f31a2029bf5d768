package dev.scalaapi.runtime.internal.json.collections;

import com.github.plokhotnyuk.jsoniter_scala.core.JsonReaderException;
import dev.scalaapi.runtime.internal.json.io.CodecLookup;
import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.JsonOutput;
import dev.scalaapi.runtime.internal.json.io.ValueCodec;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.Shape;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.json4s.JValue;
import scala.Tuple2;
import scala.collection.Iterator;
import scala.collection.immutable.Map;

/** A JSON object with any keys as a Scala map. */
public final class MapCodec extends ValueCodec<Map<String, Object>> {
    private final Shape.MapOf shape;
    private final CodecLookup codecs;
    private final ValueCodec<Object> member;
    private final boolean hasPatterns;

    public MapCodec(Shape.MapOf shape, CodecLookup codecs) {
        this.shape = shape;
        this.codecs = codecs;
        this.member = codecs.of(shape.value());
        this.hasPatterns = shape.value().places() != null;
    }

    @Override
    public Map<String, Object> read(JsonInput in) {
        MapBuilder<Object> members = new MapBuilder<>();
        for (boolean more = in.open('{', '}'); more; more = in.more('}')) {
            readMember(in.reader.readKeyAsString(), in, members);
        }
        return members.result();
    }

    public void readMember(String key, JsonInput in, MapBuilder<Object> members) {
        try {
            members.put(MapKeys.parse(shape, key), (hasPatterns ? codecs.of(shape.valueAt(key)) : member).read(in));
        } catch (DecodeFailure | JsonReaderException e) {
            throw DecodeFailure.of(e).under(key);
        }
    }

    @Override
    public void write(Map<String, Object> value, JsonOutput out) {
        out.writer.writeObjectStart();
        writeMembers(MapKeys.asText(shape, value), out, key -> true);
        out.writer.writeObjectEnd();
    }

    public void writeMembers(Map<String, Object> value, JsonOutput out, Predicate<String> wanted) {
        LeftOutValues leftOut = LeftOutValues.of(value);
        if (leftOut != null) {
            writeWithLeftOut(value, leftOut, out, wanted);
            return;
        }
        for (Iterator<Tuple2<String, Object>> each = value.iterator(); each.hasNext(); ) {
            Tuple2<String, Object> entry = each.next();
            if (wanted.test(entry._1())) {
                out.writer.writeKey(entry._1());
                member.write(entry._2(), out);
            }
        }
    }

    private void writeWithLeftOut(
            Map<String, Object> value, LeftOutValues leftOut, JsonOutput out, Predicate<String> wanted) {
        java.util.Map<String, Object> entries = Casts.entries(value);
        Set<String> keys = new LinkedHashSet<>(entries.keySet());
        keys.addAll(leftOut.originals().keySet());
        for (String key : keys) {
            Object present = entries.get(key);
            JValue sent = leftOut.sentFor(key, present);
            if (sent != null && wanted.test(key)) {
                out.writer.writeKey(key);
                codecs.of(Shape.FreeForm.ANY).write(sent, out);
            } else if (present != null && wanted.test(key)) {
                out.writer.writeKey(key);
                member.write(present, out);
            }
        }
    }
}
