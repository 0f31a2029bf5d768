package dev.scalaapi.runtime.internal.json.unions;

import dev.scalaapi.runtime.internal.json.io.JsonOutput;
import dev.scalaapi.runtime.internal.json.io.SharedWork;
import dev.scalaapi.runtime.internal.json.io.ValueCodec;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.Direction;
import java.util.List;
import java.util.Map;
import org.json4s.JArray;
import org.json4s.JNull$;
import org.json4s.JObject;
import org.json4s.JValue;

/** Writes the parts of a value that fits several branches of a union. On the wire they are one value. */
final class TreeMerger {
    private record Writing(Direction direction) {}

    private TreeMerger() {}

    static void write(ValueCodec<Object> union, Object parts, JsonOutput out) {
        if (parts instanceof scala.collection.immutable.Nil$) {
            throw new IllegalArgumentException("cannot write as JSON: a value of several branches has none");
        }
        Direction direction = out.direction;
        out.writer.writeRawVal(SharedWork.once(new Writing(direction), new SharedWork.Same(parts), () -> {
            JValue whole = JNull$.MODULE$;
            for (Object part : Casts.items(parts)) {
                whole = merged(whole, TreeCodec.treeOf(union, part, direction));
            }
            return TreeCodec.print(whole);
        }));
    }

    /** Where both have a scalar, the first wins. */
    static JValue merged(JValue first, JValue second) {
        if (first instanceof JObject one && second instanceof JObject other) {
            Map<String, JValue> members = Trees.members(one);
            Trees.members(other).forEach((key, member) -> members.merge(key, member, TreeMerger::merged));
            return Trees.object(members);
        } else if (first instanceof JArray && second instanceof JArray) {
            List<JValue> items = Trees.items(first);
            List<JValue> others = Trees.items(second);
            if (items.size() != others.size()) {
                return items.size() > others.size() ? first : second;
            }
            for (int i = 0; i < items.size(); i++) {
                items.set(i, merged(items.get(i), others.get(i)));
            }
            return Trees.array(items);
        }
        return Trees.isNull(first) ? second : first;
    }
}
