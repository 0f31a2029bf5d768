package dev.scalaapi.runtime.internal.http.values;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.collections.MapBuilder;
import dev.scalaapi.runtime.internal.json.collections.MapKeys;
import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.json.io.SharedWork;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape.Member;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.text.JsonPaths;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.Some;
import scala.collection.mutable.ListBuffer;

/** Turns pieces of text into a value by walking its shape. Where an object or list is due, JSON text is taken too. */
public final class RawFieldsDecoder implements Shape.StructureVisitor<RawFields, DecodedValue> {
    private static final int MAX_DEPTH = 64;

    /** Unions inside unions multiply the attempts. */
    private static final int MAX_STEPS = 200_000;

    /** Only a server refuses what a closed object does not declare. */
    private final boolean isRequest;

    private int depth;
    private int steps;

    private record Selection(UnionShape union, int depth) {}

    private RawFieldsDecoder(boolean isRequest) {
        this.isRequest = isRequest;
    }

    /** Reads and validates. */
    public static DecodedValue decode(Shape shape, RawFields received) {
        try {
            DecodedValue read = new RawFieldsDecoder(true).read(shape, received);
            return read.value() == null ? read : DecodedValue.validated(shape, read.value());
        } catch (IllegalArgumentException brokenEscapeOrLimit) {
            return DecodedValue.fault(String.valueOf(brokenEscapeOrLimit.getMessage()));
        }
    }

    /** Reads a part of a response, whose constraints are not checked. Throws {@link DecodeException}. */
    public static Object readOrThrow(Shape shape, RawFields received) {
        DecodedValue read = new RawFieldsDecoder(false).read(shape, received);
        if (read.value() == null) {
            throw new DecodeException(
                    read.faults().get(0).path(), read.faults().get(0).message());
        }
        return read.value();
    }

    /** Undoes {@link ValueParts.Value#leavingTrace}: for a required list, one empty piece stands for no items. */
    public static RawFields withoutTrace(Shape shape, RawFields received) {
        RawValue single = received.single();
        boolean isTrace = single != null && shape.bare() instanceof Shape.ListOf && isEmpty(single);
        return isTrace ? new RawFields() : received;
    }

    /** Gives a value that is yet to be validated, or else every fault. */
    private DecodedValue read(Shape shape, RawFields received) {
        if (++steps > MAX_STEPS) {
            throw new IllegalArgumentException("the value is too complex");
        } else if (depth >= MAX_DEPTH) {
            return DecodedValue.fault("nested more than " + MAX_DEPTH + " levels deep");
        }
        depth++;
        DecodedValue decoded = shape.visit(this, received);
        depth--;
        return decoded;
    }

    @Override
    public DecodedValue orNull(Shape.OrNull orNull, RawFields received) {
        RawValue single = received.single();
        if (single != null && isEmpty(single) && !isString(orNull.inner())) {
            return of(Option.empty());
        }
        DecodedValue inner = read(orNull.inner(), received);
        return inner.value() == null ? inner : of(new Some<>(inner.value()));
    }

    @Override
    public DecodedValue union(UnionShape union, RawFields received) {
        UnionDecoder branches = new UnionDecoder(union, this::read, piece -> readPiece(union, piece));
        // A single piece may be wrapped in lists until the depth runs out, so only for it does the depth matter.
        return SharedWork.once(
                new Selection(union, received.single() == null ? 0 : depth),
                received.identity(),
                () -> branches.read(received));
    }

    /** What the place does not take is left to JSON, which knows whether to refuse it now or in validation. */
    @Override
    public DecodedValue placed(Shape.Placed place, RawFields received) {
        Object own = place.declared().isEmpty()
                ? null
                : place.own().visit(this, received).value();
        try {
            return own == null ? leaf(place, received) : of(Json.asShared(place, own));
        } catch (DecodeException e) {
            return DecodedValue.fault(e.reason());
        }
    }

    @Override
    public DecodedValue leaf(Shape shape, RawFields received) {
        RawValue single = received.single();
        if (single != null) {
            return readPiece(shape, single);
        } else if (!shape.accepts(JsonKind.OBJECT) && !shape.accepts(JsonKind.ARRAY)) {
            return DecodedValue.fault("expected a single value");
        }
        boolean isList = !received.isEmpty() && shape.accepts(JsonKind.ARRAY) && received.items() != null;
        Shape freeForm = isList ? new Shape.ListOf(Shape.FreeForm.ANY) : new Shape.MapOf(Shape.FreeForm.ANY);
        DecodedValue tree = read(freeForm, received);
        return tree.value() == null ? tree : DecodedValue.json(shape, Json.write(freeForm, tree.value()));
    }

