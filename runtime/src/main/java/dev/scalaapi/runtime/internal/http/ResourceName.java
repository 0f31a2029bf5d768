package dev.scalaapi.runtime.internal.http;

import dev.scalaapi.runtime.support.Argument;
import java.util.List;

/**
 * The form of a path parameter that has several segments, such as <code>shelves/&#42;/books/&#42;</code>. A star stands
 * for one segment, and two for one or more.
 */
public record ResourceName(String template) {
    /** The name of the argument that fills a placeholder, which may go on with its form: {@code name=**}. */
    public static String argumentFor(String placeholder, List<Argument> arguments) {
        String bare = placeholder.split("=", 2)[0];
        return arguments.stream()
                        .anyMatch(each -> each.in() == Argument.In.PATH
                                && each.resourceName() != null
                                && each.name().equals(bare))
                ? bare
                : placeholder;
    }

    public static boolean isWildcard(String segment) {
        return segment.equals("*") || segment.equals("**");
    }

    public List<String> segments() {
        return List.of(template.split("/", -1));
    }

    /** Whether the value, which is not escaped, has this form. */
    public boolean fits(String value) {
        List<String> wanted = segments();
        String[] given = value.split("/", -1);
        // For each number of the template's segments, whether they hold all of the value so far.
        boolean[] reached = new boolean[wanted.size() + 1];
        reached[0] = true;
        for (String segment : given) {
            for (int i = wanted.size(); i > 0; i--) {
                String own = wanted.get(i - 1);
                reached[i] = !segment.isEmpty()
                        && ((reached[i - 1] && (isWildcard(own) || own.equals(segment)))
                                || (reached[i] && own.equals("**")));
            }
            reached[0] = false;
        }
        return reached[wanted.size()];
    }
}
