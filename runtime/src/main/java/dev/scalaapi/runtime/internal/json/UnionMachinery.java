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
        return layout().armOf(value).choice;
    }

    public final @Nullable String discriminator() {
        return discriminator;
    }

    private UnionLayout layout() {
        UnionLayout known = layout;
        if (known == null) {
            known = new UnionLayout(describe(), discriminator);
            layout = known;
        }
        return known;
    }

    @Override
    public final A read(JsonInput in) {
        UnionLayout shape = layout();
        byte first = in.peek();
        Arm[] candidates = first == '{' && discriminator != null
                ? chooseByTag(in, shape, discriminator)
                : shape.accepting(JsonKind.of(first));
        if (candidates.length == 0) {
            throw JsonInput.mismatch(expectedKinds(shape), first);
        }
        return Casts.value(
                candidates.length == 1 ? candidates[0].read(in) : in.trials().readBest(this, candidates, in));
    }

    /** Looks ahead for the discriminator, wherever in the object it stands. */
    private static Arm[] chooseByTag(JsonInput in, UnionLayout shape, String name) {
        JsonReader reader = in.reader;
        reader.setMark();
        int index =
                seekTag(in, name) && in.peek() == '"' ? shape.tagTable.find(reader, reader.readStringAsCharBuf()) : -1;
        reader.rollbackToMark();
        return index >= 0 ? shape.byTag[index] : chooseByUnusualTag(in, shape, name);
    }

    /** The discriminator is missing, unknown, or no string. */
    private static Arm[] chooseByUnusualTag(JsonInput in, UnionLayout shape, String name) {
        in.reader.setMark();
        String tag = seekTag(in, name) ? readTag(in) : null;
        in.reader.rollbackToMark();
        if (tag == null) {
            boolean family = !shape.choices.get(0).wrapped();
            return family ? new Arm[] {shape.arms[0]} : shape.accepting(JsonKind.OBJECT);
        } else if (shape.tags.contains(tag)) {
            return shape.byTag[shape.tags.indexOf(tag)];
        } else if (shape.untagged.length > 0) {
            return shape.untagged;
        } else if (shape.fallback != null) {
            in.lost++;
            return new Arm[] {shape.fallback};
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
                .filter(kind -> shape.accepting(kind).length > 0)
                .map(JsonKind::words)
                .collect(Collectors.joining(" or "));
    }

    @Override
    public final void write(A value, JsonOutput out) {
        layout().armOf(value).write(value, out);
    }

    @Override
    public final void validate(A value, Validation validation) {
        Choice choice = layout().armOf(value).choice;
        if (choice.fallback() && choice.wrapped()) {
            validation.report("the value is none of the choices that the spec lists");
        } else if (choice.codec() != null) {
            choice.codec().validate(choice.unwrap(value), validation);
        }
    }

    @Override
    public final boolean accepts(JsonKind kind) {
        return layout().accepting(kind).length > 0;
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
