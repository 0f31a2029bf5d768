package dev.scalaapi.processor.paging;

import dev.scalaapi.processor.model.Paging;
import dev.scalaapi.processor.model.Paging.Kind;
import dev.scalaapi.processor.model.Paging.Source;
import dev.scalaapi.processor.model.Paging.Trait;
import dev.scalaapi.processor.model.Parameter;
import dev.scalaapi.processor.paging.Field.Sort;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds a parameter, and the value of a response that goes into it. */
final class Cursors {
    private static final Pattern ONWARD = Pattern.compile("\\bnext\\b|subsequent|\\bmore\\b|continu|another|following");
    private static final Pattern ECHO = Pattern.compile(
            "\\bcurrent\\b|\\bthis (page|request)|\\b(was|were) (sent|used|provided|passed|specified|supplied)|previous");
    private static final Pattern OPAQUE = Pattern.compile("cursor|token|marker|opaque");
    private static final Pattern FOR_PAGES = Pattern.compile("(pagination|paging|continuation|page) (token|cursor)");
    private static final Pattern CREDENTIAL = Pattern.compile("auth|api key|access|secret");
    private static final Pattern AN_ID = Pattern.compile("\\bid\\b|identifier");
    private static final Pattern A_TIME = Pattern.compile("timestamp|\\bdate\\b|\\btime\\b|epoch");
    private static final Pattern SENT_EMPTY =
            Pattern.compile("(initiate|start|begin|enable|opt in)[^.]{0,60} by (send|pass|provid|supply)ing an empty"
                    + "|must (send|pass|provide|supply) an empty|must be (sent|present)[^.]{0,12} empty");

    /** How sure it is that a value goes into a parameter, from the least sure. */
    enum Match {
        NONE,
        /** Both are called cursor, say, so that the response might only repeat the request. */
        SAME_NAME,
        /** As in offset and next_offset. */
        NAMED_AFTER_POSITION,
        /** As in after and next_token. */
        BOTH_CURSORS,
        /** As in cursor and next_cursor. */
        NAMED_AFTER_CURSOR
    }

    record Pair(Input input, Output output, Match match) {}

    private Cursors() {}

    /** The best pair. There is none if two are as good, as where a position has two parts. */
    static Optional<Pair> find(Page page, List<Input> inputs, List<Output> outputs) {
        Pair best = null;
        boolean isTied = false;
        for (Input input : inputs) {
            if (!mayBeCursor(input) || needsSwitch(page, input)) {
                continue;
            }
            for (Output output : outputs) {
                Match match = match(page, input, output);
                if (match == Match.NONE || !output.fitsIn(input) || NextUrls.isUrl(output.field())) {
                    continue;
                }
                if (best == null
                        || match.compareTo(best.match()) > 0
                        || (match == best.match() && isPlainer(input, best.input()))) {
                    best = new Pair(input, output, match);
                    isTied = false;
                } else if (match == best.match()) {
                    isTied |= !input.key().equals(best.input().key())
                            && !output.key().equals(best.output().key());
                }
            }
        }
        return isTied ? Optional.empty() : Optional.ofNullable(best);
    }

    /** Beside a parameter that can only be a cursor, {@code after} is likely a filter. */
    private static boolean isPlainer(Input input, Input other) {
        return Vocabulary.AFTER.contains(other.key()) && !Vocabulary.AFTER.contains(input.key());
    }

    private static boolean mayBeCursor(Input input) {
        String key = input.key();
        if (key.equals("token") || key.equals("key")) {
            Parameter parameter = input.argument().parameter();
            boolean isHeader = parameter != null && parameter.in() == Parameter.In.HEADER;
            return input.mayBeAbsent() && !isHeader && !input.field().says(CREDENTIAL);
        }
        return Vocabulary.isCursor(key)
                || Vocabulary.MAYBE_CURSORS.contains(key)
                || Vocabulary.PAGE_NUMBERS.contains(key)
                || Vocabulary.OFFSETS.contains(key)
                || Vocabulary.MAYBE_OFFSETS.contains(key);
    }

    /** Whether the server gives cursors only with a flag such as useMarker. */
    private static boolean needsSwitch(Page page, Input input) {
        return page.hasInput(Set.of("use" + input.key()));
    }

