package dev.scalaapi.runtime.internal.json;

import com.github.plokhotnyuk.jsoniter_scala.core.JsonReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes a union, or a family of subtypes. The kind of the value and its discriminator narrow the branches
 * down; if several remain, {@link Trials} picks one.
 */
public abstract class UnionMachinery<A> extends FacadedCodec<A> {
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
        Arm[] candidates;
        if (first == '{' && discriminator != null) {
            JsonReader reader = in.reader;
            reader.setMark();
            int place = seekTag(in, discriminator);
            int index = place >= 0 && in.peek() == '"' ? shape.tagTable.find(reader, reader.readStringAsCharBuf()) : -1;
            if (place == 0 && index >= 0 && shape.leading[index] != null) {
                return Casts.value(shape.byTag[index][0].read(in, shape.leading[index]));
            }
            reader.rollbackToMark();
            candidates = index >= 0 ? shape.byTag[index] : chooseByUnusualTag(in, shape, discriminator);
        } else {
            candidates = shape.accepting(JsonKind.of(first));
        }
        if (candidates.length == 0) {
            throw JsonInput.mismatch(expectedKinds(shape), first);
        }
        return Casts.value(
                candidates.length == 1
                        ? candidates[0].read(in, null)
                        : in.trials().readBest(this, candidates, in));
    }

    /** The discriminator is missing, unknown, or no string. */
    private static Arm[] chooseByUnusualTag(JsonInput in, UnionLayout shape, String name) {
        in.reader.setMark();
        String tag = seekTag(in, name) >= 0 ? readTag(in) : null;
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

    /** Goes to the discriminator's value, wherever it stands; gives the number of members before it, or -1. */
    private static int seekTag(JsonInput in, String name) {
        JsonReader reader = in.reader;
        reader.nextToken();
        boolean more = in.peek() != '}';
        for (int place = 0; more; place++) {
            if (reader.isCharBufEqualsTo(reader.readKeyAsCharBuf(), name)) {
                return place;
            }
            reader.skip();
            more = reader.isNextToken((byte) ',');
        }
        return -1;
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
}
