package dev.scalaapi.runtime.internal.server.weight;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.internal.http.values.DecodedValue;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.shape.Shape;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows JSON through its shape, and adds up the {@link Price} of each value. */
final class JsonCounter extends Counter {
    /** Longer than any declared name, even with each character escaped. */
    private static final int LONGEST_NAME = 2048;

    /** What a union remembers of a value that it has tried. */
    private static final int VERDICT = 160;

    /** What a map or tree takes for each member while it is built or copied. */
    private static final int BUILDING = 64;

    /** The place of a fault is held, copied into the reply and written. */
    private static final int PER_PATH_CHARACTER = 8;

    private static final int FAULT = 1024;

    /** An object or array that is open. */
    private static final class Level {
        final @Nullable Level outer;
        final boolean isObject;
        final int depth;
        final Price opened;
        final long valuesBefore;
        final long treeBefore;
        final long start;
        final long path;
        Price price;
        long count;
        long readings;
        boolean hasTag;

        Level(@Nullable Level outer, boolean isObject, Price price, long values, long tree, long start, long path) {
            this.outer = outer;
            this.isObject = isObject;
            this.depth = outer == null ? 1 : outer.depth + 1;
            this.opened = price;
            this.price = price;
            this.valuesBefore = values;
            this.treeBefore = tree;
            this.start = start;
            this.path = path;
        }
    }

    private enum Token {
        NONE,
        STRING,
        /** A number, true, false or null. */
        WORD,
        /** Decoding ends here at the latest. */
        END
    }

    private final Set<String> sharedKeys = new HashSet<>();
    private final byte[] name = new byte[LONGEST_NAME];
    private final int trees;
    private @Nullable Level level;
    private Price next;
    private long position;
    private long path;
    private boolean expectsKey;
    private boolean expectsTag;

    private Token token = Token.NONE;
    private long length;
    private boolean isEscaped;
    private boolean hasEscape;
    private boolean isWide;
    private boolean isFraction;

    private long values;

    /** What all would take as free-form JSON. */
    private long tree;

    private int openTrials;
    private long trialBytes;
    private long nodes;
    private long longestPath;
    private long mostForText;
    private long mostForUnions;
    private long mostForTrees;
    private long mostForBuilding;

    /** {@code trees} are made of all the JSON, whatever its shape. */
    JsonCounter(Price root, long size, int trees) {
        super(size);
        this.next = root;
        this.trees = trees;
    }

    @Override
    void take(int each) {
        position++;
        if (token == Token.STRING) {
            inString(each);
        } else if (token == Token.END) {
            return;
        } else if (each == '"') {
            begin(Token.STRING);
        } else if (each == '{' || each == '[') {
            open(each == '{');
        } else if (each == '}' || each == ']') {
            close();
        } else if (each == ',') {
            endWord();
            expectsKey = level != null && level.isObject;
        } else if (each > ' ' && each < 0x80 && each != ':') {
            if (token == Token.NONE) {
                begin(Token.WORD);
                name[0] = (byte) each;
            }
            isFraction |= each == '.' || each == 'e' || each == 'E';
            length++;
        }
    }

    private void begin(Token kind) {
        token = kind;
        length = 0;
        hasEscape = false;
        isWide = false;
        isFraction = false;
    }

    private void inString(int each) {
        if (each == '"' && !isEscaped) {
            endString();
            return;
        }
        isWide |= each >= 0x80 || (isEscaped && each == 'u');
        isEscaped = each == '\\' && !isEscaped;
        hasEscape |= isEscaped;
        if (length < LONGEST_NAME) {
            name[(int) length] = (byte) each;
        }
        length++;
    }

    private void endString() {
        token = Token.NONE;
        long characters = length * widthOf(isWide);
        // The parser's buffer of characters doubles, also for a string that is passed over.
        mostForText = Math.max(mostForText, 6 * length);
        tree += Price.STRING + characters;
        if (expectsKey && level != null) {
            key(level, characters);
            return;
        }
        if (expectsTag && level != null) {
            narrow(level);
        }
        Price price = value();
        values += price.string + price.texts * characters;
    }

    private String name() {
        String text = length > LONGEST_NAME ? "" : new String(name, 0, (int) length, StandardCharsets.UTF_8);
        try {
            return hasEscape ? (String) Json.read(Shape.Scalar.STRING, '"' + text + '"') : text;
        } catch (DecodeException malformed) {
            return text;
        }
    }

