package dev.scalaapi.runtime.internal.http;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.json.ConstrainedCodec;
import dev.scalaapi.runtime.internal.json.JsonKind;
import dev.scalaapi.runtime.internal.json.ObjectMachinery;
import dev.scalaapi.runtime.internal.json.OrNullCodec;
import dev.scalaapi.runtime.internal.json.TreeCodec;
import dev.scalaapi.runtime.internal.json.UnionMachinery;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Field;
import dev.scalaapi.runtime.support.Style;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Reads one parameter or form field in its style. */
public final class StyleParser {
    private final Argument argument;
    private final JsonCodec<Object> codec;
    private final Set<String> declared;
    private final Set<String> spreadFields;
    private final boolean takesScalar;
    private final boolean takesList;
    private final boolean takesObject;
    private final boolean isJson;

    /**
     * An exploded object leaves alone what belongs to others in its place.
     *
     * @param declared the names of the parameters there
     * @param spreadFields the {@link #spreadFieldsOf} of them all
     */
    public StyleParser(Argument argument, Set<String> declared, Set<String> spreadFields) {
        this.spreadFields = spreadFields;
        this.argument = argument;
        this.codec = argument.codec();
        this.declared = declared;
        takesScalar =
                codec.accepts(JsonKind.STRING) || codec.accepts(JsonKind.NUMBER) || codec.accepts(JsonKind.BOOLEAN);
        // Free-form JSON takes anything, so text with a comma in it had better stay text.
        boolean splits = argument.mediaType() == null && !withoutWrappers(codec).equals(TreeCodec.ANY);
        takesList = splits && codec.accepts(JsonKind.ARRAY);
        takesObject = splits && codec.accepts(JsonKind.OBJECT);
        isJson = argument.mediaType() != null
                && MediaType.parse(argument.mediaType()).isJson();
    }

    /** The properties of a model that stand as parameters of their own. */
    public static List<String> spreadFieldsOf(Argument argument) {
        boolean spreads = argument.explode() && argument.style() != Style.DEEP_OBJECT && argument.mediaType() == null;
        return spreads && withoutWrappers(argument.codec()) instanceof ObjectMachinery<?> model
                ? model.fields().stream().map(Field::name).toList()
                : List.of();
    }

    /** From its part of the path, still escaped. */
    public Decoded fromPath(String raw) {
        Style style = argument.style();
        if (style != Style.MATRIX && style != Style.LABEL) {
            return fromText(new Piece.Text(raw, Piece.Escaping.PERCENT));
        } else if (!raw.startsWith(style == Style.MATRIX ? ";" : ".")) {
            return Decoded.fault("expected a value in the " + style.name().toLowerCase(Locale.ROOT) + " style");
        }
        return style == Style.LABEL
                ? fromText(new Piece.Text(raw.substring(1), Piece.Escaping.PERCENT))
                : fromPairs(Received.pairs(raw, ';', Piece.Escaping.PERCENT));
    }

    /** From the lines of its header. */
    public Decoded fromHeader(List<String> lines) {
        if (lines.isEmpty()) {
            return Decoded.ABSENT;
        }
        String text = lines.size() == 1 ? lines.get(0) : String.join(", ", lines);
        Decoded decoded = fromText(new Piece.Text(text, Piece.Escaping.NONE));
        if (decoded.value() != null) {
            return decoded;
        }
        return HttpDates.asDateTime(text)
                .map(time -> Decoded.text(codec, time))
                .filter(asTime -> asTime.value() != null)
                .orElse(decoded);
    }

    /** From a whole query, form or set of cookies. */
    public Decoded fromPairs(Received pairs) {
        Received mine = mineOf(pairs);
        if (!mine.isEmpty()) {
            return fromMine(mine);
        }
        // An object without properties leaves no trace in a request.
        boolean demanded = argument.isRequired() || argument.isNeededInBody();
        Decoded empty = demanded && takesObject && !takesList && argument.explode()
                ? ReceivedDecoder.decode(codec, mine)
                : Decoded.ABSENT;
        return empty.isValid() ? empty : Decoded.ABSENT;
    }

    /** From a multipart body, in which even an empty object has its part. */
    public Decoded fromParts(Received parts) {
        Received mine = mineOf(parts);
        return mine.isEmpty() ? Decoded.ABSENT : fromMine(mine);
    }

    private Received mineOf(Received pairs) {
        Received mine = pairs.member(argument.name(), declared::contains);
        boolean spreads = takesObject && argument.explode() && argument.style() != Style.DEEP_OBJECT;
        if (spreads && (mine.isEmpty() || hasOwnNameAsField())) {
            mine = pairs.without(name -> declared.contains(name) && !name.equals(argument.name()))
                    .only(name -> mayHold(codec, name));
        }
        return mine;
    }

