package dev.scalaapi.runtime.internal.json.unions;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.json.BranchRank;
import dev.scalaapi.runtime.internal.json.Casts;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.JsonInput;
import dev.scalaapi.runtime.internal.json.JsonKind;
import dev.scalaapi.runtime.internal.json.JsonOutput;
import dev.scalaapi.runtime.internal.json.SharedWork;
import dev.scalaapi.runtime.internal.json.collections.ListCodec;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.validation.Direction;
import dev.scalaapi.runtime.internal.validation.Validation;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.json4s.JArray;
import org.json4s.JObject;
import org.json4s.JValue;

/** The parts of a value that fits several branches of a union. On the wire they are one value. */
final class MergingCodec<A> extends JsonCodec<scala.collection.immutable.List<A>> {
    private final ListCodec<A> parts;

    private record Writing(Direction direction) {}

    MergingCodec(ListCodec<A> parts) {
        this.parts = parts;
    }

    @Override
    public scala.collection.immutable.List<A> read(JsonInput in) {
        return Trees.scalaList(List.of(parts.item().read(in)));
    }

    @Override
    public void write(scala.collection.immutable.List<A> value, JsonOutput out) {
        if (value.isEmpty()) {
            throw new IllegalArgumentException("cannot write as JSON: a value of several branches has none");
        }
        Direction direction = out.direction;
        out.writer.writeRawVal(
                SharedWork.once(new Writing(direction), new SharedWork.Same(value), () -> json(value, direction)));
    }

    private byte[] json(scala.collection.immutable.List<A> value, Direction direction) {
        JValue whole = org.json4s.JNull$.MODULE$;
        for (A part : Trees.each(value)) {
            whole = merged(whole, Json.read(TreeCodec.ANY, Json.write(parts.item(), part, direction)));
        }
        return Json.write(TreeCodec.ANY, whole, direction);
    }

    /** Where both have a scalar, the first wins. */
    static JValue merged(JValue first, JValue second) {
        if (first instanceof JObject one && second instanceof JObject other) {
            Map<String, JValue> members = Trees.members(one);
            Trees.members(other).forEach((key, member) -> members.merge(key, member, MergingCodec::merged));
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
        return Trees.kindOf(first) == JsonKind.NULL ? second : first;
    }

    @Override
    public void validate(scala.collection.immutable.List<A> value, Validation validation) {
        validation.reportAll(
                SharedWork.once(validation.terms(), new SharedWork.Same(value), () -> violations(value, validation)));
    }

    /** What several parts break is listed once. A remainder is no fault, as long as a listed branch stands beside it. */
    private Set<Violation> violations(scala.collection.immutable.List<A> value, Validation outer) {
        JsonUnionCodec<A> union = Casts.value(parts.item());
        Set<Violation> violations = new LinkedHashSet<>();
        boolean anyListed = false;
        for (A part : Trees.each(value)) {
            UnionBranch choice = union.choiceOf(part);
            if (choice.isListed() || choice.role() == UnionBranch.Role.SEVERAL) {
                anyListed = true;
                Validation own = outer.terms().begin();
                union.validate(part, own);
                violations.addAll(own.violations());
            }
        }
        return anyListed ? violations : Set.of(new Violation("$", JsonUnionCodec.NONE_LISTED));
    }

    @Override
    public boolean accepts(JsonKind kind) {
        return kind == JsonKind.OBJECT || kind == JsonKind.ARRAY;
    }

    @Override
    public BranchRank rank() {
        return BranchRank.ANY;
    }

    @Override
    public Object toJava(scala.collection.immutable.List<A> value) {
        return parts.toJava(value);
    }

    @Override
    public scala.collection.immutable.List<A> fromJava(Object value) {
        return parts.fromJava(value);
    }
}
