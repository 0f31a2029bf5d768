package dev.scalaapi.runtime.internal.json.collections;

import com.github.plokhotnyuk.jsoniter_scala.core.JsonReaderException;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.json.BranchRank;
import dev.scalaapi.runtime.internal.json.Casts;
import dev.scalaapi.runtime.internal.json.DecodeFailure;
import dev.scalaapi.runtime.internal.json.JsonInput;
import dev.scalaapi.runtime.internal.json.JsonKind;
import dev.scalaapi.runtime.internal.json.JsonOutput;
import dev.scalaapi.runtime.internal.json.NamedMembers;
import dev.scalaapi.runtime.internal.validation.Validation;
import dev.scalaapi.runtime.support.MemberTypes;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;
import scala.jdk.javaapi.CollectionConverters;

/** A JSON object with any keys as a Scala map. */
public final class MapCodec<A> extends JsonCodec<scala.collection.immutable.Map<String, A>> implements NamedMembers {
    private final JsonCodec<A> member;
    private final @Nullable MemberTypes patterns;

    public MapCodec(JsonCodec<A> member) {
        this.member = member;
        this.patterns = MemberTypes.of(member);
    }

    public JsonCodec<A> member() {
        return member;
    }

    /** The same, but where keys have patterns it knows the type under this key. */
    public JsonCodec<A> memberAt(String key) {
        return patterns == null ? member : patterns.at(key, member);
    }

    @Override
    public scala.collection.immutable.Map<String, A> read(JsonInput in) {
        MapBuilder<A> members = new MapBuilder<>();
        for (boolean more = in.open('{', '}'); more; more = in.more('}')) {
            readMember(in.reader.readKeyAsString(), in, members);
        }
        return members.result();
    }

    public void readMember(String key, JsonInput in, MapBuilder<A> members) {
        try {
            members.put(key, memberAt(key).read(in));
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

    public void writeMembers(
            scala.collection.immutable.Map<String, A> value, JsonOutput out, Predicate<String> wanted) {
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
            validation.member(entry._1(), memberAt(entry._1()), entry._2());
        }
    }

    @Override
    public boolean accepts(JsonKind kind) {
        return kind == JsonKind.OBJECT;
    }

    @Override
    public BranchRank rank() {
        return BranchRank.PLAIN;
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

    @Override
    public Set<String> keysOf(Object value) {
        return CollectionConverters.asJava(
                Casts.<scala.collection.immutable.Map<String, A>>value(value).keySet());
    }
}