    private void key(Level object, long characters) {
        String key = name();
        Price declared = object.price.member(key);
        expectsKey = false;
        expectsTag = !object.hasTag && object.price.tagged != null && key.equals(object.price.tagged.discriminator());
        next = declared != null ? declared : object.price.entry();
        path = object.path + 4 + Math.min(length, 400);
        tree += 2 * Price.LIST_CELL;
        // Another branch of a union may keep what this one declares.
        if (object.price.perEntry > 0 && (declared == null || object.price.isTried)) {
            object.count++;
            values +=
                    object.price.perEntry + (isShared(key) && object.price.sharesKeys ? 0 : Price.STRING + characters);
        }
    }

    /** The decoder meets few keys that we do not, and shares more than we count on. */
    private boolean isShared(String key) {
        if (size < JsonInput.SHARES_KEYS_FROM || length > 64) {
            return false;
        }
        return sharedKeys.size() < JsonInput.MOST_SHARED_KEYS / 4 ? !sharedKeys.add(key) : sharedKeys.contains(key);
    }

    private void narrow(Level object) {
        String tag = name();
        object.hasTag =
                object.price.tagged != null && object.price.tagged.tags().contains(tag);
        Price branch = object.price.withTag(tag);
        if (branch != null) {
            object.price = branch;
            object.readings = 0;
        }
    }

    private void endWord() {
        if (token == Token.WORD) {
            token = Token.NONE;
            Price price = value();
            if (name[0] <= '9') {
                boolean isSmall = length <= 2 && !isFraction;
                long huge = length > 18 ? 88 + length : 0;
                tree += huge + (isSmall ? 0 : isFraction ? 64 : 40);
                values += isSmall ? price.smallInteger : isFraction ? price.fraction : price.integer;
                values += price.fraction >= 64 ? huge : 0;
            }
        }
    }

    /** Counts what any value takes, and gives the price of this one. */
    private Price value() {
        Price price = next;
        if (level != null && !level.isObject) {
            price = level.price.item();
            path = level.path + 8;
            level.count++;
            values += level.price.perItem;
            tree += Price.LIST_CELL;
        }
        expectsTag = false;
        nodes++;
        longestPath = Math.max(longestPath, path);
        values += price.wrapper;
        tree += Price.BOX;
        return price;
    }

    private void open(boolean isObject) {
        Price price = value();
        level = new Level(level, isObject, price, values, tree, position, path);
        expectsKey = isObject;
        openTrials += price.isTried ? 1 : 0;
        token = level.depth > JsonInput.MAX_DEPTH + 1 ? Token.END : Token.NONE;
    }

    private void close() {
        endWord();
        Level closed = level;
        if (closed == null) {
            return;
        }
        level = closed.outer;
        expectsKey = false;
        Price price = closed.price;
        long asTree = tree - closed.treeBefore;
        values += closed.isObject ? price.object : price.array;
        long readings = (closed.opened.readings - 1) * (values - closed.valuesBefore);
        if (level != null) {
            level.readings += readings;
        }
        values += closed.isObject && price.hasFallback && !closed.hasTag ? asTree : 0;
        mostForTrees = Math.max(mostForTrees, Math.max(price.trees, closed.opened.trees) * asTree);
        if (price.perEntry > 0 || price.perItem > 0) {
            mostForBuilding = Math.max(mostForBuilding, closed.count * (closed.isObject ? BUILDING : 4));
        }
        trialBytes += price.isTried ? VERDICT + position - closed.start : 0;
        mostForUnions = Math.max(mostForUnions, trialBytes + Math.max(closed.readings, level == null ? readings : 0));
        openTrials -= closed.opened.isTried ? 1 : 0;
        trialBytes = openTrials == 0 ? 0 : trialBytes;
    }

    @Override
    Weight total(boolean mayBeEchoed) {
        if (token == Token.STRING) {
            endString();
        }
        endWord();
        while (level != null) {
            close();
        }
        long faults = Math.min(nodes, DecodedValue.MOST_FAULTS) * (FAULT + PER_PATH_CHARACTER * longestPath);
        // To list all faults, the text is read as a tree, and what failed as a value again.
        long listing = size <= DecodedValue.LARGEST_DIAGNOSED ? tree : 0;
        long scratch = mostForText + mostForUnions + Math.max(mostForTrees + trees * tree, mostForBuilding) + listing;
        return Weight.of(size, nodes, values, scratch + (size > 2048 ? faults : 0), mayBeEchoed);
    }
}
