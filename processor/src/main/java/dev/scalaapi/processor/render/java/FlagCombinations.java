package dev.scalaapi.processor.render.java;

import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.ScalarKind;
import dev.scalaapi.processor.read.values.FlagValues;
import dev.scalaapi.processor.read.values.NodeValues;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Where flags are a Java enum, each combination needs a constant. */
final class FlagCombinations {
    private FlagCombinations() {}

    /** The value of each combination that is not listed, by a name such as READ_AND_WRITE; none if they are too many. */
    static Map<String, Node> of(EnumModel flags, List<String> names) {
        Map<String, String> listed = new HashMap<>();
        for (int i = 0; i < names.size(); i++) {
            listed.put(flags.constants().get(i).value().toJson(), names.get(i));
        }
        boolean isText = flags.kind() == ScalarKind.STRING;
        Map<String, Node> combinations = new LinkedHashMap<>();
        FlagValues.fewFlagsOf(flags).ifPresent(singles -> {
            for (int chosen = isText ? 1 : 0; chosen < 1 << singles.size(); chosen++) {
                List<Node> parts = BitSet.valueOf(new long[] {chosen}).stream()
                        .mapToObj(singles::get)
                        .toList();
                Node value = isText ? joined(parts) : sum(parts);
                String name = parts.isEmpty()
                        ? "NONE"
                        : parts.stream()
                                .map(part -> listed.getOrDefault(part.toJson(), "FLAG_" + part.asText()))
                                .collect(Collectors.joining("_AND_"));
                while (names.contains(name) || combinations.containsKey(name)) {
                    name += "_";
                }
                if (!listed.containsKey(value.toJson())) {
                    combinations.put(name, value);
                }
            }
        });
        return combinations;
    }

    private static Node joined(List<Node> names) {
        return NodeValues.text(names.stream().map(Node::asText).collect(Collectors.joining(", ")));
    }

    private static Node sum(List<Node> bits) {
        return NodeValues.number(
                bits.stream().map(bit -> ((Node.Numeral) bit).value()).reduce(BigDecimal.ZERO, BigDecimal::add));
    }
}
