package dev.scalaapi.processor.methods;

import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Representation;
import dev.scalaapi.processor.model.Response;
import dev.scalaapi.processor.names.ResponseNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A case of the sealed type of an operation's failures.
 *
 * @param key how the runtime knows it: the status, and a number after it for each further body of that status
 */
public record FailureCase(String name, String key, Response response) {
    /** In declared order. It leaves out what no call can end with. */
    public static List<FailureCase> allOf(Operation operation) {
        List<FailureCase> cases = new ArrayList<>();
        Map<String, Integer> counts = new HashMap<>();
        Set<String> offered = new HashSet<>();
        Set<String> names = new HashSet<>();
        for (Response response : operation.responses()) {
            String status = response.status();
            if (response.success() || status.startsWith("1")) {
                continue;
            }
            int number = counts.merge(status, 1, Integer::sum);
            // Edition 1 has XML twice, as text and typed, and a client reads it as the first.
            if (offered.addAll(offersOf(response))) {
                String name = ResponseNames.of(response);
                cases.add(new FailureCase(
                        names.add(name) ? name : name + "_" + number,
                        number == 1 ? status : status + " " + number,
                        response));
            }
        }
        return cases;
    }

    private static List<String> offersOf(Response response) {
        Content content = response.content();
        return content == null
                ? List.of(response.status())
                : content.representations().stream()
                        .map(Representation::mediaType)
                        .map(type -> response.status() + " " + type)
                        .toList();
    }
}
