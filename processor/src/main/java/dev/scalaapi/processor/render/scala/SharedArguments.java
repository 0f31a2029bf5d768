package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.render.scala.OperationFiles.OperationData;
import dev.scalaapi.processor.render.scala.OperationFiles.SharedArgument;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Names the arguments that many operations of a tag repeat, such as those for paging, so that scalac checks each once. */
final class SharedArguments {
    private static final int FEWEST_USES = 3;

    private final Map<String, String> nameByExpression = new LinkedHashMap<>();

    SharedArguments(List<OperationData> operations) {
        Map<String, Integer> uses = new LinkedHashMap<>();
        operations.forEach(operation -> operation.arguments().forEach(each -> uses.merge(each, 1, Integer::sum)));
        String prefix = freePrefix(operations, "argument_");
        uses.forEach((expression, count) -> {
            if (count >= FEWEST_USES) {
                nameByExpression.put(expression, prefix + (nameByExpression.size() + 1));
            }
        });
    }

    List<SharedArgument> definitions(ScalaScope scope) {
        return nameByExpression.entrySet().stream()
                .map(each -> new SharedArgument(each.getValue(), scope.support("Argument"), each.getKey()))
                .toList();
    }

    OperationData shorten(OperationData operation) {
        return new OperationData(
                operation.name(),
                operation.key(),
                operation.httpMethod(),
                operation.path(),
                operation.arguments(),
                operation.arguments().stream()
                        .map(each -> nameByExpression.getOrDefault(each, each))
                        .toList(),
                operation.modifiers(),
                operation.responses());
    }

    private static String freePrefix(List<OperationData> operations, String prefix) {
        boolean isTaken =
                operations.stream().anyMatch(operation -> operation.name().contains(prefix));
        return isTaken ? freePrefix(operations, prefix + "_") : prefix;
    }
}