    private static Match match(Page page, Input input, Output output) {
        String in = input.key();
        String out = output.key();
        Field value = output.field();
        if (Vocabulary.OTHER_PAGES.contains(value.parent())) {
            return Match.NONE;
        }
        boolean isInNext = Vocabulary.NEXT.contains(value.parent());
        boolean isBare = Vocabulary.NEXT.contains(out);
        boolean isNamedAfter = out.equals("next" + in)
                || out.equals("nextpage" + in)
                || out.equals(in + "next")
                || (out.equals(in) && (isInNext || in.startsWith("next") || in.contains("scroll")));
        if (!Vocabulary.isCursor(in)) {
            if (isNamedAfter) {
                return isBare && !isBareCursor(page, input, value) ? Match.NONE : Match.NAMED_AFTER_POSITION;
            } else if (input.field().is(Sort.TEXT)
                    && input.field().says(FOR_PAGES)
                    && (Vocabulary.isNextCursor(out) || (out.startsWith("next") && value.says(FOR_PAGES)))) {
                return Match.NAMED_AFTER_POSITION;
            } else if (isBare || Vocabulary.isNextCursor(out)) {
                return isNextNumber(page, input, value) || nameEachOther(input, value)
                        ? Match.NAMED_AFTER_POSITION
                        : Match.NONE;
            }
            boolean isOpaque = out.equals(in) && input.field().is(Sort.TEXT) && value.is(Sort.TEXT);
            return isOpaque && value.says(ONWARD) && !value.says(ECHO) ? Match.SAME_NAME : Match.NONE;
        } else if (isNamedAfter) {
            return Match.NAMED_AFTER_CURSOR;
        } else if (isTime(input)) {
            return Match.NONE;
        } else if (out.equals(in)) {
            boolean isPlain =
                    !Vocabulary.AFTER.contains(in) || value.parent().startsWith("cursor") || page.hasOutput("before");
            return !in.equals("lastid") && (value.says(ONWARD) || (isPlain && !value.says(ECHO)))
                    ? Match.SAME_NAME
                    : Match.NONE;
        } else if (out.equals("nextoffset") && (value.is(Sort.NUMBER) || page.hasInput(Vocabulary.OFFSETS))) {
            return Match.NONE;
        } else if (Vocabulary.isNextCursor(out)
                || (isBare && isBareCursor(page, input, value))
                || (isInNext && (Vocabulary.isCursor(out) || out.equals("token")))) {
            return Match.BOTH_CURSORS;
        }
        boolean leadsOn = Vocabulary.AFTER.contains(out)
                ? value.parent().startsWith("cursor") || (value.says(ONWARD) && value.says(OPAQUE))
                : Vocabulary.isCursor(out) && !isBare && !out.startsWith("start") && value.says(ONWARD);
        return leadsOn ? Match.SAME_NAME : Match.NONE;
    }

    /** As in {@code {from: 9, next: 4}}, or where nothing but a page's number could be meant. */
    private static boolean isNextNumber(Page page, Input input, Field value) {
        return value.key().equals("next")
                && value.is(Sort.NUMBER)
                && (Vocabulary.PAGE_NUMBERS.contains(input.key())
                        ? !page.hasInput(Vocabulary.OFFSETS) && !page.hasInput(Vocabulary.MAYBE_OFFSETS)
                        : page.hasOutput(input.key()));
    }

    /** A mere {@code next} may be a URL or a page's number too. */
    private static boolean isBareCursor(Page page, Input input, Field value) {
        if (value.says(OPAQUE) || value.parent().startsWith("cursor") || nameEachOther(input, value)) {
            return true;
        } else if (value.is(Sort.NUMBER)) {
            return input.field().is(Sort.NUMBER) || !Vocabulary.isCursor(input.key());
        }
        return !value.example().isEmpty() || !NextUrls.standsAmongLinks(page, value);
    }

    private static boolean nameEachOther(Input input, Field value) {
        String parameter = input.field().path().isEmpty()
                ? input.argument().name()
                : input.field().name();
        return mentions(value, parameter) || (!value.name().isEmpty() && mentions(input.field(), value.name()));
    }

    /** Names such as from and next are words as well, so they count only where they stand as names. */
    private static boolean mentions(Field field, String name) {
        String quoted = Pattern.quote(name);
        return field.says(Pattern.compile(
                "[`'\"]" + quoted + "[`'\"]|\\b" + quoted
                        + " (query )?(param|field|value|propert)|(send|pass|use)\\w* (in|as) " + quoted + "\\b",
                Pattern.CASE_INSENSITIVE));
    }

    static boolean isTime(Input input) {
        Field field = input.field();
        return field.is(Sort.TIME)
                || (Vocabulary.AFTER.contains(input.key())
                        && field.says(A_TIME)
                        && !field.says(OPAQUE)
                        && !field.says(AN_ID));
    }

    /** A parameter for the id of the last item, with that id as the response names it or as the item has it. */
    static Optional<Pair> lastId(Page page, List<Input> inputs, boolean isEndKnown) {
        for (Input input : inputs) {
            if (!Vocabulary.AFTER.contains(input.key()) || isTime(input)) {
                continue;
            }
            Optional<Output> named = page.outputs().stream()
                    .filter(output -> output.key().equals("lastid"))
                    .findFirst();
            Optional<Output> id = named.isPresent() || !isEndKnown || !takesId(input) ? named : idOfItems(page);
            if (id.isPresent() && id.get().fitsIn(input)) {
                return Optional.of(new Pair(input, id.get(), Match.BOTH_CURSORS));
            }
        }
        return Optional.empty();
    }

    static boolean takesId(Input input) {
        return input.key().equals("startingafter")
                || input.key().endsWith("id")
                || input.field().says(AN_ID);
    }

    private static Optional<Output> idOfItems(Page page) {
        Field item = page.itemField();
        boolean allHaveOne = item.alternatives().stream()
                .allMatch(type ->
                        Field.body(item.api(), type, item.meta()).child("id").isPresent());
        return item.child("id").filter(id -> allHaveOne).map(id -> new Output(id, new Source.InLastItem(id.path())));
    }

    static Set<Trait> traitsOf(Input position) {
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        // A stream has a next position even at its end.
        if (position.key().contains("scroll") || position.key().startsWith("stream")) {
            traits.add(Trait.SCROLLS);
        }
        if (position.field().is(Sort.TEXT)
                && position.field().description().contains("empty")
                && position.field().says(SENT_EMPTY)) {
            traits.add(Trait.STARTS_EMPTY);
        }
        return traits;
    }

    static Paging paging(Page page, Pair pair) {
        return page.paging(
                Kind.CURSOR,
                pair.input(),
                pair.output().source(),
                Signs.of(page, Kind.CURSOR),
                null,
                traitsOf(pair.input()));
    }
}
