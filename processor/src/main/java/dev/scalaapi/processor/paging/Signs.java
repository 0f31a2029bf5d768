package dev.scalaapi.processor.paging;

import dev.scalaapi.processor.model.Paging.Kind;
import dev.scalaapi.processor.model.Paging.Meaning;
import dev.scalaapi.processor.model.Paging.Sign;
import dev.scalaapi.processor.paging.Field.Sort;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the values that tell where a list ends. */
final class Signs {
    private static final Pattern OF_ALL_PAGES = Pattern.compile(
            "all (the )?pages|across (all|pages)|regardless|irrespective|ignoring|without (pagi|limit)|before pagi");
    private static final Pattern OF_THIS_PAGE = Pattern.compile("(this|current|per) (page|response|batch)\\b");
    private static final Pattern RETURNED =
            Pattern.compile("(the|a) (page|response)\\b|(?<!be )returned|retrieved|fetched");
    private static final Pattern OF_THE_LIST = Pattern.compile("\\btotal\\b|\\boverall\\b|number of all\\b");
    private static final Pattern MATCHING = Pattern.compile("\\bmatch|\\bavailable\\b");
    private static final Pattern INEXACT =
            Pattern.compile("estimat|approxim|\\bbytes\\b|\\bamount (due|paid)|\\bprice");
    private static final Pattern ITEMS_ON_PAGE =
            Pattern.compile("(number|count) of (?!pages)\\w+ (\\w+ )?(in|on|per) ");

    private static final Pattern OF_PAGES =
            Pattern.compile("^(the )?(total )?(number|count) of (total |available |result )?pages\\b");

    private Signs() {}

    /** One of each meaning at most. Where the server names the next page, its counts add nothing but doubt. */
    static List<Sign> of(Page page, Kind kind) {
        List<Sign> signs = new ArrayList<>();
        for (Meaning meaning : Meaning.values()) {
            boolean isOfUse = switch (meaning) {
                case HAS_MORE, IS_LAST -> true;
                case TOTAL -> kind == Kind.OFFSET || kind == Kind.PAGE_NUMBER;
                case PAGE_COUNT, CURRENT_PAGE -> kind == Kind.PAGE_NUMBER;
            };
            if (isOfUse) {
                page.outputs().stream()
                        .filter(output -> means(page, output, meaning))
                        .min(Comparator.comparing(Signs::doubtAbout))
                        .ifPresent(output -> signs.add(new Sign(meaning, output.source())));
            }
        }
        return List.copyOf(signs);
    }

    static boolean tellTheEnd(List<Sign> signs) {
        return signs.stream().anyMatch(sign -> sign.meaning() != Meaning.CURRENT_PAGE);
    }

    private static int doubtAbout(Output output) {
        return Vocabulary.FILTERED_TOTALS.contains(output.key()) ? 0 : isCount(output) ? 2 : 1;
    }

    private static boolean isCount(Output output) {
        return Vocabulary.COUNTS.contains(output.key());
    }

    private static boolean means(Page page, Output output, Meaning meaning) {
        String key = output.key();
        Field field = output.field();
        if (Vocabulary.NEXT.contains(field.parent()) || Vocabulary.OTHER_PAGES.contains(field.parent())) {
            return false;
        }
        return switch (meaning) {
            case HAS_MORE ->
                (key.startsWith("hasmore") || key.startsWith("hasnext"))
                        ? output.mayBe(Sort.BOOLEAN) && !Vocabulary.leadsElsewhere(key)
                        : (Vocabulary.HAS_MORE.contains(key) && field.is(Sort.BOOLEAN));
            case IS_LAST -> Vocabulary.IS_LAST.contains(key) && field.is(Sort.BOOLEAN);
            case TOTAL ->
                isTotal(page, output) && output.mayBe(Sort.NUMBER) && !field.says(INEXACT) && !countsPages(page, field);
            case PAGE_COUNT ->
                (Vocabulary.PAGE_COUNTS.contains(key) || countsPages(page, field))
                        && !(key.equals("lastpage") && countsFromZero(page))
                        && (field.is(Sort.NUMBER) || (key.startsWith("total") && output.mayBe(Sort.NUMBER)))
                        && (key.startsWith("total") || !field.says(ITEMS_ON_PAGE));
            case CURRENT_PAGE ->
                (Vocabulary.PAGE_NUMBERS.contains(key) || (key.equals("number") && page.hasOutput("totalpages")))
                        && output.mayBe(Sort.NUMBER);
        };
    }

    private static boolean countsPages(Page page, Field field) {
        return (field.key().equals("total") && field.parent().equals("pages"))
                || ((field.key().startsWith("total") || field.key().equals("count"))
                        && !page.list().key().equals("pages")
                        && field.says(OF_PAGES));
    }

    /** The last page's number is then one less than the number of pages. */
    private static boolean countsFromZero(Page page) {
        return page.inputs().stream()
                .anyMatch(input -> Counting.kindOf(page, input) == Kind.PAGE_NUMBER
                        && Long.valueOf(0).equals(Counting.first(page, input, Kind.PAGE_NUMBER)));
    }

    /** As in total_jobs, totalJobCount and jobs_total. */
    private static boolean isTotalOf(String list, String key) {
        String rest = key.replaceFirst("count$", "").replaceFirst("^total(?:number(?:of)?)?(.+)|(.+)total$", "$1$2");
        return key.contains("total") && (list.equals(rest) || (key.endsWith("count") && list.equals(rest + "s")));
    }

    private static boolean isTotal(Page page, Output output) {
        String key = output.key();
        Field field = output.field();
        String list = page.list().key();
        boolean isNamedSo = Vocabulary.TOTALS.contains(key)
                || Vocabulary.FILTERED_TOTALS.contains(key)
                || (!list.isEmpty() && isTotalOf(list, key))
                || (key.equals("count") && field.parent().equals("odata"));
        if (!isNamedSo && !isCount(output)) {
            return false;
        } else if (field.says(OF_ALL_PAGES)) {
            return true;
        }
        return isNamedSo
                ? !field.says(OF_THIS_PAGE) || field.says(MATCHING)
                : !field.says(OF_THIS_PAGE)
                        && !field.says(RETURNED)
                        && (field.says(OF_THE_LIST) || field.says(MATCHING));
    }
}
