package dev.scalaapi.runtime.internal.http.values;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.collections.MapKeys;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.shape.UnionShape.UnionBranch;
import dev.scalaapi.runtime.internal.text.ExactText;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.json4s.JObject;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;
import scala.Some;

/** What a value is made of, one level deep, as parameter styles, forms and multipart bodies need to know. */
public sealed interface ValueParts {
    /** JSON's null. */
    record Null() implements ValueParts {}

    /** A scalar, as plain text. */
    record Text(String text) implements ValueParts {}

    /** Raw content. */
    record File(Binary content) implements ValueParts {}

    /** A list. */
    record Items(List<Value> items) implements ValueParts {}

    /** The properties that an object has, in order. */
    record Members(Map<String, Value> members) implements ValueParts {}

    /** A value with its shape, on its way in one direction. */
    record Value(Shape shape, Object content, Direction direction) {
        private static final Shape.Visitor<Value, ValueParts> SPLITTER = new Splitter();

        public byte[] json() {
            return Json.write(shape, content, direction);
        }

        /** Plain text for a scalar, else JSON. */
        public String text() {
            ValueParts parts = parts();
            if (parts instanceof Text scalar) {
                return scalar.text();
            } else if (parts instanceof File file) {
                return ExactText.of(file.content().bytes(), StandardCharsets.UTF_8);
            }
            return parts instanceof Null ? "" : new String(json(), StandardCharsets.UTF_8);
        }

        /** For a value that is required. An empty list would vanish when exploded, so it becomes the empty text. */
        public Value leavingTrace() {
            return content instanceof scala.collection.immutable.Nil$ ? child(Shape.Scalar.STRING, "") : this;
        }

        public ValueParts parts() {
            return shape.visit(SPLITTER, this);
        }

        private Value child(Shape childShape, @Nullable Object child) {
            if (child == null) {
                throw new IllegalArgumentException("a value holds null");
            }
            return new Value(childShape, child, direction);
        }
    }

    /** Takes a value of each shape apart. */
    final class Splitter implements Shape.StructureVisitor<Value, ValueParts> {
        private Splitter() {}

        @Override
        public ValueParts leaf(Shape shape, Value value) {
            if (value.content instanceof Binary binary) {
                return new File(binary);
            }
            return shape.mayNest()
                    ? tree(Json.toTree(shape, value.content), value)
                    : new Text(PlainText.print(shape, value.content));
        }

        @Override
        public ValueParts freeForm(Shape.FreeForm freeForm, Value value) {
            return tree((JValue) value.content, value);
        }

        private static ValueParts tree(JValue tree, Value whole) {
            return switch (Trees.kindOf(tree)) {
                case OBJECT -> members(new LinkedHashMap<>(), Shape.FreeForm.ANY, Trees.members((JObject) tree), whole);
                case ARRAY -> items(Shape.FreeForm.ANY, Trees.items(tree), whole);
                case NULL -> new Null();
                case STRING, NUMBER, BOOLEAN -> new Text(PlainText.print(Shape.FreeForm.ANY, tree));
            };
        }

        @Override
        public ValueParts orNull(Shape.OrNull orNull, Value value) {
            return value.content instanceof Some<?> some
                    ? value.child(orNull.inner(), some.value()).parts()
                    : new Null();
        }

        @Override
        public ValueParts placed(Shape.Placed place, Value value) {
            return place.shared().visit(this, value);
        }

        @Override
        public ValueParts list(Shape.ListOf list, Value value) {
            return items(list.item(), Casts.items(value.content), value);
        }

        @Override
        public ValueParts map(Shape.MapOf map, Value value) {
            return members(new LinkedHashMap<>(), map.value(), MapKeys.entries(map, value.content), value);
        }

        @Override
        public ValueParts object(ObjectShape object, Value value) {
            Map<String, Value> declared = new LinkedHashMap<>();
            for (ObjectShape.Tag tag : object.tags()) {
                if (!tag.own().isEmpty()) {
                    declared.put(
                            tag.name(),
                            value.child(Shape.Scalar.STRING, tag.own().get(0)));
                }
            }
            object.forEachPresent(Json.withTags(object, value.content), value.direction, (member, held) -> {
                Value child = value.child(member.shape(), held);
                declared.put(member.name(), member.isOptional() ? child : child.leavingTrace());
            });
            Shape.MapOf others = object.others();
            return others == null
                    ? new Members(declared)
                    : members(declared, others.value(), Casts.entries(object.othersOf(value.content)), value);
        }

        @Override
        public ValueParts union(UnionShape union, Value value) {
            UnionBranch branch = union.branchOf(value.content);
            if (branch.shape() == null) {
                return new Null();
            } else if (branch.role() == UnionShape.Role.SEVERAL) {
                return tree(Json.toTree(union, value.content), value);
            }
            ValueParts inner = value.child(branch.held(), Json.heldWithTags(union, branch, value.content))
                    .parts();
            String discriminator = union.discriminator();
            if (discriminator == null || branch.tags().isEmpty() || !(inner instanceof Members object)) {
                return inner;
            }
            Map<String, Value> tagged = new LinkedHashMap<>();
            if (object.members().containsKey(discriminator)
                    || !union.tagOf(branch, discriminator).own().isEmpty()) {
                tagged.put(
                        discriminator,
                        value.child(Shape.Scalar.STRING, branch.tags().get(0)));
            }
            tagged.putAll(object.members());
            return new Members(tagged);
        }

        private static ValueParts items(Shape item, Iterable<?> all, Value whole) {
            List<Value> items = new ArrayList<>();
            all.forEach(each -> items.add(whole.child(item, each)));
            return new Items(items);
        }

        private static ValueParts members(Map<String, Value> known, Shape member, Map<String, ?> more, Value whole) {
            more.forEach((key, each) -> known.putIfAbsent(key, whole.child(member, each)));
            return new Members(known);
        }
    }
}
