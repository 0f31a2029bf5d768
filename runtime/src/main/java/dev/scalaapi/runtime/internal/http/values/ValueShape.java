package dev.scalaapi.runtime.internal.http.values;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.json.Casts;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.JsonKind;
import dev.scalaapi.runtime.internal.json.OrNullCodec;
import dev.scalaapi.runtime.internal.json.collections.ListCodec;
import dev.scalaapi.runtime.internal.json.collections.MapCodec;
import dev.scalaapi.runtime.internal.json.objects.JsonObjectCodec;
import dev.scalaapi.runtime.internal.json.rules.ConstrainedCodec;
import dev.scalaapi.runtime.internal.json.scalars.ScalarCodecs;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.json.unions.JsonUnionCodec;
import dev.scalaapi.runtime.internal.json.unions.UnionBranch;
import dev.scalaapi.runtime.internal.validation.Direction;
import dev.scalaapi.runtime.support.Field;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.json4s.JArray;
import org.json4s.JNothing$;
import org.json4s.JNull$;
import org.json4s.JObject;
import org.json4s.JSet;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.Product;
import scala.Tuple2;

/** What a value is made of, one level deep, as parameter styles, forms and multipart bodies need to know. */
public sealed interface ValueShape {
    /** JSON's null. */
    record Null() implements ValueShape {}

    /** A scalar, as plain text. */
    record Text(String text) implements ValueShape {}

    /** Raw content. */
    record File(Binary content) implements ValueShape {}

    /** A list. */
    record Items(List<Value> items) implements ValueShape {}

    /** The properties that an object has, in order. */
    record Members(Map<String, Value> members) implements ValueShape {}

    /** A value with its codec, on its way in one direction. */
    record Value(JsonCodec<Object> codec, Object content, Direction direction) {
        public byte[] json() {
            return Json.write(codec, content, direction);
        }

        /** Plain text for a scalar, else JSON. */
        public String text() {
            ValueShape shape = structure();
            if (shape instanceof Text scalar) {
                return scalar.text();
            } else if (shape instanceof File file) {
                return file.content().text();
            }
            return shape instanceof Null ? "" : new String(json(), StandardCharsets.UTF_8);
        }

        /** For a value that is required. An empty list would vanish when exploded, so it becomes the empty text. */
        public Value leavingTrace() {
            return content instanceof scala.collection.immutable.Nil$ ? child(ScalarCodecs.STRING, "") : this;
        }

        public ValueShape structure() {
            JsonCodec<?> bare = ConstrainedCodec.bare(codec);
            if (bare instanceof OrNullCodec<?> orNull) {
                Option<?> option = (Option<?>) content;
                return option.isEmpty()
                        ? new Null()
                        : child(orNull.inner(), option.get()).structure();
            } else if (bare instanceof ListCodec<?> list) {
                return items(list.item(), Casts.value(content));
            } else if (bare instanceof MapCodec<?> map) {
                return members(new LinkedHashMap<>(), map.member(), Casts.value(content));
            } else if (bare instanceof JsonObjectCodec<?> object) {
                return fields(Casts.value(object));
            } else if (bare instanceof JsonUnionCodec<?> union) {
                return branch(Casts.value(union));
            } else if (content instanceof Binary binary) {
                return new File(binary);
            } else if (bare.accepts(JsonKind.OBJECT) || bare.accepts(JsonKind.ARRAY)) {
                return tree(bare instanceof TreeCodec ? (JValue) content : Trees.toTree(codec, content));
            }
            return new Text(PlainText.print(codec, content));
        }

        private ValueShape fields(JsonObjectCodec<Object> object) {
            Map<String, Value> members = new LinkedHashMap<>();
            Product slots = object.slotsOf(content);
            int index = 0;
            for (Field field : object.fields()) {
                Object slot = slots.productElement(index++);
                if (field.travelsIn(direction) && !(field.isOptional() && slot instanceof scala.None$)) {
                    members.put(
                            field.name(),
                            field.isOptional()
                                    ? child(field.codec(), ((Option<?>) slot).get())
                                    : child(field.codec(), slot).leavingTrace());
                }
            }
            MapCodec<Object> others = object.additional();
            return others == null
                    ? new Members(members)
                    : members(members, others.member(), Casts.value(slots.productElement(index)));
        }

        private ValueShape branch(JsonUnionCodec<Object> union) {
            UnionBranch choice = union.choiceOf(content);
            JsonCodec<Object> held = choice.codec();
            if (held == null) {
                return new Null();
            }
            ValueShape inner = child(held, choice.unwrap(content)).structure();
            String discriminator = union.discriminator();
            if (discriminator == null || choice.tags().isEmpty() || !(inner instanceof Members object)) {
                return inner;
            }
            Map<String, Value> tagged = new LinkedHashMap<>();
            tagged.put(discriminator, child(ScalarCodecs.STRING, choice.tags().get(0)));
            tagged.putAll(object.members());
            return new Members(tagged);
        }

        private ValueShape tree(JValue tree) {
            if (tree instanceof JObject object) {
                return members(new LinkedHashMap<>(), TreeCodec.ANY, Casts.value(object.obj()));
            } else if (tree instanceof JArray array) {
                return items(TreeCodec.ANY, array.arr());
            } else if (tree instanceof JSet set) {
                return items(TreeCodec.ANY, set.set());
            } else if (tree instanceof JNull$ || tree instanceof JNothing$) {
                return new Null();
            }
            return new Text(PlainText.print(TreeCodec.ANY, tree));
        }

        private ValueShape items(JsonCodec<?> item, scala.collection.Iterable<?> all) {
            List<Value> items = new ArrayList<>();
            Trees.each(all).forEach(each -> items.add(child(item, each)));
            return new Items(items);
        }

        private ValueShape members(
                Map<String, Value> known, JsonCodec<?> member, scala.collection.Iterable<Tuple2<String, Object>> more) {
            Trees.each(more).forEach(entry -> known.putIfAbsent(entry._1(), child(member, entry._2())));
            return new Members(known);
        }

        private Value child(JsonCodec<?> childCodec, @Nullable Object child) {
            if (child == null) {
                throw new IllegalArgumentException("a value holds null");
            }
            return new Value(Casts.codec(childCodec), child, direction);
        }
    }
}
