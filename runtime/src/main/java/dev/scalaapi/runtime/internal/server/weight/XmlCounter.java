package dev.scalaapi.runtime.internal.server.weight;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** Weighs XML, which is read by way of two trees. Those are gone before the value is made, from JSON. */
final class XmlCounter extends Counter {
    /** An element, attribute or text, in the tree of the document and in that of its JSON. */
    private static final int NODE = 96;

    /** What the parser keeps for each name that it has not met before. */
    private static final int NAME = 320;

    private static final int MOST_KNOWN_NAMES = 1024;

    private final Price price;
    private final Set<Long> names = new HashSet<>();

    /** It is random, so that a caller cannot make names that look alike to us. */
    private final long multiplier = 2 * ThreadLocalRandom.current().nextLong() + 1;

    private long name;
    private int last;
    private boolean inTag;
    private boolean inName;
    private boolean isElement;
    private int quote;

    /** Whether no text has come since an element began, which may then be a model. */
    private boolean isBare;

    private boolean hasText;
    private boolean isWide;
    private long run;
    private long longestRun;

    private long nodes;
    private long trees;
    private long values;

    XmlCounter(Price root, long size) {
        super(size);
        price = root.anywhere();
    }

    @Override
    void take(int each) {
        if (each == 0) {
            // Half of a character of UTF-16.
            return;
        }
        isWide |= each >= 0x80 || each == '&';
        if (each == '<') {
            values += isBare && !hasText ? price.object : 0;
            trees += hasText ? NODE : 0;
            inTag = true;
            isBare = hasText = inName = false;
            quote = 0;
        } else if (last == '<') {
            isElement = each != '/' && each != '!' && each != '?';
            run = each == '!' ? run : 0;
            if (isElement) {
                node();
                name = each;
                inName = true;
            }
            // A comment or CDATA section is counted as text.
            inTag = each != '!';
        } else if (inTag) {
            inTag(each);
        } else {
            hasText |= each > ' ';
        }
        longestRun = Math.max(longestRun, ++run);
        last = each;
    }

    private void inTag(int each) {
        boolean isOfName = quote == 0 && each > ' ' && "/>=\"'".indexOf(each) < 0;
        if (isOfName) {
            name = (inName ? name * multiplier : 0) + each;
        } else if (inName && !(names.size() < MOST_KNOWN_NAMES ? !names.add(name) : names.contains(name))) {
            trees += NAME;
        }
        inName = isOfName;
        if (quote != 0) {
            quote = each == quote ? 0 : quote;
        } else if (each == '"' || each == '\'') {
            quote = each;
            trees += NODE;
            node();
        } else if (each == '>') {
            inTag = false;
            isBare = isElement;
        }
    }

    private void node() {
        nodes++;
        trees += NODE + (price.isFreeForm() ? NODE : 0);
        values += price.wrapper + Math.max(price.perItem, price.perEntry) + price.string;
    }

    @Override
    Weight total(boolean mayBeEchoed) {
        long text = size * widthOf(isWide);
        long held = values + text;
        long judging = Math.max(price.trees, price.isTried ? 1 : 0) * trees / 2;
        return Weight.of(
                size, nodes, held, Math.max(trees + text - values, judging) + size + 6 * longestRun, mayBeEchoed);
    }
}
