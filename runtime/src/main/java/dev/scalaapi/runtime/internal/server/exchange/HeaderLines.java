package dev.scalaapi.runtime.internal.server.exchange;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The headers of a request, one name at a time, which is cheaper than gathering them all. */
public interface HeaderLines {
    List<String> headerLines(String name);

    /** The first line. */
    default @Nullable String header(String name) {
        List<String> lines = headerLines(name);
        return lines.isEmpty() ? null : lines.get(0);
    }
}
