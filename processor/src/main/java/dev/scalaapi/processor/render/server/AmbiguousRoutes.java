package dev.scalaapi.processor.render.server;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Placeholders;
import dev.scalaapi.processor.report.Problems;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds operations that only a fragment or the names of their placeholders tell apart. Neither is on the wire. */
final class AmbiguousRoutes {

    /** A fragment of the form name=value names a header or parameter, which a server can see. */
    private static final Pattern MERE_LABEL = Pattern.compile("#[^=]*$");

    private AmbiguousRoutes() {}

    static void warn(Api api, Problems problems) {
        Map<String, Operation> first = new HashMap<>();
        for (Operation operation : api.operations()) {
            String route = Placeholders.PATTERN
                    .matcher(MERE_LABEL.matcher(operation.key()).replaceFirst(""))
                    .replaceAll(placeholder -> formOf(placeholder.group(1), operation));
            Operation twin = first.putIfAbsent(route, operation);
            if (twin != null) {
                problems.warning(
                        operation.meta().location(),
                        "requests for this operation have the same method and path as those for " + twin.key()
                                + ", so the server can only choose by their parameters");
            }
        }
    }

    /** Resource names of different forms are routed apart. */
    private static String formOf(String placeholder, Operation operation) {
        return operation.parameters().stream()
                .filter(each -> each.fills(placeholder))
                .flatMap(each -> Stream.ofNullable(each.resourceName()))
                .map(form -> form.replace("*", "{}"))
                .findFirst()
                .orElse("{}");
    }
}
