package dev.scalaapi.runtime.internal.http;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.json.Choice;
import dev.scalaapi.runtime.internal.json.ConstrainedCodec;
import dev.scalaapi.runtime.internal.json.JsonPaths;
import dev.scalaapi.runtime.internal.json.ListCodec;
import dev.scalaapi.runtime.internal.json.ObjectMachinery;
import dev.scalaapi.runtime.internal.json.Scalars;
import dev.scalaapi.runtime.internal.json.UnionMachinery;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Picks the branch of a union for pieces of text: by its discriminator, or else the valid one that drops the least. */
final class UnionDecoder {
    private final ReceivedDecoder decoder;
    private final UnionMachinery<Object> union;

    UnionDecoder(ReceivedDecoder decoder, UnionMachinery<Object> union) {
        this.decoder = decoder;
        this.union = union;
    }

    Decoded read(Received received) {
        List<Choice> choices = union.choices().stream()
                .filter(choice -> !(choice.fallback() && choice.wrapped()))
                .sorted(Comparator.comparing(choice -> codecOf(choice).rank()))
                .toList();
        Piece single = received.single();
        if (single == null) {
            return readTagged(choices, received);
        }
        List<Choice> files = choices.stream().filter(UnionDecoder::holdsFiles).toList();
        boolean isFile = single instanceof Piece.Part part
                && part.content().fileName().isPresent()
                && !part.type().isJson();
        if (isFile && !files.isEmpty()) {
            return best(files, received);
        }
        Decoded whole = ReceivedDecoder.readPiece(union, single);
        Decoded branch = whole.value() == null ? best(choices, received) : whole;
        return branch.value() == null ? whole : branch;
    }

    private Decoded readTagged(List<Choice> choices, Received received) {
        String name = union.discriminator();
        List<Piece> tags = name == null ? List.of() : received.named(name);
        if (name == null || tags.isEmpty()) {
            return best(choices, received);
        }
        String tag = tags.get(0).text();
        for (Choice choice : choices) {
            if (choice.tags().contains(tag)) {
                boolean keepsTag = !(codecOf(choice) instanceof ObjectMachinery<?> model) || model.indexOf(name) >= 0;
                return attempt(choice, keepsTag ? received : received.without(name::equals));
            }
        }
        List<Choice> untagged = choices.stream()
                .filter(choice -> choice.tags().isEmpty() && choice.wrapped())
                .toList();
        String unknown = "none of the choices is called " + JsonPaths.quote(tag);
        return untagged.isEmpty()
                ? new Decoded(null, List.of(new Violation("$" + JsonPaths.member(name), unknown)))
                : best(untagged, received);
    }

    private Decoded best(List<Choice> choices, Received received) {
        Decoded best = Decoded.fault("the value is none of the choices that the spec lists");
        long lowest = Long.MAX_VALUE;
        for (Choice choice : choices) {
            Decoded attempt = attempt(choice, received);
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

    private Decoded attempt(Choice choice, Received received) {
        Decoded held = decoder.read(codecOf(choice), received);
        return held.value() == null
                ? held
                : Decoded.validated(union, choice.wrap().apply(held.value()));
    }

    private static int dropped(Choice choice, Received received) {
        return codecOf(choice) instanceof ObjectMachinery<?> model && model.additional() == null
                ? received.without(name -> model.indexOf(name) >= 0).members().size()
                : 0;
    }

    private static boolean holdsFiles(Choice choice) {
        JsonCodec<?> codec = codecOf(choice);
        JsonCodec<?> item = codec instanceof ListCodec<?> list ? list.item() : codec;
        return ConstrainedCodec.bare(item).equals(Scalars.BINARY);
    }

    private static JsonCodec<?> codecOf(Choice choice) {
        return ConstrainedCodec.bare(Objects.requireNonNull(choice.codec()));
    }
}
