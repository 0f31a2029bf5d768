package dev.scalaapi.runtime.internal.server.routing;

import dev.scalaapi.runtime.support.Argument;
import java.util.Objects;

/** Resource names that a client sends as one segment, such as {@code shelves%2F1}. A real gateway takes those too. */
final class EscapedNames {
    private static final String SLASH = "%2F";

    private EscapedNames() {}

    static String opened(String path) {
        return inCapitals(path).replace(SLASH, "/");
    }

    /** For a request that is bound by its opened path: whether the escaped slashes are just those of its names. */
    static boolean explainPathOf(RoutedRequest request) {
        String rest = inCapitals(request.path());
        for (Argument argument : request.endpoint().operation().arguments()) {
            if (argument.resourceName() != null) {
                String name = Objects.requireNonNull(
                                request.endpoint().template().readerOf(argument))
                        .apply(request.pathValues());
                String segment = "/" + name.replace("/", SLASH);
                int start = rest.indexOf(segment);
                if (start < 0) {
                    return false;
                }
                rest = rest.substring(0, start) + rest.substring(start + segment.length());
            }
        }
        return !rest.contains(SLASH);
    }

    private static String inCapitals(String path) {
        return path.replace("%2f", SLASH);
    }
}
