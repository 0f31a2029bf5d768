package dev.scalaapi.runtime.internal.json.io;

import com.github.plokhotnyuk.jsoniter_scala.core.JsonReader;
import com.github.plokhotnyuk.jsoniter_scala.core.JsonReaderException;
import com.github.plokhotnyuk.jsoniter_scala.core.JsonValueCodec;
import com.github.plokhotnyuk.jsoniter_scala.core.JsonWriter;
import com.github.plokhotnyuk.jsoniter_scala.core.ReaderConfig;
import com.github.plokhotnyuk.jsoniter_scala.core.ReaderConfig$;
import com.github.plokhotnyuk.jsoniter_scala.core.package$;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One read of one document: the reader, and what the codecs must know of the read so far. */
public final class JsonInput {
    public static final int MAX_DEPTH = 512;

    /** Stands for the length of a key at the end of an object. */
    public static final int NO_KEY = -1;

    /** Stands for a union whose branch is found as in any JSON, as are those of all that it holds. */
    public static final int OPEN_CHOICE = -1;

    /** The size of a document from which its first keys are {@linkplain #shared shared}. */
    public static final int SHARES_KEYS_FROM = 512 << 10;

    public static final int MOST_SHARED_KEYS = 4096;

    static final int SHALLOW_DEPTH = 32;

    private static final ReaderConfig CONFIG = ReaderConfig$.MODULE$
            .withAppendHexDumpToParseException(false)
            .withPreferredCharBufSize(64)
            .withMaxCharBufSize(Integer.MAX_VALUE - 2);

    public final Strictness strictness;

    @SuppressWarnings("NullAway.Init") // Set for the time of readWhole, the only way in.
    public JsonReader reader;

    /** How many values were passed over; unions choose the branch that loses least. */
    public int lost;

    /** How many values were kept that no listed constant or branch has a place for. */
    public int unrecognized;

    /** How many properties were met that only {@code keepUnknownProperties} has a place for. */
    public int unknown;

    /** Set while a union tries its branches, which must not fare better for keeping what they do not declare. */
    public boolean dropsUnknown;

    /** Set while a union asks how a branch would fare if its integers were wide enough. */
    public boolean ignoresOverflow;

    /** Null in JSON that came as JSON. */
    private @Nullable Iterator<Integer> chosenBranches;

    /** What the unions of this read share. Only they know its type. */
    public @Nullable Object unionState;

    private @Nullable Map<String, String> keys;
    private int size;
    private int depth;

    public JsonInput(Strictness strictness) {
        this.strictness = strictness;
    }

    /**
     * For JSON that was made from a notation which tells the branches of its unions, as XML's names do. It takes an index
     * or {@link #OPEN_CHOICE} for each union that is not null, in the order of the document.
     */
    public JsonInput(Strictness strictness, List<Integer> chosenBranches) {
        this(strictness);
        this.chosenBranches = chosenBranches.iterator();
    }

    /** Throws only {@link DecodeException}. */
    public static <A> A decode(ValueCodec<A> codec, byte[] json, Strictness strictness) {
        try {
            return new JsonInput(strictness).readDocument(codec, json);
        } catch (DecodeFailure failure) {
            throw failure.toException();
        }
    }

    /** Throws only {@link DecodeFailure}. */
    public <A> A readDocument(ValueCodec<A> codec, byte[] json) {
        boolean marked = json.length >= 3 && json[0] == (byte) 0xEF && json[1] == (byte) 0xBB && json[2] == (byte) 0xBF;
        size = json.length;
        try {
            return readWhole(codec::read, marked ? Arrays.copyOfRange(json, 3, json.length) : json);
        } catch (StackOverflowError e) {
            throw DecodeFailure.limit("nested too deeply for this thread's stack");
        }
    }

    public boolean hasChosenBranches() {
        return chosenBranches != null;
    }

    /** The branch of the union that comes next. */
    public int nextChosenBranch() {
        return chosenBranches == null || peek() == 'n' || !chosenBranches.hasNext()
                ? OPEN_CHOICE
                : chosenBranches.next();
    }

    public <A> A withoutChosenBranches(Supplier<A> read) {
        Iterator<Integer> outer = chosenBranches;
        chosenBranches = null;
        try {
            return read.get();
        } finally {
            chosenBranches = outer;
        }
    }

    public int documentSize() {
        return size;
    }

    public boolean keptUnrecognized() {
        return unrecognized > 0;
    }

    /** Reads a document, or a copy of a part of this one, and leaves the outer read as it was. */
    public <A> A readWhole(Function<JsonInput, A> read, byte[] json) {
        JsonReader outer = reader;
        int outerDepth = depth;
        try {
            return package$.MODULE$.readFromArrayReentrant(json, CONFIG, new Whole<>(read));
        } catch (JsonReaderException e) {
            throw DecodeFailure.of(e);
        } finally {
            reader = outer;
            depth = outerDepth;
        }
    }

