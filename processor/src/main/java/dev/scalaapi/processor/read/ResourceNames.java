package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Constraint;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Parameter;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.read.document.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the path parameters that stand for several segments, as the resource names of gRPC's gateways do. */
final class ResourceNames {
    private static final String LITERAL = "[\\w~-](?:[\\w~-]|\\\\?\\.(?![+*?{]))*+";
    private static final String ONE = "\\[(?:\\^/[^]]*|(?!\\^)[\\w.\\\\-]+)][+*]";
    private static final Pattern SEGMENT =
            Pattern.compile("\\G(?:(" + LITERAL + ")|(" + ONE + ")|(\\.[+*]))(?:/(?!$)|$)");
    private static final Pattern FORM = Pattern.compile("[^=]+=((?:[\\w.~-]++|\\*\\*?)(?:/(?:[\\w.~-]++|\\*\\*?))*+)");

    private final SpecContext spec;

    ResourceNames(SpecContext spec) {
        this.spec = spec;
    }

    /** The form that a placeholder such as {@code name=**} has after its name. */
    static Optional<String> formIn(String placeholder) {
        Matcher form = FORM.matcher(placeholder);
        return form.matches() ? Optional.of(form.group(1)) : Optional.empty();
    }

    /** The parameter with the form that its placeholder or the pattern of its schema gives it, if either does. */
    Parameter described(Parameter parameter, String placeholder, @Nullable Node schema) {
        if (parameter.style() != Parameter.Style.SIMPLE || parameter.mediaType() != null || parameter.allowReserved()) {
            return parameter;
        }
        Optional<String> written = formIn(placeholder);
        if (written.isPresent()) {
            String regex = Stream.of(written.get().split("/", -1))
                    .map(each -> each.equals("*") ? "[^/]+" : each.equals("**") ? ".+" : each.replace(".", "\\."))
                    .collect(Collectors.joining("/", "^", "\\z"));
            // So that the values which are made up for it fit.
            Type type =
                    parameter.type() instanceof Type.Scalar && !written.get().equals("*")
                            ? new Type.Constrained(parameter.type(), List.of(new Constraint.Matches(regex)))
                            : parameter.type();
            return with(parameter, type, written.get());
        }
        return schema == null || !spec.schemas().isString(schema)
                ? parameter
                : formOf(Nodes.textOf(spec.schemas().keywordOf(schema, "pattern")))
                        .map(form -> with(parameter, parameter.type(), form))
                        .orElse(parameter);
    }

    /**
     * Only a pattern that is nothing but words and wildcards counts. Any other may be that of a value whose slashes the
     * server wants escaped, and so may one of wildcards alone, unless it is just as a gateway writes it.
     */
    private Optional<String> formOf(String pattern) {
        String bare = pattern.replaceAll("^\\^|\\$$", "").replace("\\/", "/");
        List<String> segments = new ArrayList<>();
        int end = 0;
        for (Matcher segment = SEGMENT.matcher(bare); segment.find(); end = segment.end()) {
            segments.add(
                    segment.group(1) != null
                            ? segment.group(1).replace("\\", "")
                            : segment.group(2) != null ? "*" : "**");
        }
        String form = String.join("/", segments);
        boolean isName = segments.stream().allMatch(each -> each.startsWith("*"))
                ? !form.equals("*")
                        && pattern.equals(form.replace("**", ".+").replace("*", "[^/]+"))
                        && mayBeOfGateway()
                : segments.size() > 1 && (spec.edition().retypesDialects() || isSurelyName(pattern));
        return end == bare.length() && end > 0 && isName ? Optional.of(form) : Optional.empty();
    }

    /** The older editions go on escaping a value such as {@code ^refs/heads/.+$}, which no gateway describes so. */
    private static boolean isSurelyName(String pattern) {
        return pattern.replace("\\/", "/").contains("[^/]") || pattern.matches("[\\w./~-]+/\\.\\+");
    }

    private boolean mayBeOfGateway() {
        Node components = spec.root().get("components");
        return spec.swagger()
                || (components != null
                        && Nodes.members(components, "schemas").keySet().stream()
                                .anyMatch(name -> name.matches(".*(rpc\\.?Status|protobuf\\.?Any)")));
    }

    private static Parameter with(Parameter old, Type type, String form) {
        return new Parameter(
                old.name(),
                old.in(),
                type,
                true,
                old.style(),
                old.explode(),
                false,
                null,
                old.defaultValue(),
                old.meta(),
                false,
                form);
    }
}
