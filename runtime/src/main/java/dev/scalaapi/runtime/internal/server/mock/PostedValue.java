package dev.scalaapi.runtime.internal.server.mock;

import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.json4s.JArray;
import org.json4s.JObject;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;

/** What a request asks to store, and how that is laid over an example. */
final class PostedValue {
    private static final Set<String> STORING = Set.of("POST", "PUT", "PATCH");

    private PostedValue() {}

    /** The body without its files and its writeOnly properties. Null if it is no object or list to be stored. */
    static @Nullable JValue of(Operation operation, IntFunction<@Nullable Object> arguments) {
        Operation.RequestBody body = operation.body();
        if (body == null
                || !STORING.contains(operation.method())
                || operation.paging() != null
                || !Set.of(Format.JSON, Format.XML, Format.FORM, Format.MULTIPART)
                        .contains(body.format())) {
            return null;
        }
        Map<String, JValue> fields = new LinkedHashMap<>();
        for (int i = 0; i < operation.arguments().size(); i++) {
            Argument argument = operation.arguments().get(i);
            Shape shape = argument.codec().shape();
            Object value = arguments.apply(i);
            if (value != null && argument.in() == Argument.In.FORM) {
                addField(argument.name(), shape, value, fields);
            } else if (value != null && argument.in() == Argument.In.BODY) {
                if (body.representations().stream().noneMatch(each -> each.format() == Format.MULTIPART)) {
                    JValue tree = treeOf(shape, value);
                    // The list of a PATCH is one of steps.
                    boolean hasItems =
                            tree instanceof JArray && !Trees.items(tree).isEmpty();
                    return tree instanceof JObject
                                    || (hasItems && !operation.method().equals("PATCH"))
                            ? tree
                            : null;
                } else if (shape.bare() instanceof ObjectShape model) {
                    model.forEachPresent(
                            value,
                            Direction.RESPONSE,
                            (member, held) -> addField(member.name(), member.shape(), held, fields));
                }
            }
        }
        return fields.isEmpty() ? null : Trees.object(fields);
    }

    private static void addField(String name, Shape shape, Object value, Map<String, JValue> fields) {
        if (!mayBeFile(shape, 3)) {
            fields.put(name, treeOf(shape, value));
        }
    }

    private static boolean mayBeFile(Shape shape, int depth) {
        Shape core = shape.core();
        if (depth > 0 && core instanceof UnionShape union) {
            return union.branches().stream()
                    .anyMatch(branch -> branch.isListed() && mayBeFile(branch.held(), depth - 1));
        }
        return core == Shape.Scalar.BINARY
                || (depth > 0 && core instanceof Shape.ListOf list && mayBeFile(list.item(), depth - 1));
    }

    private static JValue treeOf(Shape shape, Object value) {
        return TreeCodec.treeOf(Json.codecOf(shape), value, Direction.RESPONSE);
    }

    /** The example with all of the posted value that the shape has a place for. It need not be valid. */
    static JValue over(@Nullable JValue example, Shape shape, JValue posted) {
        Shape own = branchFor(shape, posted, example);
        if (posted instanceof JArray && own instanceof Shape.ListOf list) {
            List<JValue> samples = example instanceof JArray ? Trees.items(example) : List.of();
            List<JValue> items = new ArrayList<>();
            for (JValue item : Trees.items(posted)) {
                JValue sample = samples.isEmpty() ? null : samples.get(items.size() % samples.size());
                items.add(over(sample, list.item(), item));
            }
            // The positions of a tuple are like properties.
            if (list.item().places() != null && items.size() < samples.size()) {
                items.addAll(samples.subList(items.size(), samples.size()));
            }
            return Trees.array(items);
        }
        if (!(posted instanceof JObject object)) {
            return posted;
        }
        Map<String, JValue> samples = example instanceof JObject given ? Trees.members(given) : Map.of();
        Map<String, JValue> members = new LinkedHashMap<>();
        if (own instanceof Shape.MapOf map) {
            JValue sample = samples.values().stream().findFirst().orElse(null);
            Trees.members(object).forEach((key, member) -> {
                if (!isRemoval(map.value(), member)) {
                    members.put(key, over(samples.getOrDefault(key, sample), map.value(), member));
                }
            });
        } else if (own instanceof ObjectShape model) {
            members.putAll(samples);
            String tag = shape.core() instanceof UnionShape union ? union.discriminator() : null;
            if (shape.core() != model) {
                // The example may be of another branch.
                members.keySet().removeIf(key -> !model.declares(key) && !key.equals(tag));
            }
            Trees.members(object).forEach((key, member) -> {
                Shape place = key.equals(tag) ? Shape.FreeForm.ANY : placeOf(model, key);
                if (place != null && isRemoval(place, member)) {
                    members.remove(key);
                } else if (place != null) {
                    members.put(key, over(samples.get(key), place, member));
                }
            });
        } else {
            return posted;
        }
        return Trees.object(members);
    }

    /** As in a merge patch. */
    private static boolean isRemoval(Shape place, JValue member) {
        return Trees.kindOf(member) == JsonKind.NULL && !place.accepts(JsonKind.NULL);
    }

    /** Null if the answer has no such property, or if it travels one way only. */
    private static @Nullable Shape placeOf(ObjectShape model, String key) {
        for (ObjectShape.Member member : model.members()) {
            if (member.name().equals(key)) {
                return member.onlyIn() == Direction.NONE ? member.shape() : null;
            }
        }
        Shape.MapOf others = model.additional();
        return others == null ? null : others.value();
    }

    /** Of a union, the branch that the value's tag names, or that declares most of it, and then of the example. */
    private static Shape branchFor(Shape shape, JValue posted, @Nullable JValue example) {
        if (!(shape.core() instanceof UnionShape union)) {
            return shape.core();
        }
        Map<String, JValue> members = posted instanceof JObject object ? Trees.members(object) : Map.of();
        String tag = union.discriminator();
        List<UnionShape.UnionBranch> candidates = tag != null && members.containsKey(tag)
                ? union.forTags(name -> members.containsKey(name) ? Trees.textOf(members.get(name)) : null)
                : union.branches();
        return candidates.stream()
                .filter(branch -> branch.isListed() && branch.held().accepts(Trees.kindOf(posted)))
                .map(branch -> branchFor(branch.held(), posted, example))
                .max(Comparator.comparingLong((Shape branch) -> declaredOf(branch, posted))
                        .thenComparingLong(branch -> declaredOf(branch, example)))
                .orElse(union);
    }

    /** How many of the posted properties the shape declares. */
    static long declaredOf(Shape shape, @Nullable JValue posted) {
        return posted instanceof JObject object && branchFor(shape, object, null) instanceof ObjectShape model
                ? Trees.members(object).keySet().stream()
                        .filter(model::declares)
                        .count()
                : 0;
    }
}