    public byte peek() {
        byte token = reader.nextToken();
        reader.rollbackToken();
        return token;
    }

    /** Goes back to the mark, to see what the value was that failed to read. Looking first would slow every read. */
    public byte peekAtMark() {
        reader.rollbackToMark();
        return peek();
    }

    /** Takes the opening bracket, and tells whether anything follows before the closing one. */
    public boolean open(char opening, char closing) {
        byte token = reader.nextToken();
        if (token != opening) {
            throw mismatch(opening == '{' ? "an object" : "an array", token);
        }
        if (reader.isNextToken((byte) closing)) {
            return false;
        }
        reader.rollbackToken();
        descend();
        return true;
    }

    private void descend() {
        if (++depth > MAX_DEPTH) {
            throw tooDeep();
        }
    }

    public static DecodeFailure tooDeep() {
        return DecodeFailure.limit("nested more than " + MAX_DEPTH + " levels deep");
    }

    /** After a member or item: whether another follows. */
    public boolean more(char closing) {
        byte token = reader.nextToken();
        if (token == ',') {
            return true;
        } else if (token != closing) {
            throw new DecodeFailure("malformed JSON: expected ',' or '" + closing + "'");
        }
        depth--;
        return false;
    }

    /** Opens an object and reads its first key into the reader's buffer; gives the key's length. */
    public int firstKey() {
        return open('{', '}') ? markedKey() : NO_KEY;
    }

    /** The same for an object whose brace and first member were taken by a look ahead. */
    public int secondKey() {
        descend();
        return nextKey();
    }

    /** After a member: reads the next key into the reader's buffer, and gives its length. */
    public int nextKey() {
        return more('}') ? markedKey() : NO_KEY;
    }

    /** The key that was just read into the buffer, which jsoniter does not give out. */
    public String keyAsString() {
        reader.rollbackToMark();
        return reader.readKeyAsString();
    }

    /** One string for equal keys of a large request, where they would be a third of its tree. */
    public String shared(String key) {
        if (size < SHARES_KEYS_FROM || strictness != Strictness.SERVER) {
            return key;
        } else if (keys == null) {
            keys = new HashMap<>();
        }
        String known = keys.size() < MOST_SHARED_KEYS ? keys.putIfAbsent(key, key) : keys.get(key);
        return known == null ? key : known;
    }

    private int markedKey() {
        reader.setMark();
        return reader.readKeyAsCharBuf();
    }

    /** Takes the next value if it is null, where that is read as absent, and so is lost. */
    public boolean takeNullAsAbsent() {
        boolean taken = takeNull();
        if (taken) {
            lost++;
        }
        return taken;
    }

    /** Whether the read is near enough the top for code that takes more stack. */
    public boolean isShallow() {
        return depth <= SHALLOW_DEPTH;
    }

    /** Takes the next value if it is null. */
    public boolean takeNull() {
        if (reader.isNextToken((byte) 'n')) {
            reader.readNullOrError(this, "expected null");
            return true;
        }
        reader.rollbackToken();
        return false;
    }

    /** Passes over a value. jsoniter's own skip only counts brackets, and would let malformed JSON through. */
    public void skip() {
        lost++;
        switch (kindOf(peek())) {
            case OBJECT -> {
                for (boolean more = open('{', '}'); more; more = more('}')) {
                    reader.readKeyAsCharBuf();
                    skip();
                }
            }
            case ARRAY -> {
                for (boolean more = open('[', ']'); more; more = more(']')) {
                    skip();
                }
            }
            case STRING -> reader.readStringAsCharBuf();
            case NUMBER -> reader.readDouble();
            case BOOLEAN -> reader.readBoolean();
            case NULL -> takeNull();
        }
    }

    /** What the first character of a value says that it is. */
    public static JsonKind kindOf(byte first) {
        return switch (first) {
            case '{' -> JsonKind.OBJECT;
            case '[' -> JsonKind.ARRAY;
            case '"' -> JsonKind.STRING;
            case 't', 'f' -> JsonKind.BOOLEAN;
            case 'n' -> JsonKind.NULL;
            case '-', '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> JsonKind.NUMBER;
            default -> throw new DecodeFailure("malformed JSON: expected a value");
        };
    }

    public static DecodeFailure mismatch(String expected, byte token) {
        return new DecodeFailure(
                "expected " + expected + ", got " + kindOf(token).words());
    }

    @SuppressWarnings("serial") // Never serialized.
    private final class Whole<A> implements JsonValueCodec<A> {
        private final Function<JsonInput, A> read;

        Whole(Function<JsonInput, A> read) {
            this.read = read;
        }

        @Override
        public A decodeValue(JsonReader source, A unused) {
            reader = source;
            return read.apply(JsonInput.this);
        }

        @Override
        public void encodeValue(A value, JsonWriter out) {
            throw new UnsupportedOperationException("this only reads");
        }

        @Override
        public @Nullable A nullValue() {
            return null;
        }
    }
}
