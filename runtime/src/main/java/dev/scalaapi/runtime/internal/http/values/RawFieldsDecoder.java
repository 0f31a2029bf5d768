package dev.scalaapi.runtime.internal.http.values;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.json.Casts;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.JsonKind;
import dev.scalaapi.runtime.internal.json.OrNullCodec;
import dev.scalaapi.runtime.internal.json.SharedWork;
import dev.scalaapi.runtime.internal.json.collections.ListCodec;
import dev.scalaapi.runtime.internal.json.collections.MapBuilder;
import dev.scalaapi.runtime.internal.json.collections.MapCodec;
import dev.scalaapi.runtime.internal.json.objects.JsonObjectCodec;
import dev.scalaapi.runtime.internal.json.rules.ConstrainedCodec;
import dev.scalaapi.runtime.internal.json.scalars.ScalarCodecs;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.json.unions.JsonUnionCodec;
import dev.scalaapi.runtime.internal.validation.Direction;
import dev.scalaapi.runtime.internal.validation.JsonPaths;
import dev.scalaapi.runtime.support.Field;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.Some;

/** Turns pieces of text into a value by walking its codec. Where an object or list is due, JSON text is taken too. */
public final class RawFieldsDecoder {
    private static final int MAX_DEPTH = 64;

    /** Unions inside unions multiply the attempts. */
    private static final int MAX_STEPS = 200_000;

    private int depth;
    private int steps;

    private record Selection(JsonUnionCodec<?> union, int depth) {}

    public RawFieldsDecoder() {}

    /** Reads and validates. */
    public static DecodedValue decode(JsonCodec<Object> codec, RawFields received) {
        try {
            DecodedValue read = new RawFieldsDecoder().read(codec, received);
            return read.value() == null ? read : DecodedValue.validated(codec, read.value());
        } catch (IllegalArgumentException brokenEscapeOrLimit) {
            return DecodedValue.fault(String.valueOf(brokenEscapeOrLimit.getMessage()));
        }
    }

    /** Undoes {@link ValueShape.Value#leavingTrace}: for a required list, one empty piece stands for no items. */
    public static RawFields withoutTrace(JsonCodec<?> codec, RawFields received) {
        RawValue single = received.single();
        boolean isTrace = single != null && ConstrainedCodec.bare(codec) instanceof ListCodec<?> && isEmpty(single);
        return isTrace ? new RawFields() : received;
    }

    /** Gives a value that is yet to be validated, or else every fault. */
    public DecodedValue read(JsonCodec<?> codec, RawFields received) {
        if (++steps > MAX_STEPS) {
            throw new IllegalArgumentException("the value is too complex");
        } else if (depth >= MAX_DEPTH) {
            return DecodedValue.fault("nested more than " + MAX_DEPTH + " levels deep");
        }
        depth++;
        DecodedValue decoded = readBare(ConstrainedCodec.bare(Casts.codec(codec)), received);
        depth--;
        return decoded;
    }

    private DecodedValue readBare(JsonCodec<?> codec, RawFields received) {
        RawValue single = received.single();
        if (codec instanceof OrNullCodec<?> orNull) {
            if (single != null && isEmpty(single) && !isString(orNull.inner())) {
                return of(Option.empty());
            }
            DecodedValue inner = read(orNull.inner(), received);
            return inner.value() == null ? inner : of(new Some<>(inner.value()));
        } else if (codec instanceof JsonUnionCodec<?> union) {
            UnionDecoder branches = new UnionDecoder(this, Casts.value(union));
            // A single piece may be wrapped in lists until the depth runs out, so only for it does the depth matter.
            return SharedWork.once(
                    new Selection(union, single == null ? 0 : depth),
                    received.identity(),
                    () -> branches.read(received));
        } else if (codec instanceof ListCodec<?> list) {
            return readList(list, received);
        } else if (single != null) {
            return readPiece(Casts.codec(codec), single);
        } else if (codec instanceof JsonObjectCodec<?> model) {
            return readModel(model, received);
        } else if (codec instanceof MapCodec<?> map) {
            return readMap(map, received);
        } else if (codec.accepts(JsonKind.OBJECT) || codec.accepts(JsonKind.ARRAY)) {
            return readFreeForm(Casts.codec(codec), received);
        }
        return DecodedValue.fault("expected a single value");
    }

    static DecodedValue readPiece(JsonCodec<Object> codec, RawValue piece) {
        if (codec.equals(ScalarCodecs.BINARY)) {
            return of(piece instanceof RawValue.Part part ? part.content() : Binary.utf8(piece.text()));
        }
        String text = piece.text();
        boolean takesString = codec.accepts(JsonKind.STRING);
        boolean looksLikeJson = !takesString && (text.startsWith("{") || text.startsWith("["));
        if (looksLikeJson || isJsonPart(piece)) {
            DecodedValue json = DecodedValue.json(codec, text.getBytes(StandardCharsets.UTF_8));
            if (json.value() != null || !takesString) {
                return json;
            }
        }
        try {
            return of(PlainText.parse(codec, text));
        } catch (DecodeException e) {
            return new DecodedValue(null, List.of(new Violation(e.path(), e.reason())));
        }
    }

