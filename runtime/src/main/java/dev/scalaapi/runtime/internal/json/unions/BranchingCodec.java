package dev.scalaapi.runtime.internal.json.unions;

import com.github.plokhotnyuk.jsoniter_scala.core.JsonReader;
import dev.scalaapi.runtime.internal.json.io.CodecLookup;
import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.JsonOutput;
import dev.scalaapi.runtime.internal.json.io.KeyTable;
import dev.scalaapi.runtime.internal.json.io.ValueCodec;
import dev.scalaapi.runtime.internal.json.objects.LeadingTag;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.shape.UnionShape.UnionBranch;
import dev.scalaapi.runtime.internal.text.JsonPaths;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes a union, or a family of subtypes. The kind of the value and its discriminator narrow the branches
 * down; if several remain, {@link UnionBranchSelector} picks one.
 */
public final class BranchingCodec extends ValueCodec<Object> {
    private static final int MOST_LISTED = 12;

    private final UnionShape shape;
    private final CodecLookup codecs;
    // Made on first use, so that models can refer to each other. A race makes two equal ones.
    private @Nullable Layout layout;

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and too hot to copy.
    private record Layout(PreparedBranch[] branches, KeyTable tags, Tagged[] byTag) {}

    /** The branches for one value of the discriminator. {@code leading} is set if there is one, which can read on. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and too hot to copy.
    private record Tagged(
            PreparedBranch[] branches, @Nullable LeadingTag leading) {}

    public BranchingCodec(UnionShape shape, CodecLookup codecs) {
        this.shape = shape;
        this.codecs = codecs;
    }

    private Layout layout() {
        Layout known = layout;
        if (known == null) {
            PreparedBranch[] all = shape.branches().stream()
                    .map(branch -> new PreparedBranch(shape, branch, codecs))
                    .toArray(PreparedBranch[]::new);
            List<String> tags = List.copyOf(shape.tags());
            known = new Layout(
                    all,
                    new KeyTable(tags),
                    tags.stream().map(tag -> tagged(all, tag)).toArray(Tagged[]::new));
            layout = known;
        }
        return known;
    }

    private Tagged tagged(PreparedBranch[] all, String tag) {
        List<UnionBranch> named = shape.forTag(tag);
        ObjectShape only = named.size() == 1 ? named.get(0).object() : null;
        String name = shape.discriminator();
        return new Tagged(prepared(all, named), only == null || name == null ? null : LeadingTag.of(only, name, tag));
    }

    private PreparedBranch[] prepared(PreparedBranch[] all, List<UnionBranch> some) {
        PreparedBranch[] chosen = new PreparedBranch[some.size()];
        for (int i = 0; i < chosen.length; i++) {
            chosen[i] = all[shape.indexOf(some.get(i).type())];
        }
        return chosen;
    }

    @Override
    public Object read(JsonInput in) {
        Layout known = layout();
        if (in.hasChosenBranches()) {
            int chosen = in.nextChosenBranch();
            return chosen == JsonInput.OPEN_CHOICE
                    ? in.withoutChosenBranches(() -> read(in))
                    : known.branches[chosen].read(in, null);
        }
        byte first = in.peek();
        String discriminator = shape.discriminator();
        PreparedBranch[] candidates;
        if (first == '{' && discriminator != null) {
            JsonReader reader = in.reader;
            reader.setMark();
            int place = seekTag(in, discriminator);
            int index = place >= 0 && in.peek() == '"' ? known.tags.find(reader, reader.readStringAsCharBuf()) : -1;
            Tagged tagged = index < 0 ? null : known.byTag[index];
            if (place == 0 && tagged != null && tagged.leading != null) {
                return tagged.branches[0].read(in, tagged.leading);
            }
            reader.rollbackToMark();
            candidates = tagged != null && tagged.branches.length == 1
                    ? tagged.branches
                    : prepared(known.branches, chooseByUnusualTag(in, discriminator));
        } else {
            candidates = prepared(known.branches, shape.accepting(JsonInput.kindOf(first)));
        }
        if (candidates.length == 0) {
            throw JsonInput.mismatch(expectedKinds(), first);
        }
        return candidates.length == 1
                ? candidates[0].read(in, null)
                : UnionBranchSelector.of(in, codecs).readBest(shape, candidates, in);
    }

    /** The discriminator is missing, unknown, no string, or that of several branches. */
    private List<UnionBranch> chooseByUnusualTag(JsonInput in, String name) {
        String tag = peekTag(in, name);
        List<UnionBranch> chosen = shape.forTags(property -> property.equals(name) ? tag : peekTag(in, property));
        if (!chosen.isEmpty() || (tag == null && !shape.accepts(JsonKind.OBJECT))) {
            return chosen;
        } else if (tag == null) {
            throw new DecodeFailure("the required property is missing").under(name);
        }
        UnionBranch fallback = shape.withRole(UnionShape.Role.FALLBACK);
        if (fallback == null) {
            throw new DecodeFailure(DecodeFailure.Kind.UNLISTED, unknownTag(tag)).under(name);
        }
        in.lost++;
        in.unrecognized++;
        return List.of(fallback);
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

    private static @Nullable String peekTag(JsonInput in, String name) {
        in.reader.setMark();
        String tag = seekTag(in, name) >= 0 ? readTag(in) : null;
        in.reader.rollbackToMark();
        return tag;
    }

    private static @Nullable String readTag(JsonInput in) {
        if (in.takeNull()) {
            return null;
        }
        return in.peek() == '"'
                ? in.reader.readString(null)
                : new String(in.reader.readRawValAsBytes(), StandardCharsets.UTF_8).strip();
    }

    private String unknownTag(String tag) {
        if (shape.tags().contains(tag)) {
            return "the other discriminators name none of the choices for " + JsonPaths.quote(tag);
        }
        return "expected one of "
                + shape.tags().stream().limit(MOST_LISTED).map(JsonPaths::quote).collect(Collectors.joining(", "))
                + (shape.tags().size() > MOST_LISTED ? ", ..." : "") + ", got " + JsonPaths.quote(tag);
    }

    private String expectedKinds() {
        return Stream.of(JsonKind.values())
                .filter(shape::accepts)
                .map(JsonKind::words)
                .collect(Collectors.joining(" or "));
    }

    @Override
    public void write(Object value, JsonOutput out) {
        layout().branches[shape.indexOf(value.getClass())].write(value, out);
    }
}
