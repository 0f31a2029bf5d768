package dev.scalaapi.processor.entry;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.report.Suggestions;
import dev.scalaapi.processor.settings.ProcessorOption;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Picks our options from the compiler's, and checks them. */
final class OptionReader {
    private OptionReader() {}

    static Map<String, String> read(Map<String, String> all, Problems problems) {
        Map<String, String> ours = new TreeMap<>();
        all.forEach((key, value) -> {
            if (key.toLowerCase(Locale.ROOT).startsWith(ProcessorOption.PREFIX)) {
                ours.put(key, Objects.requireNonNullElse(value, ""));
            }
        });
        for (String key : ours.keySet()) {
            if (!ProcessorOption.keys().contains(key)) {
                problems.error(Location.NONE, "unknown processor option \"" + key + "\"" + help(key));
            }
        }
        for (ProcessorOption option : ProcessorOption.values()) {
            String value = option.valueIn(ours).orElse("");
            if (option.isFlag() && !List.of("", "true", "false").contains(value.toLowerCase(Locale.ROOT))) {
                problems.error(
                        Location.NONE,
                        "the processor option " + option.key() + " takes true or false, not \"" + value + "\"");
            }
        }
        return Collections.unmodifiableMap(ours);
    }

    private static String help(String key) {
        String suggestion = Suggestions.didYouMean(key, ProcessorOption.keys());
        return suggestion.isEmpty() ? "; the options are " + String.join(", ", ProcessorOption.keys()) : suggestion;
    }
}
