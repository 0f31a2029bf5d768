package dev.scalaapi.runtime.internal.http.values;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.json.collections.ListCodec;
import dev.scalaapi.runtime.internal.json.objects.JsonObjectCodec;
import dev.scalaapi.runtime.internal.json.rules.ConstrainedCodec;
import dev.scalaapi.runtime.internal.json.scalars.ScalarCodecs;
import dev.scalaapi.runtime.internal.json.unions.JsonUnionCodec;
import dev.scalaapi.runtime.internal.json.unions.UnionBranch;
import dev.scalaapi.runtime.internal.validation.JsonPaths;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Picks the branch of a union for pieces of text: by its discriminator, or else the valid one that drops the least. */
final class UnionDecoder {
    private final RawFieldsDecoder decoder;
    private final JsonUnionCodec<Object> union;

    UnionDecoder(RawFieldsDecoder decoder, JsonUnionCodec<Object> union) {
        this.decoder = decoder;
        this.union = union;
    }

    DecodedValue read(RawFields received) {
        List<UnionBranch> choices = union.choices().stream()
                .filter(UnionBranch::isListed)
                .sorted(Comparator.comparing(choice -> codecOf(choice).rank()))
                .toList();
        RawValue single = received.single();
        if (single == null) {
            return readTagged(choices, received);
        }
        List<UnionBranch> files =
                choices.stream().filter(UnionDecoder::holdsFiles).toList();
        boolean isFile = single instanceof RawValue.Part part
                && part.content().fileName().isPresent()
                && !part.type().isJson();
        if (isFile && !files.isEmpty()) {
            return best(files, received);
        }
        DecodedValue whole = RawFieldsDecoder.readPiece(union, single);
        DecodedValue branch = whole.value() == null ? best(choices, received) : whole;
        return branch.value() == null ? whole : branch;
    }

    private DecodedValue readTagged(List<UnionBranch> choices, RawFields received) {
        String name = union.discriminator();
        List<RawValue> tags = name == null ? List.of() : received.named(name);
        if (name == null || tags.isEmpty()) {
            return best(choices, received);
        }
        String tag = tags.get(0).text();
        for (UnionBranch choice : choices) {
            if (choice.tags().contains(tag)) {
                boolean keepsTag = !(codecOf(choice) instanceof JsonObjectCodec<?> model) || model.indexOf(name) >= 0;
                return attempt(choice, keepsTag ? received : received.without(name::equals));
            }
        }
        List<UnionBranch> untagged = choices.stream()
                .filter(choice -> choice.tags().isEmpty() && choice.wrapped())
                .toList();
        String unknown = "none of the choices is called " + JsonPaths.quote(tag);
        return untagged.isEmpty()
                ? new DecodedValue(null, List.of(new Violation("$" + JsonPaths.member(name), unknown)))
                : best(untagged, received);
    }

    private DecodedValue best(List<UnionBranch> choices, RawFields received) {
        DecodedValue best = DecodedValue.fault("the value is none of the choices that the spec lists");
        long lowest = Long.MAX_VALUE;
        for (UnionBranch choice : choices) {
            DecodedValue attempt = attempt(choice, received);
            if (attempt.value() != null) {
                long cost = (attempt.isValid() ? 0L : Integer.MAX_VALUE) + dropped(choice, received);
                if (cost < lowest) {
                    lowest = cost;
                    best = attempt;
                }
            }
        }
        return best;
    }

    private DecodedValue attempt(UnionBranch choice, RawFields received) {
        DecodedValue held = decoder.read(codecOf(choice), received);
        return held.value() == null
                ? held
                : DecodedValue.validated(union, choice.wrap().apply(held.value()));
    }

    private static int dropped(UnionBranch choice, RawFields received) {
        return codecOf(choice) instanceof JsonObjectCodec<?> model && model.additional() == null
                ? received.without(name -> model.indexOf(name) >= 0).members().size()
                : 0;
    }

    private static boolean holdsFiles(UnionBranch choice) {
        JsonCodec<?> codec = codecOf(choice);
        JsonCodec<?> item = codec instanceof ListCodec<?> list ? list.item() : codec;
        return ConstrainedCodec.bare(item).equals(ScalarCodecs.BINARY);
    }

    private static JsonCodec<?> codecOf(UnionBranch choice) {
        return ConstrainedCodec.bare(Objects.requireNonNull(choice.codec()));
    }
}