    private Decoded fromMine(Received mine) {
        Piece single = mine.single();
        boolean joined = !argument.explode() && argument.style() != Style.DEEP_OBJECT;
        if (single != null && (joined || (isJson && single instanceof Piece.Text))) {
            return fromText(single);
        }
        return ReceivedDecoder.decode(
                codec, Styles.mustLeaveTrace(argument) ? ReceivedDecoder.withoutTrace(codec, mine) : mine);
    }

    private Decoded fromText(Piece piece) {
        try {
            if (piece instanceof Piece.Part part && part.content().fileName().isPresent()) {
                return ReceivedDecoder.decode(codec, Received.of(piece));
            } else if (isJson) {
                return Decoded.json(codec, piece.text().getBytes(StandardCharsets.UTF_8));
            } else if (!takesList && !takesObject) {
                return ReceivedDecoder.decode(codec, Received.of(piece));
            }
            Piece.Text plain = new Piece.Text(piece.text(), Piece.Escaping.NONE);
            // A comma inside an item is escaped. The other delimiters are escaped themselves.
            boolean splitsRaw = delimiter() == ',' || delimiter() == '.';
            Decoded decoded = fromItems(split(splitsRaw && piece instanceof Piece.Text text ? text : plain));
            if (decoded.isValid()) {
                return decoded;
            }
            // Many clients escape the commas between items too, and some send JSON.
            return Stream.of(fromItems(split(plain)), ReceivedDecoder.decode(codec, Received.of(piece)))
                    .filter(Decoded::isValid)
                    .findFirst()
                    .orElse(decoded);
        } catch (IllegalArgumentException brokenEscape) {
            return Decoded.fault(String.valueOf(brokenEscape.getMessage()));
        }
    }

    private Decoded fromItems(List<Piece.Text> items) {
        Received received = new Received();
        if (takesScalar && items.size() <= 1) {
            received.add(null, items.isEmpty() ? new Piece.Text("", Piece.Escaping.NONE) : items.get(0));
        } else if (takesList) {
            items.forEach(item -> received.add(null, item));
        } else if (argument.explode()) {
            for (Piece.Text item : items) {
                String[] pair = item.raw().split("=", 2);
                if (pair.length < 2) {
                    return Decoded.fault("expected name=value pairs");
                }
                received.add(item.escaping().undo(pair[0]), new Piece.Text(pair[1], item.escaping()));
            }
        } else if (items.size() % 2 != 0) {
            return Decoded.fault("expected names and values in turn");
        } else {
            for (int i = 0; i < items.size(); i += 2) {
                received.add(items.get(i).text(), items.get(i + 1));
            }
        }
        return ReceivedDecoder.decode(codec, received);
    }

    private List<Piece.Text> split(Piece.Text text) {
        List<Piece.Text> items = new ArrayList<>();
        String raw = text.raw();
        int start = 0;
        while (!raw.isEmpty() && start <= raw.length()) {
            if (items.size() == Received.MAX_PIECES) {
                throw new IllegalArgumentException("more than " + Received.MAX_PIECES + " items");
            }
            int found = raw.indexOf(delimiter(), start);
            int end = found < 0 ? raw.length() : found;
            String item = raw.substring(start, end);
            items.add(new Piece.Text(argument.in() == Argument.In.HEADER ? item.strip() : item, text.escaping()));
            start = end + 1;
        }
        return items;
    }

    private char delimiter() {
        return switch (argument.style()) {
            case SPACE_DELIMITED -> ' ';
            case PIPE_DELIMITED -> '|';
            case TAB_DELIMITED -> '\t';
            case LABEL -> argument.explode() ? '.' : ',';
            default -> ',';
        };
    }

    private boolean hasOwnNameAsField() {
        return withoutWrappers(codec) instanceof ObjectMachinery<?> model && model.indexOf(argument.name()) >= 0;
    }

    private boolean mayHold(JsonCodec<?> codec, String name) {
        JsonCodec<?> bare = withoutWrappers(codec);
        if (bare instanceof ObjectMachinery<?> model) {
            return model.indexOf(name) >= 0 || (model.additional() != null && !spreadFields.contains(name));
        } else if (bare instanceof UnionMachinery<?> union) {
            return name.equals(union.discriminator())
                    || union.choices().stream()
                            .filter(choice -> !(choice.fallback() && choice.wrapped()))
                            .anyMatch(choice -> mayHold(Objects.requireNonNull(choice.codec()), name));
        }
        return bare.accepts(JsonKind.OBJECT) && !spreadFields.contains(name);
    }

    private static JsonCodec<?> withoutWrappers(JsonCodec<?> codec) {
        JsonCodec<?> bare = ConstrainedCodec.bare(codec);
        return bare instanceof OrNullCodec<?> orNull ? withoutWrappers(orNull.inner()) : bare;
    }
}
