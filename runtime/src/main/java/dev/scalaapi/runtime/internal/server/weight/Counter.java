package dev.scalaapi.runtime.internal.server.weight;

import dev.scalaapi.runtime.internal.flow.Feed;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Weighs a text byte by byte, in little memory. It need only be right up to a fault, where decoding ends. */
abstract class Counter {
    /** Java holds all of a string in two bytes a character if one of them needs that. */
    static int widthOf(boolean isWide) {
        return isWide ? 2 : 1;
    }

    final long size;

    Counter(long size) {
        this.size = size;
    }

    abstract void take(int next);

    abstract Weight total(boolean mayBeEchoed);

    final Weight weigh(Feed<ByteBuffer> text, boolean mayBeEchoed) throws IOException {
        for (ByteBuffer piece = text.take(); piece != null; piece = text.take()) {
            while (piece.hasRemaining()) {
                take(piece.get() & 0xFF);
            }
        }
        return total(mayBeEchoed);
    }
}
