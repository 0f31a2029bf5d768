package dev.scalaapi.runtime.internal.server.weight;

import dev.scalaapi.runtime.internal.http.values.RawFields;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Weighs a text, a part, or the fields of a form. Each may hold a list or JSON in several ways, so every mark that
 * could begin a value is counted at the price of the dearest.
 */
final class TextCounter extends Counter {
    private static final int LONGEST_NAME = 1024;

    /** A field on its way to a value, or one level of a name such as {@code a[b][c]}. */
    private static final int FIELD = 320;

    private final @Nullable Function<String, Price> byName;
    private final ByteArrayOutputStream name = new ByteArrayOutputStream();
    private Price own;
    private Price price;
    private boolean inName;
    private int escapeDigits;
    private int escaped;

    // Of the field that is being read.
    private long length;
    private long levels;
    private long delimiters;
    private long controls;
    private boolean isWide;
    private boolean mayBeJson;
    private long nested;
    private long tree;

    private long values;
    private long fields;
    private long nodes;
    private long mostScratch;

    /** For one text. */
    TextCounter(Price price, long size) {
        super(size);
        this.own = price;
        this.price = price.anywhere();
        this.byName = null;
    }

    /** For a form. */
    TextCounter(Function<String, Price> byName, long size) {
        super(size);
        this.own = byName.apply("");
        this.price = own.anywhere();
        this.byName = byName;
        this.inName = true;
    }

    @Override
    void take(int each) {
        if (byName == null) {
            inValue(each);
        } else if (each == '&') {
            endField();
        } else if (each == '=' && inName) {
            endName(byName);
        } else if (each == '%') {
            escapeDigits = 2;
            escaped = 0;
        } else if (escapeDigits == 0) {
            unescaped(each == '+' ? ' ' : each);
        } else {
            escaped = 16 * escaped + Math.max(0, Character.digit(each, 16));
            if (--escapeDigits == 0) {
                unescaped(escaped);
            }
        }
    }

    private void unescaped(int each) {
        if (!inName) {
            inValue(each);
            return;
        }
        values += 2;
        levels += each == '[' || each == '.' ? 1 : 0;
        if (name.size() < LONGEST_NAME) {
            name.write(each);
        }
    }

    private void endName(Function<String, Price> prices) {
        own = prices.apply(name.toString(StandardCharsets.UTF_8));
        price = own.anywhere();
        name.reset();
        inName = false;
    }

    private void inValue(int each) {
        length++;
        isWide |= each >= 0x80 || each == '\\';
        controls += each < ' ' ? 1 : 0;
        if (each == '{' || each == '[') {
            mayBeJson = true;
            nested += each == '{' ? price.object : price.array + item();
            tree += 2 * Price.BOX + Price.LIST_CELL;
        } else if (mayBeJson && each == ',') {
            nested += item();
            tree += Price.BOX + Price.LIST_CELL + Price.STRING;
        } else if (mayBeJson && each == ':') {
            nested += price.perEntry == 0 ? 0 : price.perEntry + Price.STRING;
            tree += Price.LIST_CELL + Price.STRING;
        } else if (each == ',' || each == '|' || each == ' ' || each == '\t') {
            delimiters++;
        }
    }

    private int item() {
        boolean holdsValues = price.object > 0 || price.array > 0 || price.isFreeForm();
        return holdsValues ? price.perItem + price.wrapper + Math.max(price.string, price.fraction) : 0;
    }

    private void endField() {
        if (inName && byName != null) {
            endName(byName);
        }
        long pieces = price.perItem > 0 || price.object > 0 ? Math.min(delimiters, RawFields.MAX_PIECES) : 0;
        // A form with too many fields is refused before they are read.
        if (++fields <= RawFields.MAX_PIECES) {
            long depth = Math.min(levels, 64);
            values += length * widthOf(isWide) + nested + pieces * item();
            values += FIELD + depth * (FIELD + price.object) + item();
        }
        // Text is copied as it is cut and unescaped. For any type but a string it then goes by way of JSON.
        long copies = price.isPlainText() ? 4 * length : 10 * length + 24 * controls;
        // A list is split by trying its items as JSON.
        long judging = Math.max(own.isTypedList() ? 1 : 0, price.trees) * tree + (price.isTried ? nested : 0);
        mostScratch = Math.max(mostScratch, copies + judging + pieces * FIELD);
        nodes += 1 + pieces + (nested == 0 ? 0 : tree / (Price.LIST_CELL + Price.STRING));
        length = levels = delimiters = controls = nested = tree = 0;
        isWide = mayBeJson = false;
        escapeDigits = 0;
        inName = byName != null;
    }

    @Override
    Weight total(boolean mayBeEchoed) {
        endField();
        // The fields of a form are held as they were sent, beside their values.
        return Weight.of(size, nodes, values + (byName == null ? 0 : size), mostScratch, mayBeEchoed);
    }
}
