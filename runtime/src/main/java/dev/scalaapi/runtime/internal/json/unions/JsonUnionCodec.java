package dev.scalaapi.runtime.internal.json.unions;

import com.github.plokhotnyuk.jsoniter_scala.core.JsonReader;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.json.Casts;
import dev.scalaapi.runtime.internal.json.ChosenBranches;
import dev.scalaapi.runtime.internal.json.DecodeFailure;
import dev.scalaapi.runtime.internal.json.FacadedCodec;
import dev.scalaapi.runtime.internal.json.JsonInput;
import dev.scalaapi.runtime.internal.json.JsonKind;
import dev.scalaapi.runtime.internal.json.JsonOutput;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.validation.JsonPaths;
import dev.scalaapi.runtime.internal.validation.Validation;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.json4s.JObject;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes a union, or a family of subtypes. The kind of the value and its discriminator narrow the branches
 * down; if several remain, {@link UnionBranchSelector} picks one.
 */
public abstract class JsonUnionCodec<A> extends FacadedCodec<A> {
    static final String NONE_LISTED = "the value is none of the choices that the spec lists";

    private static final int MOST_LISTED = 12;

    private final @Nullable String discriminator;

    // Made on first use, so that models can refer to each other. A race makes two equal ones.
    private @Nullable UnionLayout layout;

    protected JsonUnionCodec(@Nullable String discriminator) {
        this.discriminator = discriminator;
    }

    /** The branches, in declared order. In a family, the parent itself is first. */
    protected abstract List<UnionBranch> describe();

    public final List<UnionBranch> choices() {
        return layout().choices;
    }

    /** For generated code: the codec of what the branch at this index holds. */
    public final JsonCodec<Object> heldBy(int index) {
        return Objects.requireNonNull(choices().get(index).codec());
    }

    /** The branch that a value of this union is of. */
    public final UnionBranch choiceOf(A value) {
        return layout().armOf(value).choice;
    }

    public final @Nullable String discriminator() {
        return discriminator;
    }

    /** The case that holds free-form JSON, if the union has one. */
    public final @Nullable UnionBranch remainder() {
        return layout().remainder;
    }

    final @Nullable UnionBranch several() {
        return layout().several;
    }

    /** The value itself, or the values that it is made of if it fits several branches. */
    public final List<A> partsOf(A value) {
        UnionBranch choice = choiceOf(value);
        if (choice.role() != UnionBranch.Role.SEVERAL) {
            return List.of(value);
        }
        List<A> parts = new ArrayList<>();
        Trees.each(Casts.<scala.collection.immutable.List<A>>value(choice.unwrap(value)))
                .forEach(part -> parts.addAll(partsOf(part)));
        return parts;
    }

    /** The listed branches that the value's kind and discriminator leave, in order of preference. */
    public final List<UnionBranch> candidatesFor(JValue value) {
        PreparedBranch[] arms = layout().accepting(Trees.kindOf(value));
        if (discriminator != null && value instanceof JObject object) {
            JValue tag = Trees.members(object).get(discriminator);
            arms = layout().forTag(tag == null ? null : Trees.textOf(tag));
        }
        return Stream.of(arms).map(branch -> branch.choice).toList();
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
        if (in.chosenBranches != null) {
            int chosen = in.chosenBranches.next(in);
            return chosen == ChosenBranches.OPEN
                    ? ChosenBranches.without(in, () -> read(in))
                    : Casts.value(shape.arms[chosen].read(in, null));
        }
        byte first = in.peek();
        PreparedBranch[] candidates;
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
                        : UnionBranchSelector.of(in).readBest(this, candidates, in));
    }

    /** The discriminator is missing, unknown, or no string. */
    private static PreparedBranch[] chooseByUnusualTag(JsonInput in, UnionLayout shape, String name) {
        in.reader.setMark();
        String tag = seekTag(in, name) >= 0 ? readTag(in) : null;
        in.reader.rollbackToMark();
        PreparedBranch[] chosen = shape.forTag(tag);
        if (tag == null || chosen.length > 0) {
            return chosen;
        } else if (shape.fallback != null) {
            in.lost++;
            in.unrecognized++;
            return new PreparedBranch[] {shape.fallback};
        }
        throw new DecodeFailure(DecodeFailure.Kind.UNLISTED, unknownTag(shape, tag)).under(name);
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
        UnionBranch choice = layout().armOf(value).choice;
        if (!choice.isListed() && choice.role() != UnionBranch.Role.SEVERAL) {
            validation.report(NONE_LISTED);
        } else if (choice.codec() != null) {
            choice.codec().validate(choice.unwrap(value), validation);
        }
    }

    @Override
    public final boolean accepts(JsonKind kind) {
        return layout().accepting(kind).length > 0;
    }
}
