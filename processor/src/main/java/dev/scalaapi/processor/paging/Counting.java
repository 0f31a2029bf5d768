package dev.scalaapi.processor.paging;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Paging;
import dev.scalaapi.processor.model.Paging.Kind;
import dev.scalaapi.processor.model.Paging.Meaning;
import dev.scalaapi.processor.model.Paging.Sign;
import dev.scalaapi.processor.paging.Field.Sort;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds offsets and page numbers, which the client works out itself. */
final class Counting {
    private static final Pattern NO_COUNT = Pattern.compile("token|cursor|opaque|time ?zone|\\butc\\b|\\bbytes?\\b");
    private static final Pattern OTHER_MEASURE =
            Pattern.compile("time|\\bdate\\b|epoch|seconds|\\bu?id\\b|identifier|\\byear|\\bheight\\b");
    private static final Pattern COUNTS_ITEMS = Pattern.compile("offset|\\bskip|\\bindex\\b");
    private static final Pattern COUNTS_PAGES = Pattern.compile(
            "page (number|index)|(number|index) of (the )?pages?\\b|^(the |which )?page (of results )?to (return|retrieve|fetch)");
    private static final Pattern ITEMS_TOO =
            Pattern.compile("(items?|records?|results|rows?|entries) to skip|first (item|record|result)");
    private static final Pattern FIRST = Pattern.compile("\\b(0|1|zero|one)[- ](?:based|indexed|relative)"
            + "|(?:start(?:s|ing)?|begin(?:s|ning)?|numbered|counted|indexed) (?:at|from|with) (?:page |index )?[`'\"]?(0|1|zero|one)\\b"
            + "|first (?:page|item|result|record) is (?:page )?[`'\"]?(0|1|zero|one)\\b"
            + "|default(?:s to| is| value is|:) [`'\"]?(0|1)\\b"
            + "|\\((0|1)\\.\\.n\\)");

    private static final Set<String> RANGE_ENDS = Vocabulary.setOf("to end until endat stop last");

    private Counting() {}

    /** Only where the response tells the end: a server that ignores the parameter would be asked for ever. */
    static Optional<Paging> find(Page page) {
        Paging best = null;
        for (Input input : page.inputs()) {
            Kind kind = kindOf(page, input);
            List<Sign> signs = kind == null ? List.of() : Signs.of(page, kind);
            if (kind != null && Signs.tellTheEnd(signs)) {
                Paging found = page.paging(kind, input, null, signs, first(page, input, kind), Set.of());
                best = best == null || rank(found) > rank(best) ? found : best;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Of an offset and a page number, the one that the response speaks of. */
    private static int rank(Paging paging) {
        boolean countsPages = paging.signs().stream()
                .anyMatch(sign -> sign.meaning() == Meaning.PAGE_COUNT || sign.meaning() == Meaning.CURRENT_PAGE);
        return countsPages ? 2 : paging.kind() == Kind.OFFSET ? 1 : 0;
    }

    /** What the parameter counts; null if it is no position. */
    static @Nullable Kind kindOf(Page page, Input input) {
        String key = input.key();
        Field field = input.field();
        if (Vocabulary.PAGE_NUMBERS.contains(key) || (key.equals("p") && field.says(COUNTS_PAGES))) {
            return holdsCount(field) ? Kind.PAGE_NUMBER : null;
        }
        if (Vocabulary.OFFSETS.contains(key)) {
            if (!holdsCount(field) || (field.says(OTHER_MEASURE) && !field.says(COUNTS_ITEMS))) {
                return null;
            }
            return field.says(COUNTS_PAGES) && !field.says(ITEMS_TOO) ? Kind.PAGE_NUMBER : Kind.OFFSET;
        }
        return Vocabulary.MAYBE_OFFSETS.contains(key) && isOffsetAfterAll(page, field) ? Kind.OFFSET : null;
    }

    private static boolean isOffsetAfterAll(Page page, Field field) {
        if (!field.is(Sort.NUMBER)
                || field.says(OTHER_MEASURE)
                || field.says(COUNTS_PAGES)
                || page.hasInput(RANGE_ENDS)) {
            return false;
        }
        boolean isSized = page.hasInput(Vocabulary.LIMITS) || page.hasInput(Vocabulary.PAGE_SIZES);
        boolean isPlaceInList = field.defaultValue() != null
                || page.hasOutput(field.key())
                || field.description().contains("pagina")
                || (field.key().equals("from") && page.hasInput(Set.of("size")));
        return field.says(COUNTS_ITEMS) || (isSized && isPlaceInList);
    }

    private static boolean holdsCount(Field field) {
        return field.is(Sort.NUMBER)
                ? !field.says(NO_COUNT) || field.description().contains("pagina")
                : (field.mayBe(Sort.TEXT) || field.mayBe(Sort.NUMBER))
                        && field.format().isEmpty()
                        && field.example().chars().allMatch(Character::isDigit)
                        && !field.says(NO_COUNT);
    }

    static @Nullable Long first(Page page, Input input, Kind kind) {
        Field field = input.field();
        Matcher words = FIRST.matcher(field.description());
        if (words.find()) {
            for (int group = 1; group <= words.groupCount(); group++) {
                String number = words.group(group);
                if (number != null) {
                    return number.equals("0") || number.equals("zero") ? 0L : 1L;
                }
            }
        }
        Node preset = field.defaultValue();
        String text = preset == null ? null : preset.asText();
        if ("0".equals(text) || "1".equals(text)) {
            return Long.valueOf(text);
        }
        // A minimum of 0 often says only that the number has no sign.
        if (field.minimum()
                .filter(least -> least.compareTo(BigDecimal.ONE) == 0)
                .isPresent()) {
            return 1L;
        } else if (kind == Kind.PAGE_NUMBER) {
            return null;
        } else if (input.key().equals("startindex") && page.hasOutput("itemsperpage")) {
            // As in SCIM and OpenSearch's feeds.
            return 1L;
        }
        return input.key().contains("offset")
                        || input.key().contains("skip")
                        || field.minimum().isPresent()
                ? Long.valueOf(0)
                : null;
    }
}