    private static DecodedValue readPiece(Shape shape, RawValue piece) {
        if (shape == Shape.Scalar.BINARY) {
            return of(piece instanceof RawValue.Part part ? part.content() : Binary.utf8(piece.text()));
        }
        // To OpenAPI, a schema that says base64 and a header that does mean one encoding, and not two.
        String text = piece instanceof RawValue.Part part
                        && part.wasBase64()
                        && shape.core().plain() == Shape.Scalar.BYTES
                ? part.base64()
                : piece.text();
        boolean takesString = shape.accepts(JsonKind.STRING);
        boolean looksLikeJson = !takesString && (text.startsWith("{") || text.startsWith("["));
        if (looksLikeJson || isJsonPart(piece)) {
            DecodedValue json = DecodedValue.json(shape, text.getBytes(StandardCharsets.UTF_8));
            if (json.value() != null || !takesString) {
                return json;
            }
        }
        try {
            return of(PlainText.parse(shape, text));
        } catch (DecodeException e) {
            return new DecodedValue(null, List.of(new Violation(e.path(), e.reason())));
        }
    }

    @Override
    public DecodedValue list(Shape.ListOf list, RawFields received) {
        RawValue single = received.single();
        if (single != null && list.item().bare() != Shape.Scalar.BINARY) {
            if (isEmpty(single) && !isString(list.item())) {
                return of(Trees.scalaList(List.of()));
            } else if (isJsonPart(single) || !list.item().accepts(JsonKind.STRING)) {
                String text = single.text();
                DecodedValue json = text.stripLeading().startsWith("[")
                        ? DecodedValue.json(list, text.getBytes(StandardCharsets.UTF_8))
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
        ListBuffer<Object> values = new ListBuffer<>();
        for (int i = 0; i < items.size(); i++) {
            Shape item = list.itemAt(i);
            // A list inside a list is sent as its JSON.
            RawFields given = !item.accepts(JsonKind.STRING) && items.get(i).single() instanceof RawValue.Text text
                    ? RawFields.of(Delimited.labelled(text))
                    : items.get(i);
            Optional.ofNullable(children.read("[" + i + "]", item, given)).ifPresent(values::addOne);
        }
        return children.result(values::toList);
    }

    @Override
    public DecodedValue map(Shape.MapOf map, RawFields received) {
        if (!received.own().isEmpty()) {
            return readWholeObject(map, received);
        }
        Children children = new Children();
        Object members = children.readMembers(map, received);
        return children.result(() -> members);
    }

    private static DecodedValue readWholeObject(Shape shape, RawFields received) {
        RawValue single = received.single();
        return single != null ? readPiece(shape, single) : DecodedValue.fault("expected an object");
    }

    @Override
    public DecodedValue object(ObjectShape model, RawFields received) {
        if (!received.own().isEmpty()) {
            return readWholeObject(model, received);
        }
        Predicate<String> isDeclared = model::declares;
        Shape.MapOf additional = model.additional();
        Object[] slots = new Object[model.slotCount()];
        Children children = new Children();
        for (int i = 0; i < model.members().size(); i++) {
            Member field = model.members().get(i);
            RawFields member = received.member(field.name(), isDeclared);
            RawFields given = field.isOptional() ? member : withoutTrace(field.shape(), member);
            Object value =
                    member.isEmpty() ? null : children.read(JsonPaths.member(field.name()), field.shape(), given);
            if (member.isEmpty() && !field.isOptional()) {
                children.refuse(field.name(), "the required property is missing");
            }
            slots[i] = field.isOptional() || value == null ? Option.apply(value) : value;
        }
        if (additional != null) {
            slots[slots.length - 1] = children.readMembers(additional, received.without(isDeclared));
        } else if (model.isClosed() && isRequest) {
            received.without(isDeclared)
                    .members()
                    .keySet()
                    .forEach(name -> children.refuse(name, "the property is not allowed"));
        }
        if (model.keepsUnknown()) {
            slots[slots.length - 1] = readUnknown(received.without(isDeclared));
        }
        return children.result(() -> model.constructor().apply(slots));
    }

    /** A file is no property that JSON could hold. */
    private Object readUnknown(RawFields undeclared) {
        RawFields texts = undeclared.without(name -> undeclared.named(name).stream()
                .anyMatch(piece -> piece instanceof RawValue.Part part
                        && part.content().fileName().isPresent()));
        return new Children().readMembers(new Shape.MapOf(Shape.FreeForm.ANY), texts);
    }

    private static DecodedValue of(Object value) {
        return new DecodedValue(value, List.of());
    }

    private static boolean isString(Shape shape) {
        return shape.bare().plain() == Shape.Scalar.STRING;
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
        Object read(String step, Shape shape, RawFields received) {
            DecodedValue child = RawFieldsDecoder.this.read(shape, received);
            Object value = child.value();
            failed |= value == null;
            faults.add(() -> (value == null ? child : DecodedValue.validated(shape, value))
                    .faults().stream()
                            .map(fault ->
                                    new Violation("$" + step + fault.path().substring(1), fault.message()))
                            .toList());
            return value;
        }

        Object readMembers(Shape.MapOf map, RawFields received) {
            MapBuilder<Object> members = new MapBuilder<>();
            received.members().forEach((key, member) -> {
                Object value = read(JsonPaths.member(key), map.valueAt(key), member);
                try {
                    if (value != null) {
                        members.putTrusted(MapKeys.parse(map, key), value);
                    }
                } catch (DecodeFailure badKey) {
                    refuse(key, badKey.toException().reason());
                }
            });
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
