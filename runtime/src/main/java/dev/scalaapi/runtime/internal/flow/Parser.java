package dev.scalaapi.runtime.internal.flow;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Finds items in bytes that it is given in pieces of any size. */
public interface Parser<T> {
    /** Takes bytes up to the end of the next item. Gives null if it has taken all and needs more, or has ended. */
    @Nullable
    T next(ByteBuffer bytes) throws IOException;

    /** Called once, if the bytes end first. Gives any last item. */
    @Nullable
    T finish() throws IOException;

    /** Whether the bytes themselves have said that no more items come. */
    default boolean hasEnded() {
        return false;
    }

    default Feed<T> reading(Feed<ByteBuffer> source) {
        Parser<T> parser = this;
        return new Feed.Derived<T>(source) {
            private ByteBuffer chunk = ByteBuffer.allocate(0);
            private boolean finished;

            @Override
            public @Nullable T poll() throws IOException {
                while (!hasEnded()) {
                    T item = parser.next(chunk);
                    if (item != null || parser.hasEnded()) {
                        return item;
                    }
                    ByteBuffer more = source.poll();
                    if (more == null) {
                        finished = source.hasEnded();
                        return finished ? parser.finish() : null;
                    }
                    chunk = more;
                }
                return null;
            }

            @Override
            public boolean hasEnded() {
                return finished || parser.hasEnded();
            }
        };
    }
}
