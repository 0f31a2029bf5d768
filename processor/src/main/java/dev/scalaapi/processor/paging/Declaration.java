package dev.scalaapi.processor.paging;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Paging.Kind;
import dev.scalaapi.processor.model.Paging.Meaning;
import dev.scalaapi.processor.report.Suggestions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How someone says that an operation pages, before that is held against its schemas.
 *
 * @param kind null if paging is turned off
 * @param settings such as {@code items=data}. A flag's value is "true"
 */
record Declaration(@Nullable Kind kind, Map<String, String> settings) {
    static final Declaration OFF = new Declaration(null, Map.of());

    private static final List<String> KINDS = List.of("cursor", "url", "link", "offset", "page", "off");
    private static final List<String> FLAGS = List.of("startsEmpty", "scrolls", "repeatsRequest");

    /** From a kind and its settings: {@code page parameter=p first=0}. */
    static Declaration parse(String text) throws Misfit {
        String[] words = text.strip().split("\\s+", -1);
        Map<String, String> settings = new LinkedHashMap<>();
        for (int i = 1; i < words.length; i++) {
            String[] parts = words[i].split("=", 2);
            String value = parts.length == 2 ? parts[1] : FLAGS.contains(parts[0]) ? "true" : "";
            if (settings.put(parts[0], value) != null) {
                throw new Misfit("\"" + parts[0] + "\" is given twice");
            }
        }
        return checked(words[0], settings);
    }

    /** From the same as an object: {@code {kind: page, parameter: p, first: 0}}. */
    static Declaration of(Node.Mapping mapping) throws Misfit {
        Map<String, String> settings = new LinkedHashMap<>();
        mapping.members().forEach((key, value) -> settings.put(key, value.asText() == null ? "" : value.asText()));
        String kind = settings.remove("kind");
        return checked(kind == null ? "" : kind, settings);
    }

    private static Declaration checked(String word, Map<String, String> settings) throws Misfit {
        if (!KINDS.contains(word)) {
            throw new Misfit(
                    (word.isEmpty() ? "the kind is missing" : "there is no kind \"" + word + "\"") + hint(word, KINDS));
        }
        Kind kind = null;
        for (Kind each : Kind.values()) {
            kind = nameOf(each).equals(word) ? each : kind;
        }
        List<String> known = kind == null ? List.of() : settingsOf(kind);
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            String key = setting.getKey();
            String value = setting.getValue();
            if (!known.contains(key)) {
                throw new Misfit("\"" + word + "\" has no setting \"" + key + "\"" + hint(key, known));
            } else if (value.isEmpty()) {
                throw new Misfit("\"" + key + "\" needs a value");
            } else if (key.equals("first") && !value.matches("\\d{1,9}")) {
                throw new Misfit("\"first\" must be a whole number from 0 up");
            } else if (FLAGS.contains(key) && !value.matches("true|false")) {
                throw new Misfit("\"" + key + "\" must be true or false");
            }
        }
        return new Declaration(kind, settings);
    }

    private static String hint(String word, List<String> known) {
        String hint = Suggestions.didYouMean(word, known);
        return hint.isEmpty() && !known.isEmpty() ? "; use one of " + String.join(", ", known) : hint;
    }

    private static List<String> settingsOf(Kind kind) {
        List<String> settings = new ArrayList<>(List.of("items", "hasMore", "isLast"));
        settings.addAll(
                switch (kind) {
                    case CURSOR -> List.of("parameter", "next", "startsEmpty", "scrolls");
                    case URL -> List.of("next", "repeatsRequest");
                    case LINK -> List.of("repeatsRequest");
                    case OFFSET -> List.of("parameter", "first", "total");
                    case PAGE_NUMBER -> List.of("parameter", "first", "total", "pageCount", "currentPage");
                });
        return settings;
    }

    static String nameOf(Kind kind) {
        return switch (kind) {
            case CURSOR -> "cursor";
            case URL -> "url";
            case LINK -> "link";
            case OFFSET -> "offset";
            case PAGE_NUMBER -> "page";
        };
    }

    static String nameOf(Meaning meaning) {
        return switch (meaning) {
            case HAS_MORE -> "hasMore";
            case IS_LAST -> "isLast";
            case TOTAL -> "total";
            case PAGE_COUNT -> "pageCount";
            case CURRENT_PAGE -> "currentPage";
        };
    }

    @Nullable
    String get(String setting) {
        return settings.get(setting);
    }
}
