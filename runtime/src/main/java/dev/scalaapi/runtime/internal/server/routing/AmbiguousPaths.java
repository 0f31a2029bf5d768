package dev.scalaapi.runtime.internal.server.routing;

import dev.scalaapi.runtime.internal.http.PercentEncoding;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Style;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the paths that a guard in front of us may take for others. We route on the path as it was sent, whereas
 * containers, security filters and proxies check their rules against one that each has tidied in its own way.
 */
final class AmbiguousPaths {
    private static final Pattern PARAMETERS = Pattern.compile(";[^/]*");
    private static final Pattern HIDDEN_SLASH = Pattern.compile("(?i)%2F|%5C|\\\\");
    private static final Pattern SLASHES = Pattern.compile("//+");
    private static final Pattern DOT_SEGMENT = Pattern.compile("(?i)/(\\.|%2E){1,2}(/|$)");
    /** The escape of a letter, a digit or one of {@code -._}. */
    private static final Pattern NEEDLESS_ESCAPE = Pattern.compile("(?i)%(2[DE]|3\\d|[46][1-9A-F]|[57][\\dA]|5F)");

    private final PathTree<Endpoint> tree;

    AmbiguousPaths(PathTree<Endpoint> tree) {
        this.tree = tree;
    }

    /** What is ambiguous in the path of a request that is bound to its operation; null if nothing is. */
    @Nullable
    String faultOf(RoutedRequest request) {
        String path = request.path();
        if (isPlain(path)) {
            return null;
        } else if (hasDotSegment(path) || hasDotSegment(withoutParameters(path))) {
            return "it has a segment \".\" or \"..\"";
        } else if (hasStraySemicolon(request)) {
            return "a semicolon in a value must be written %3B";
        } else if (hasEscapedLiteral(request)) {
            return "a fixed part of it is escaped without need";
        }
        List<Object> asSent = matchesOf(path);
        List<Object> own = asSent.isEmpty() ? matchesOf(EscapedNames.opened(path)) : asSent;
        for (String reading : readingsOf(path, request.exchange.isInContainer())) {
            List<Object> others = matchesOf(reading);
            if (!others.isEmpty() && !others.equals(own)) {
                return "it may be read as the path of another operation";
            }
        }
        return null;
    }

    private static boolean isPlain(String path) {
        char last = 0;
        for (int i = 0; i < path.length(); i++) {
            char c = path.charAt(i);
            if (c == '%' || c == ';' || c == '\\' || (last == '/' && (c == '/' || c == '.'))) {
                return false;
            }
            last = c;
        }
        return true;
    }

    private static boolean hasDotSegment(String path) {
        return DOT_SEGMENT.matcher(withAllSlashes(path)).find();
    }

    /** A container cuts a segment there, so its rules would be about another value than the handler gets. */
    private boolean hasStraySemicolon(RoutedRequest request) {
        List<String> values = request.pathValues();
        for (Argument argument : request.endpoint().operation().arguments()) {
            Function<List<String>, String> reader = argument.in() == Argument.In.PATH
                    ? request.endpoint().template().readerOf(argument)
                    : null;
            if (reader != null
                    && reader.apply(values).contains(";")
                    && argument.style() != Style.MATRIX
                    && (!argument.allowsReserved() || matchesOtherPathInContainer(request))) {
                return true;
            }
        }
        return false;
    }

    private boolean matchesOtherPathInContainer(RoutedRequest request) {
        return request.exchange.isInContainer()
                && !matchesOf(withoutParameters(request.path())).equals(matchesOf(request.path()));
    }

    /** A guard that decodes nothing does not see {@code /admin} in {@code /%61dmin}. */
    private static boolean hasEscapedLiteral(RoutedRequest request) {
        return needlessEscapesIn(request.path()) > needlessEscapesIn(String.join("/", request.pathValues()));
    }

    private static long needlessEscapesIn(String text) {
        return NEEDLESS_ESCAPE.matcher(text).results().count();
    }

    /** The paths that a guard may see. Guards differ in how they tidy a path, so every mix of the steps counts. */
    private static Set<String> readingsOf(String path, boolean isInContainer) {
        Set<String> readings = new HashSet<>(List.of(path));
        if (isInContainer) {
            readings.add(withoutParameters(path));
        }
        for (UnaryOperator<String> step : List.<UnaryOperator<String>>of(
                AmbiguousPaths::withAllSlashes, AmbiguousPaths::withoutEmptySegments, AmbiguousPaths::decoded)) {
            readings.addAll(readings.stream().map(step).toList());
        }
        readings.remove(path);
        return readings;
    }

    private static String withoutParameters(String path) {
        return PARAMETERS.matcher(path).replaceAll("");
    }

    private static String withAllSlashes(String path) {
        return HIDDEN_SLASH.matcher(path).replaceAll("/");
    }

    private static String withoutEmptySegments(String path) {
        return SLASHES.matcher(path).replaceAll("/");
    }

    /** Spelt as the literal parts of templates are: with only the escapes that a segment needs. */
    private static String decoded(String path) {
        return Stream.of(path.split("/", -1))
                .map(segment -> PercentEncoding.encode(PathTemplate.unescaped(segment), PathTemplate.DELIMITERS))
                .collect(Collectors.joining("/"));
    }

    /** The operations of each template that matches. A guard's rule may be for any method, so all count. */
    private List<Object> matchesOf(String path) {
        List<Object> matches = new ArrayList<>();
        tree.find(path, (byMethod, values) -> {
            if (!matches.contains(byMethod)) {
                matches.add(byMethod);
            }
            return false;
        });
        return matches;
    }
}
