package dev.scalaapi.runtime.internal.http.styles;

import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.http.values.DecodedValue;
import dev.scalaapi.runtime.internal.http.values.Delimited;
import dev.scalaapi.runtime.internal.http.values.HttpDates;
import dev.scalaapi.runtime.internal.http.values.RawFields;
import dev.scalaapi.runtime.internal.http.values.RawFieldsDecoder;
import dev.scalaapi.runtime.internal.http.values.RawValue;
import dev.scalaapi.runtime.internal.shape.EnumShape;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape.Member;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.shape.UnionShape.UnionBranch;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Style;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one parameter or form field in its style. */
public final class StyleParser {
    private final Argument argument;
    private final Shape shape;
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
        this.shape = argument.codec().shape();
        this.declared = declared;
        takesScalar =
                shape.accepts(JsonKind.STRING) || shape.accepts(JsonKind.NUMBER) || shape.accepts(JsonKind.BOOLEAN);
        // Free-form JSON takes anything, so text with a comma in it had better stay text.
        boolean splits = argument.mediaType() == null && shape.core() != Shape.FreeForm.ANY;
        takesList = splits && shape.accepts(JsonKind.ARRAY);
        takesObject = splits && shape.accepts(JsonKind.OBJECT);
        isJson = argument.mediaType() != null
                && MediaType.parse(argument.mediaType()).isJson();
    }

    /** The properties of a model that stand as parameters of their own. */
    public static List<String> spreadFieldsOf(Argument argument) {
        boolean spreads = argument.explode() && argument.style() != Style.DEEP_OBJECT && argument.mediaType() == null;
        return spreads && argument.codec().shape().core() instanceof ObjectShape model
                ? model.members().stream().map(Member::name).toList()
                : List.of();
    }

    /** Whether it is split before its escapes are undone, into items that may hold the separator. */
    public static boolean needsRawUrl(Argument argument) {
        boolean isJoined = argument.in() == Argument.In.PATH
                || (argument.in() == Argument.In.QUERY && argument.style() == Style.FORM && !argument.explode());
        if (!isJoined) {
            return false;
        }
        StyleParser parser = new StyleParser(argument, Set.of(), Set.of());
        Shape items = parser.shape.core() instanceof Shape.ListOf list ? list.item() : parser.shape;
        return (parser.takesList || parser.takesObject) && mayHoldSeparator(items, parser.delimiter() == '.');
    }

    private static boolean mayHoldSeparator(Shape item, boolean isDot) {
        Shape plain = item.core().plain();
        if (plain instanceof EnumShape listed) {
            return listed.further() != null
                    || listed.constants().stream()
                            .map(constant -> listed.valueOf(constant).toString())
                            .anyMatch(text -> text.contains(isDot ? "." : ",") || text.contains(";"));
        }
        Shape held = plain instanceof Shape.Quoted quoted ? quoted.held() : plain;
        // A number or a time may have a fraction.
        return held == Shape.Scalar.STRING
                || !(held instanceof Shape.Scalar)
                || (isDot && held != Shape.Scalar.INT && held != Shape.Scalar.LONG);
    }

    /** From its part of the path, still escaped. */
    public DecodedValue fromPath(String raw) {
        Style style = argument.style();
        if (style != Style.MATRIX && style != Style.LABEL) {
            return fromText(new RawValue.Text(raw, RawValue.Escaping.PERCENT));
        } else if (!raw.startsWith(style == Style.MATRIX ? ";" : ".")) {
            return DecodedValue.fault("expected a value in the " + style.name().toLowerCase(Locale.ROOT) + " style");
        }
        return style == Style.LABEL
                ? fromText(new RawValue.Text(raw.substring(1), RawValue.Escaping.PERCENT))
                : fromPairs(RawFields.pairs(raw, ';', RawValue.Escaping.PERCENT));
    }

    /** From the query, still escaped, of which it is all but the pairs that others have declared. */
    public DecodedValue fromQuery(String rawQuery) {
        String mine = Stream.of(rawQuery.split("&", -1))
                .filter(pair -> !declared.contains(pair.split("=", 2)[0]))
                .collect(Collectors.joining("&"));
        return mine.isEmpty() ? DecodedValue.ABSENT : fromText(new RawValue.Text(mine, RawValue.Escaping.PERCENT));
    }

    /** From the lines of its header. */
    public DecodedValue fromHeader(List<String> lines) {
        if (lines.isEmpty()) {
            return DecodedValue.ABSENT;
        }
        String text = lines.size() == 1 ? lines.get(0) : String.join(", ", lines);
        DecodedValue decoded = fromText(new RawValue.Text(text, RawValue.Escaping.NONE));
        if (decoded.value() != null) {
            return decoded;
        }
        return HttpDates.read(shape, text)
                .map(time -> DecodedValue.validated(shape, time))
                .orElse(decoded);
    }

    /** From a whole query, form or set of cookies. */
    public DecodedValue fromPairs(RawFields pairs) {
        RawFields mine = mineOf(pairs);
        if (!mine.isEmpty()) {
            return fromMine(mine);
        }
        // An object without properties leaves no trace in a request.
        boolean demanded = argument.isRequired() || argument.isNeededInBody();
        DecodedValue empty = demanded && takesObject && !takesList && argument.explode()
                ? RawFieldsDecoder.decode(shape, mine)
                : DecodedValue.ABSENT;
        return empty.isValid() ? empty : DecodedValue.ABSENT;
    }

    /** From a multipart body, in which even an empty object has its part. */
    public DecodedValue fromParts(RawFields parts) {
        RawFields mine = mineOf(parts);
        return mine.isEmpty() ? DecodedValue.ABSENT : fromMine(mine);
    }

    private RawFields mineOf(RawFields pairs) {
        RawFields mine = pairs.member(argument.name(), declared::contains);
        boolean spreads = takesObject && argument.explode() && argument.style() != Style.DEEP_OBJECT;
        if (spreads && (mine.isEmpty() || (hasOwnNameAsField() && !isJsonObject(mine.single())))) {
            mine = pairs.without(name -> declared.contains(name) && !name.equals(argument.name()))
                    .only(name -> mayHold(shape, name));
        }
        return mine;
    }

    private DecodedValue fromMine(RawFields mine) {
        RawValue single = mine.single();
        boolean joined = !argument.explode() && argument.style() != Style.DEEP_OBJECT;
        if (single != null && (joined || (isJson && single instanceof RawValue.Text))) {
            return fromText(single);
        }
        return RawFieldsDecoder.decode(
                shape, StyleWriter.mustLeaveTrace(argument) ? RawFieldsDecoder.withoutTrace(shape, mine) : mine);
    }

    private DecodedValue fromText(RawValue piece) {
        try {
            if (piece instanceof RawValue.Part part && part.content().fileName().isPresent()) {
                return RawFieldsDecoder.decode(shape, RawFields.of(piece));
            } else if (isJson) {
                return DecodedValue.json(shape, piece.text().getBytes(StandardCharsets.UTF_8));
            } else if (!takesList && !takesObject) {
                return RawFieldsDecoder.decode(shape, RawFields.of(piece));
            }
            RawValue.Text plain = new RawValue.Text(piece.text(), RawValue.Escaping.NONE);
            // A comma inside an item is escaped. The other delimiters are escaped themselves.
            boolean splitsRaw = delimiter() == ',' || delimiter() == '.';
            DecodedValue decoded = fromItems(split(splitsRaw && piece instanceof RawValue.Text text ? text : plain));
            if (decoded.isValid()) {
                return decoded;
            }
            // Many clients escape the commas between items too, and some send JSON.
            return Stream.of(fromItems(split(plain)), RawFieldsDecoder.decode(shape, RawFields.of(piece)))
                    .filter(DecodedValue::isValid)
                    .findFirst()
                    .orElse(decoded);
        } catch (IllegalArgumentException brokenEscape) {
            return DecodedValue.fault(String.valueOf(brokenEscape.getMessage()));
        }
    }

    private DecodedValue fromItems(List<RawValue.Text> items) {
        RawFields received = new RawFields();
        if (takesScalar && items.size() <= 1) {
            received.add(null, items.isEmpty() ? new RawValue.Text("", RawValue.Escaping.NONE) : items.get(0));
        } else if (takesList) {
            received.addItems(items.stream().map(Delimited::labelled).toList());
        } else if (argument.explode()) {
            for (RawValue.Text item : items) {
                String[] pair = item.raw().split("=", 2);
                if (pair.length < 2) {
                    return DecodedValue.fault("expected name=value pairs");
                }
                received.add(
                        item.escaping().undo(pair[0]), Delimited.labelled(new RawValue.Text(pair[1], item.escaping())));
            }
        } else if (items.size() % 2 != 0) {
            return DecodedValue.fault("expected names and values in turn");
        } else {
            for (int i = 0; i < items.size(); i += 2) {
                received.add(items.get(i).text(), Delimited.labelled(items.get(i + 1)));
            }
        }
        return RawFieldsDecoder.decode(shape, received);
    }

    private List<RawValue.Text> split(RawValue.Text text) {
        return Delimited.split(text.raw(), delimiter()).stream()
                .map(item ->
                        new RawValue.Text(argument.in() == Argument.In.HEADER ? item.strip() : item, text.escaping()))
                .toList();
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

    /** As a form has an object that the spec gives no style. */
    private boolean isJsonObject(@Nullable RawValue piece) {
        return argument.in() == Argument.In.FORM
                && (piece instanceof RawValue.Part part
                        ? part.type().isJson()
                        : piece instanceof RawValue.Text text
                                && (text.raw().startsWith("{") || text.raw().regionMatches(true, 0, "%7B", 0, 3)));
    }

    private boolean hasOwnNameAsField() {
        return shape.core() instanceof ObjectShape model && model.declares(argument.name());
    }

    private boolean mayHold(Shape shape, String name) {
        Shape bare = shape.core();
        if (bare instanceof ObjectShape model) {
            return model.declares(name) || (model.additional() != null && !spreadFields.contains(name));
        } else if (bare instanceof UnionShape union) {
            return name.equals(union.discriminator())
                    || union.branches().stream()
                            .filter(UnionBranch::isListed)
                            .anyMatch(branch -> mayHold(branch.held(), name));
        }
        return bare.accepts(JsonKind.OBJECT) && !spreadFields.contains(name);
    }
}
