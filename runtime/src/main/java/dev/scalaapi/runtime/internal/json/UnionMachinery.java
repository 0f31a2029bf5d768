package dev.scalaapi.runtime.internal.json;

import com.github.plokhotnyuk.jsoniter_scala.core.JsonReader;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.support.Binding;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes a union, or a family of subtypes. The kind of the value and its discriminator narrow the branches
 * down; if several remain, {@link Trials} picks one.
 */
public abstract class UnionMachinery<A> extends JsonCodec<A> {
    private static final int MOST_LISTED = 12;

    private final @Nullable String discriminator;

    // Made on first use, so that models can refer to each other. A race makes two equal ones.
    private @Nullable UnionLayout layout;

    protected UnionMachinery(@Nullable String discriminator) {
        this.discriminator = discriminator;
    }

    /** The branches, in declared order. In a family, the parent itself is first. */
    protected abstract List<Choice> describe();

    public final List<Choice> choices() {
        return layout().choices;
    }

    /** The branch that a value of this union is of. */
    public final Choice choiceOf(A value) {
        return layout().choiceOf(value);
    }

    public final @Nullable String discriminator() {
        return discriminator;
    }

    private UnionLayout layout() {
        UnionLayout known = layout;
        if (known == null) {
            known = new UnionLayout(describe());
            layout = known;
        }
        return known;
    }

    @Override
    public final A read(JsonInput in) {
        UnionLayout shape = layout();
        JsonKind kind = JsonKind.of(in.peek());
        List<Choice> candidates = kind == JsonKind.OBJECT && discriminator != null
                ? chooseByTag(in, shape, discriminator)
                : shape.accepting(kind);
        if (candidates.isEmpty()) {
            throw new DecodeFailure("expected " + expectedKinds(shape) + ", got " + kind.words());
        }
        return Casts.value(
                candidates.size() == 1
                        ? readBranch(candidates.get(0), in)
                        : in.trials().readBest(this, candidates, in));
    }

    final Object readBranch(Choice choice, JsonInput in) {
        JsonCodec<Object> codec = choice.heldCodec();
        return choice.wrap()
                .apply(
                        !choice.tags().isEmpty() && ConstrainedCodec.bare(codec) instanceof ObjectMachinery<?> object
                                ? object.read(in, discriminator)
                                : codec.read(in));
    }

    /** Looks ahead for the discriminator, wherever in the object it stands. */
    private static List<Choice> chooseByTag(JsonInput in, UnionLayout shape, String name) {
        JsonReader reader = in.reader;
        reader.setMark();
        int index =
                seekTag(in, name) && in.peek() == '"' ? shape.tagTable.find(reader, reader.readStringAsCharBuf()) : -1;
        reader.rollbackToMark();
        if (index >= 0) {
            return shape.byTag.get(index);
        }
        reader.setMark();
        String tag = seekTag(in, name) ? readTag(in) : null;
        reader.rollbackToMark();
        if (tag == null) {
            boolean family = !shape.choices.get(0).wrapped();
            return family ? shape.choices.subList(0, 1) : shape.accepting(JsonKind.OBJECT);
        } else if (shape.tags.contains(tag)) {
            return shape.byTag.get(shape.tags.indexOf(tag));
        } else if (!shape.untagged.isEmpty()) {
            return shape.untagged;
        } else if (shape.fallback != null) {
            in.lost++;
            return List.of(shape.fallback);
        }
        throw new DecodeFailure(unknownTag(shape, tag)).under(name);
    }

    private static boolean seekTag(JsonInput in, String name) {
        in.reader.nextToken();
        return in.peek() != '}' && in.reader.skipToKey(name);
    }

    private static @Nullable String readTag(JsonInput in) {
        if (in.takeNull()) {
            return null;
        }
        return in.peek() == '"'
                ? in.reader.readString(null)
                : new String(in.reader.readRawValAsBytes(), StandardCharsets.UTF_8).strip();
    }

    private static String unknownTag(UnionLayout shape, String tag) {
        return "expected one of "
                + shape.tags.stream().limit(MOST_LISTED).map(JsonPaths::quote).collect(Collectors.joining(", "))
                + (shape.tags.size() > MOST_LISTED ? ", ..." : "") + ", got " + JsonPaths.quote(tag);
    }

    private static String expectedKinds(UnionLayout shape) {
        return Stream.of(JsonKind.values())
                .filter(kind -> !shape.accepting(kind).isEmpty())
                .map(JsonKind::words)
                .collect(Collectors.joining(" or "));
    }

    @Override
    public final void write(A value, JsonOutput out) {
        Choice choice = layout().choiceOf(value);
        JsonCodec<Object> codec = ConstrainedCodec.bare(choice.heldCodec());
        if (discriminator != null
                && choice.wrapped()
                && !choice.tags().isEmpty()
                && codec instanceof ObjectMachinery<Object> object
                && object.indexOf(discriminator) < 0) {
            out.writer.writeObjectStart();
            out.writer.writeKey(discriminator);
            out.writer.writeVal(choice.tags().get(0));
            object.writeMembers(choice.unwrap(value), out, discriminator);
            out.writer.writeObjectEnd();
        } else {
            codec.write(choice.unwrap(value), out);
        }
    }

    @Override
    public final void validate(A value, Validation validation) {
        Choice choice = layout().choiceOf(value);
        if (choice.fallback() && choice.wrapped()) {
            validation.report("the value is none of the choices that the spec lists");
        } else if (choice.codec() != null) {
            choice.codec().validate(choice.unwrap(value), validation);
        }
    }

    @Override
    public final boolean accepts(JsonKind kind) {
        return !layout().accepting(kind).isEmpty();
    }

    @Override
    public final Rank rank() {
        return Rank.SPECIFIC;
    }

    @Override
    public final Object toJava(A value) {
        return Binding.facadeOf(value);
    }

    @Override
    public final A fromJava(Object value) {
        return Casts.value(Binding.scalaValueOf(value));
    }
}
