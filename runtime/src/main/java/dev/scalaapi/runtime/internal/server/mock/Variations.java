package dev.scalaapi.runtime.internal.server.mock;

import dev.scalaapi.runtime.internal.json.ValuePaths;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.json4s.JArray;
import org.json4s.JObject;
import org.json4s.JString;
import org.json4s.JValue;

/** Values that are like an example's but differ from it, for the items and cursors of later pages. */
final class Variations {
    private static final List<String> ALPHABETS =
            List.of("0123456789", "abcdef", "ABCDEF", "ghijklmnopqrstuvwxyz", "GHIJKLMNOPQRSTUVWXYZ");

    private static final Pattern ID = Pattern.compile("(?i)_?(u?u?id|key)");

    private Variations() {}

    /** The best first. A schema may refuse some, so the later ones keep the length and the kinds of characters. */
    static Stream<JValue> of(JValue value, int page) {
        if (value instanceof JObject object) {
            return ofObject(object, page);
        } else if (value instanceof JArray) {
            List<JValue> items = Trees.items(value);
            return items.stream()
                    .limit(1)
                    .flatMap(first -> of(first, page))
                    .map(other -> Trees.array(
                            Stream.concat(Stream.of(other), items.stream().skip(1))
                                    .toList()));
        } else if (Trees.kindOf(value) == JsonKind.NUMBER) {
            return Stream.of(1000, 3, 1)
                    .map(step -> Trees.number(Trees.numberOf(value).add(BigDecimal.valueOf(step * (page - 1L)))));
        }
        String text = value instanceof JString string ? string.s() : "";
        if (text.isEmpty()) {
            return Stream.empty();
        }
        return Stream.of(text + "-" + page, shifted(text, 0, page - 1), shifted(text, text.length() - 1, page - 1))
                .filter(other -> !other.equals(text))
                .map(JString::new);
    }

    /** With one property changed: an id if there is one, and else a name. */
    private static Stream<JValue> ofObject(JObject object, int page) {
        Map<String, JValue> members = Trees.members(object);
        if (members.isEmpty()) {
            return Stream.of(Trees.object(Map.of("page", Trees.number(BigDecimal.valueOf(page)))));
        }
        return members.entrySet().stream()
                .sorted(Comparator.comparing((Map.Entry<String, JValue> member) ->
                                !ID.matcher(member.getKey()).matches())
                        .thenComparing(member -> !member.getKey().equals("metadata")
                                && !member.getKey().equals("name")))
                .flatMap(member -> of(member.getValue(), page)
                        .map(other -> ValuePaths.inTree(object, List.of(member.getKey()), other)));
    }

    private static String shifted(String text, int index, int distance) {
        for (String alphabet : ALPHABETS) {
            int at = alphabet.indexOf(text.charAt(index));
            if (at >= 0) {
                return text.substring(0, index)
                        + alphabet.charAt((at + distance) % alphabet.length())
                        + text.substring(index + 1);
            }
        }
        return text;
    }
}