    private DecodedValue readList(ListCodec<?> list, RawFields received) {
        RawValue single = received.single();
        if (single != null && !ConstrainedCodec.bare(list.item()).equals(ScalarCodecs.BINARY)) {
            if (isEmpty(single) && !isString(list.item())) {
                return of(new scala.collection.mutable.ListBuffer<>().toList());
            } else if (isJsonPart(single) || !list.item().accepts(JsonKind.STRING)) {
                String text = single.text();
                DecodedValue json = text.stripLeading().startsWith("[")
                        ? DecodedValue.json(Casts.codec(list), text.getBytes(StandardCharsets.UTF_8))
                        : DecodedValue.ABSENT;
                if (json.value() != null || (!json.isValid() && !list.item().accepts(JsonKind.ARRAY))) {
                    return json;
                }
            }
        }
        List<RawFields> items = received.items();
        if (items == null) {
            return DecodedValue.fault("expected a list");
        }
        Children children = new Children();
        scala.collection.mutable.ListBuffer<Object> values = new scala.collection.mutable.ListBuffer<>();
        for (int i = 0; i < items.size(); i++) {
            Optional.ofNullable(children.read("[" + i + "]", list.itemAt(i), items.get(i)))
                    .ifPresent(values::addOne);
        }
        return children.result(values::toList);
    }

    private DecodedValue readMap(MapCodec<?> map, RawFields received) {
        if (!received.own().isEmpty()) {
            return DecodedValue.fault("expected an object");
        }
        Children children = new Children();
        Object members = children.readMembers(map, received);
        return children.result(() -> members);
    }

    private DecodedValue readModel(JsonObjectCodec<?> model, RawFields received) {
        if (!received.own().isEmpty()) {
            return DecodedValue.fault("expected an object");
        }
        Predicate<String> isDeclared = name -> model.indexOf(name) >= 0;
        MapCodec<Object> additional = model.additional();
        Object[] slots = new Object[model.fields().size() + (additional == null ? 0 : 1)];
        Children children = new Children();
        for (int i = 0; i < model.fields().size(); i++) {
            Field field = model.fields().get(i);
            RawFields member = received.member(field.name(), isDeclared);
            RawFields given = field.isOptional() ? member : withoutTrace(field.codec(), member);
            Object value =
                    member.isEmpty() ? null : children.read(JsonPaths.member(field.name()), field.codec(), given);
            if (member.isEmpty() && !field.isOptional()) {
                children.refuse(field.name(), "the required property is missing");
            }
            slots[i] = field.isOptional() || value == null ? Option.apply(value) : value;
        }
        if (additional != null) {
            slots[slots.length - 1] = children.readMembers(additional, received.without(isDeclared));
        } else if (model.isClosed()) {
            received.without(isDeclared)
                    .members()
                    .keySet()
                    .forEach(name -> children.refuse(name, "the property is not allowed"));
        }
        return children.result(() -> model.construct(slots));
    }

    private DecodedValue readFreeForm(JsonCodec<Object> codec, RawFields received) {
        boolean isList = !received.isEmpty() && codec.accepts(JsonKind.ARRAY) && received.items() != null;
        JsonCodec<Object> shape = Casts.codec(isList ? new ListCodec<>(TreeCodec.ANY) : new MapCodec<>(TreeCodec.ANY));
        DecodedValue tree = read(shape, received);
        return tree.value() == null ? tree : DecodedValue.json(codec, Json.write(shape, tree.value(), Direction.NONE));
    }

    private static DecodedValue of(Object value) {
        return new DecodedValue(value, List.of());
    }

    private static boolean isString(JsonCodec<?> codec) {
        return ConstrainedCodec.bare(codec).equals(ScalarCodecs.STRING);
    }

    private static boolean isEmpty(RawValue piece) {
        return piece instanceof RawValue.Part part
                ? part.content().fileName().isEmpty() && part.content().length().orElse(-1) == 0
                : ((RawValue.Text) piece).raw().isEmpty();
    }

    private static boolean isJsonPart(RawValue piece) {
        return piece instanceof RawValue.Part part && part.type().isJson();
    }

    /** The items or members of one value. If any cannot be read, the constraints of the others are reported too. */
    private final class Children {
        private final List<Supplier<List<Violation>>> faults = new ArrayList<>();
        private boolean failed;

        @Nullable
        Object read(String step, JsonCodec<?> codec, RawFields received) {
            DecodedValue child = RawFieldsDecoder.this.read(codec, received);
            Object value = child.value();
            failed |= value == null;
            faults.add(() -> (value == null ? child : DecodedValue.validated(Casts.codec(codec), value))
                    .faults().stream()
                            .map(fault ->
                                    new Violation("$" + step + fault.path().substring(1), fault.message()))
                            .toList());
            return value;
        }

        Object readMembers(MapCodec<?> map, RawFields received) {
            MapBuilder<Object> members = new MapBuilder<>();
            received.members()
                    .forEach(
                            (key, member) -> Optional.ofNullable(read(JsonPaths.member(key), map.memberAt(key), member))
                                    .ifPresent(value -> members.putTrusted(key, value)));
            return members.result();
        }

        void refuse(String name, String message) {
            failed = true;
            faults.add(() -> List.of(new Violation("$" + JsonPaths.member(name), message)));
        }

        DecodedValue result(Supplier<Object> value) {
            return failed
                    ? new DecodedValue(
                            null,
                            faults.stream().flatMap(each -> each.get().stream()).toList())
                    : of(value.get());
        }
    }
}
