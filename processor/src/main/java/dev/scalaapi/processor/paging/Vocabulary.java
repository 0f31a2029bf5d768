package dev.scalaapi.processor.paging;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The names that APIs give to the parts of paging, as {@link #key}s. */
final class Vocabulary {
    /** Parameters that take what the last response gave. */
    private static final Set<String> CURSORS = setOf("""
            nexttoken continuation continue continuetoken paginationtoken paginationkey pagingtoken pagingstate
            pagestate skiptoken scrollid scrolltoken scrollparam bookmark pagekey nextpagekey pageid nextpageid startkey
            nextkey starttoken startingtoken resumptiontoken offsettoken nextpage next pageinfo iterator""");

    /** Parameters that take a cursor or the id of an item. */
    static final Set<String> AFTER =
            setOf("after startingafter startafter afterid startafterid startingafterid pageafter searchafter lastid");

    /** Parameters that are a cursor only if the response has a value that is named after them. */
    static final Set<String> MAYBE_CURSORS = setOf("""
            since sinceid maxid fromid startid startfrom startwith startname position streamposition batch""");

    static final Set<String> PAGE_NUMBERS =
            setOf("page pagenumber pagenum pageno pagenr pageindex pageidx currentpage");

    static final Set<String> OFFSETS = setOf("""
            offset skip skipcount startindex startoffset pageoffset resultoffset firstresult startrow startrecord""");

    /** As often a time or an id as an offset. */
    static final Set<String> MAYBE_OFFSETS = setOf("start startat startposition from first");

    static final Set<String> PAGE_SIZES = setOf("""
            perpage pagesize pagelen pagelimit itemsperpage resultsperpage hitsperpage maxpagesize""");

    static final Set<String> LIMITS = setOf("limit size count max maxresults maxitems top take rows num length");

    static final Set<String> NEXT = setOf("next nextpage");

    /** Values that lead on, whatever the parameter is called. */
    private static final Set<String> NEXT_CURSORS = setOf("""
            endcursor aftercursor cursorafter cursornext lastcursor nextkey nextpagekey nextid nextpageid nextoffset
            continuation continuationtoken continuetoken""");

    static final Set<String> NEXT_URLS = setOf("""
            nextlink nexturl nexturi nexthref nextpagelink nextpageurl nextpageuri nextpagepath nextrecordsurl
            odatanextlink linknext urlnext""");

    static final Set<String> LINK_TARGETS = setOf("href url uri link");

    static final Set<String> OTHER_PAGES = setOf("prev previous prevpage previouspage self first last");

    static final Set<String> TOTALS = setOf("""
            total totalcount totalitems totalresults totalelements totalrecords totalentries totalsize totalhits
            totalrows totalobjects totalmatches totalnumber totalnum totalitemcount totalitemscount totalrecordcount
            totalresultcount totalresultscount totalrowcount totalavailable counttotal itemstotal resultstotal numfound
            nbhits""");

    /** Beside one of these, the total is that of the list without its filters. */
    static final Set<String> FILTERED_TOTALS =
            setOf("totalfilteredcount totalfiltered filteredcount filteredtotal recordsfiltered");

    /** As often the size of the page as that of the list. */
    static final Set<String> COUNTS = setOf("count itemcount itemscount recordcount resultcount numresults size");

    static final Set<String> PAGE_COUNTS = setOf("""
            totalpages totalpage totalpagecount pagecount pagescount pages numpages numberofpages nbpages pagestotal
            lastpage""");

    static final Set<String> HAS_MORE = setOf("""
            more hasnext hasnextpage next nextpage istruncated moreresults moreitems morerecords moredata morepages
            moreavailable moreresultsavailable moredataavailable moreitemsincollection""");

    static final Set<String> IS_LAST = setOf("islast islastpage last lastpage endoflist endofstream");

    /** What a page's list is called, whatever it holds. */
    static final Set<String> ITEMS = setOf("""
            items data results result values value entries records content contents elements resources hits rows edges nodes list
            objects collection docs entities searchresults""");

    /** Lists that come with a page. */
    private static final Set<String> ASIDES = setOf("""
            error links link order sort sorts sortby orderby filters facets aggregations included includes schemas columns
            headers columnheaders failures notices""");

    /** Objects around a page's list. */
    static final Set<String> WRAPPERS = setOf("data result results response embedded hits payload body page d");

    private static final Set<String> RESPONSE_PARTS = setOf("next cursors navigation nav additionaldata scroll");

    private static final Set<String> REQUEST_PARTS = setOf("query search meta data attributes input cursor");

    private Vocabulary() {}

    /** A name without its case and punctuation, so that next_page, nextPage and Next-Page are the same. */
    static String key(String name) {
        StringBuilder key = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (Character.isLetterOrDigit(c)) {
                key.append(Character.toLowerCase(c));
            }
        }
        return key.toString();
    }

    /** The words of a name or a sentence, in lower case. */
    static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            boolean isGap = i == text.length() || !Character.isLetter(text.charAt(i));
            if (isGap || (i > start && beginsWord(text, i))) {
                if (i > start) {
                    words.add(key(text.substring(start, i)));
                }
                start = isGap ? i + 1 : i;
            }
        }
        return words;
    }

    private static boolean beginsWord(String text, int at) {
        return Character.isUpperCase(text.charAt(at))
                && (Character.isLowerCase(text.charAt(at - 1))
                        || (at + 1 < text.length() && Character.isLowerCase(text.charAt(at + 1))));
    }

    /** Whether a parameter's name says that it takes a cursor. */
    static boolean isCursor(String key) {
        return CURSORS.contains(key)
                || AFTER.contains(key)
                || key.startsWith("exclusivestart")
                || (!leadsElsewhere(key)
                        && !key.startsWith("end")
                        && (key.endsWith("cursor")
                                || key.endsWith("marker")
                                || key.endsWith("pagetoken")
                                || key.endsWith("continuationtoken")));
    }

    /** Whether the name of a response's value says that it is the next page's cursor. */
    static boolean isNextCursor(String key) {
        return NEXT_CURSORS.contains(key)
                || key.startsWith("lastevaluated")
                || (key.startsWith("next")
                        && !leadsElsewhere(key)
                        && (key.endsWith("token") || key.endsWith("cursor") || key.endsWith("marker")));
    }

    static boolean leadsElsewhere(String key) {
        return key.contains("prev") || key.contains("before") || key.contains("backward") || key.contains("sync");
    }

    static boolean isAside(String key) {
        return ASIDES.contains(key)
                || key.endsWith("errors")
                || key.startsWith("warning")
                || key.startsWith("failed")
                || key.startsWith("unreachable")
                || key.startsWith("unprocessed");
    }

    /** Whether an object of a response tells of the page, and not of something on it. */
    static boolean tellsOfPage(String key) {
        return RESPONSE_PARTS.contains(key)
                || isAboutPages(key)
                || key.endsWith("meta")
                || key.endsWith("metadata")
                || key.endsWith("links")
                || key.endsWith("cursor")
                || key.equals("link")
                || key.equals("info")
                || key.equals("resultinfo");
    }

    /** Whether an object of a request may hold the position. In a filter, say, {@code after} means something else. */
    static boolean holdsPosition(String key) {
        return REQUEST_PARTS.contains(key)
                || isAboutPages(key)
                || key.endsWith("options")
                || key.endsWith("params")
                || key.endsWith("parameters")
                || key.endsWith("request");
    }

    static boolean isAboutPages(String key) {
        return key.startsWith("page") || key.contains("pagin") || key.equals("nextpage");
    }

    static Set<String> setOf(String words) {
        return Set.of(words.replace('\n', ' ').split(" "));
    }
}
