package dev.scalaapi.runtime.internal.json;

import com.github.plokhotnyuk.jsoniter_scala.core.JsonReaderException;
import dev.scalaapi.runtime.JsonCodec;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import scala.Tuple2;

/** A JSON object with any keys as a Scala map. */
public final class MapCodec<A> extends JsonCodec<scala.collection.immutable.Map<String, A>> {
    private final JsonCodec<A> member;

    public MapCodec(JsonCodec<A> member) {
        this.member = member;
    }

    public JsonCodec<A> member() {
        return member;
    }

    @Override
    public scala.collection.immutable.Map<String, A> read(JsonInput in) {
        MapBuilder<A> members = new MapBuilder<>();
        for (boolean more = in.open('{', '}'); more; more = in.more('}')) {
            readMember(in.reader.readKeyAsString(), in, members);
        }
        return members.result();
    }

    void readMember(String key, JsonInput in, MapBuilder<A> members) {
        try {
            members.put(key, member.read(in));
        } catch (DecodeFailure | JsonReaderException e) {
            throw DecodeFailure.of(e).under(key);
        }
    }

    @Override
    public void write(scala.collection.immutable.Map<String, A> value, JsonOutput out) {
        out.writer.writeObjectStart();
        writeMembers(value, out, key -> true);
        out.writer.writeObjectEnd();
    }

    void writeMembers(scala.collection.immutable.Map<String, A> value, JsonOutput out, Predicate<String> wanted) {
        for (scala.collection.Iterator<Tuple2<String, A>> each = value.iterator(); each.hasNext(); ) {
            Tuple2<String, A> entry = each.next();
            if (wanted.test(entry._1())) {
                out.writer.writeKey(entry._1());
                member.write(entry._2(), out);
            }
        }
    }

    @Override
    public void validate(scala.collection.immutable.Map<String, A> value, Validation validation) {
        for (scala.collection.Iterator<Tuple2<String, A>> each = value.iterator(); each.hasNext(); ) {
            Tuple2<String, A> entry = each.next();
            validation.member(entry._1(), member, entry._2());
        }
    }

    @Override
    public boolean accepts(JsonKind kind) {
        return kind == JsonKind.OBJECT;
    }

    @Override
    public Rank rank() {
        return Rank.PLAIN;
    }

    @Override
    public Object toJava(scala.collection.immutable.Map<String, A> value) {
        Map<String, Object> members = new LinkedHashMap<>();
        for (scala.collection.Iterator<Tuple2<String, A>> each = value.iterator(); each.hasNext(); ) {
            Tuple2<String, A> entry = each.next();
            members.put(entry._1(), member.toJava(entry._2()));
        }
        return Collections.unmodifiableMap(members);
    }

    @Override
    public scala.collection.immutable.Map<String, A> fromJava(Object value) {
        MapBuilder<A> members = new MapBuilder<>();
        ((Map<?, ?>) value)
                .forEach((key, each) -> members.putTrusted(
                        (String) Objects.requireNonNull(key, "a map has null as a key"),
                        member.fromJava(Objects.requireNonNull(each, "a map holds null"))));
        return members.result();
    }
}
