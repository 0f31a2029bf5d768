package dev.scalaapi.runtime.internal.server.weight;

/**
 * Bytes of heap that a body takes.
 *
 * @param kept while the handler has the value, with room for a reply that repeats it
 * @param peak the most at any time, which may be while it is decoded
 * @param nodes how many values it has
 */
public record Weight(long kept, long peak, long nodes) {
    public static final Weight NONE = new Weight(0, 0, 0);

    /** The most that one byte weighs in any usual body, as in {@code [{},{},…]} for a model of 150 properties. */
    public static final int MOST_PER_BYTE = 256;

    /** A reply is written into a buffer that doubles, and is copied from there. */
    private static final int REPLY_PER_BYTE = 4;

    /** {@code scratch} is what decoding takes beside the values and the bytes. It is gone when a reply is written. */
    static Weight of(long size, long nodes, long values, long scratch, boolean mayBeEchoed) {
        long kept = values + (mayBeEchoed ? REPLY_PER_BYTE * size : 0);
        return new Weight(kept, Math.max(kept, values + size + scratch), nodes);
    }

    /** For pieces that are decoded one after the other. */
    public Weight plus(Weight next) {
        return new Weight(kept + next.kept, Math.max(peak + next.kept, kept + next.peak), nodes + next.nodes);
    }

    public Weight plusScratch(long bytes) {
        return new Weight(kept, peak + bytes, nodes);
    }

    /** For a reply that is made by way of trees. */
    Weight plusKeptPerNode(int bytes) {
        return new Weight(kept + nodes * bytes, Math.max(peak, kept + nodes * bytes), nodes);
    }
}
