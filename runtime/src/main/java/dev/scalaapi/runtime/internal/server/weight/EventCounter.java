package dev.scalaapi.runtime.internal.server.weight;

/** Weighs a server-sent event: its data as JSON, and its text, which the event keeps too. */
final class EventCounter extends Counter {
    private static final String DATA = "data:";

    private final JsonCounter data;
    private final boolean mayBeText;

    /** How much of the line is the name of the data; negative in another field. */
    private int matched;

    private long controls;
    private boolean isWide;

    EventCounter(JsonCounter data, boolean mayBeText) {
        super(data.size);
        this.mayBeText = mayBeText;
        this.data = data;
    }

    @Override
    void take(int each) {
        isWide |= each >= 0x80;
        controls += each < ' ' ? 1 : 0;
        if (each == '\n' || each == '\r') {
            matched = 0;
        } else if (matched == DATA.length()) {
            data.take(each);
        } else if (matched > 0 || (matched == 0 && each < 0x80)) {
            // The bytes that are passed over at the start may be a byte order mark.
            matched = each == DATA.charAt(matched) ? matched + 1 : -1;
        }
    }

    @Override
    Weight total(boolean mayBeEchoed) {
        long text = size * widthOf(isWide);
        // Text that is no JSON goes by way of a JSON string, in which a control character takes six bytes.
        long asString = mayBeText ? 6 * size + 24 * controls : 0;
        return new Weight(text, text, 0).plus(data.total(mayBeEchoed).plusScratch(asString));
    }
}
