package dev.scalaapi.runtime.internal.http.values;

import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.shape.UnionShape.UnionBranch;
import dev.scalaapi.runtime.internal.text.JsonPaths;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Picks the branch of a union for pieces of text: by its discriminator, or else the valid one that drops the least. */
final class UnionDecoder {
    private final UnionShape union;
    private final BiFunction<Shape, RawFields, DecodedValue> readBranch;
    private final Function<RawValue, DecodedValue> readWhole;

    /** {@code readWhole} reads one piece as the JSON or plain text of the union. */
    UnionDecoder(
            UnionShape union,
            BiFunction<Shape, RawFields, DecodedValue> readBranch,
            Function<RawValue, DecodedValue> readWhole) {
        this.union = union;
        this.readBranch = readBranch;
        this.readWhole = readWhole;
    }

    DecodedValue read(RawFields received) {
        List<UnionBranch> branches = union.listed();
        RawValue single = received.single();
        if (single == null) {
            return readTagged(branches, received);
        }
        List<UnionBranch> files =
                branches.stream().filter(UnionDecoder::holdsFiles).toList();
        boolean isFile = single instanceof RawValue.Part part
                && part.content().fileName().isPresent()
                && !part.type().isJson();
        if (isFile && !files.isEmpty()) {
            return best(files, received);
        }
        DecodedValue whole = readWhole.apply(single);
        DecodedValue best = whole.value() == null ? best(branches, received) : whole;
        return best.value() == null ? whole : best;
    }

    private DecodedValue readTagged(List<UnionBranch> branches, RawFields received) {
        String name = union.discriminator();
        List<RawValue> tags = name == null ? List.of() : received.named(name);
        if (name == null || tags.isEmpty()) {
            return name != null && union.forTag(null).isEmpty() && union.accepts(JsonKind.OBJECT)
                    ? new DecodedValue(
                            null,
                            List.of(new Violation("$" + JsonPaths.member(name), "the required property is missing")))
                    : best(branches, received);
        }
        String tag = tags.get(0).text();
        List<UnionBranch> named = union.forTags(property -> received.named(property).stream()
                .findFirst()
                .map(RawValue::text)
                .orElse(null));
        if (named.isEmpty()) {
            String unknown = "none of the choices is called " + JsonPaths.quote(tag);
            return new DecodedValue(null, List.of(new Violation("$" + JsonPaths.member(name), unknown)));
        }
        return named.size() == 1 ? attempt(named.get(0), received) : best(named, received);
    }

    private DecodedValue best(List<UnionBranch> branches, RawFields received) {
        DecodedValue best = DecodedValue.fault(UnionShape.NONE_LISTED);
        long lowest = Long.MAX_VALUE;
        for (UnionBranch branch : branches) {
            DecodedValue attempt = attempt(branch, received);
            if (attempt.value() != null) {
                long cost = (attempt.isValid() ? 0L : Integer.MAX_VALUE) + dropped(branch, received);
                if (cost < lowest) {
                    lowest = cost;
                    best = attempt;
                }
            }
        }
        return best;
    }

    private DecodedValue attempt(UnionBranch branch, RawFields received) {
        ObjectShape model = branch.object();
        String name = union.discriminator();
        boolean carriesTag = name != null && !branch.tags().isEmpty() && model != null && !model.declares(name);
        DecodedValue held =
                readBranch.apply(branch.held(), carriesTag ? received.without(key -> key.equals(name)) : received);
        return held.value() == null
                ? held
                : DecodedValue.validated(union, branch.wrap().apply(held.value()));
    }

    private static int dropped(UnionBranch branch, RawFields received) {
        ObjectShape model = branch.object();
        return model != null && model.additional() == null
                ? received.without(model::declares).members().size()
                : 0;
    }

    private static boolean holdsFiles(UnionBranch branch) {
        Shape shape = branch.held().bare();
        Shape item = shape instanceof Shape.ListOf list ? list.item() : shape;
        return item.bare() == Shape.Scalar.BINARY;
    }
}
