package dev.scalaapi.processor.paging;

import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Response;
import java.util.List;
import java.util.Set;

/** Tells whether an operation only reads, so that a pager may call it again and again. */
final class Reads {
    private static final Set<String> READS = Vocabulary.setOf("""
            list search query scroll find get describe read fetch lookup filter scan browse retrieve""");

    /** These are hardly ever part of a noun. */
    private static final Set<String> DESTROYS =
            Vocabulary.setOf("create delete remove purge add insert upsert cancel revoke ack acknowledge consume");

    private static final Set<String> CHANGES = Vocabulary.setOf("""
            update set put patch save send submit start stop mark move copy import upload replace modify edit append
            apply assign attach detach archive restore clear reset claim pop receive register migrate rotate""");

    private Reads() {}

    static boolean only(Operation operation) {
        return switch (operation.method()) {
            case "GET", "QUERY" -> !saysItDestroys(operation);
            case "POST" -> !creates(operation) && saysItReads(operation);
            default -> false;
        };
    }

    private static boolean saysItDestroys(Operation operation) {
        List<String> words = Vocabulary.words(operation.id());
        return !words.isEmpty()
                && DESTROYS.contains(words.get(0))
                && words.stream().noneMatch(READS::contains);
    }

    private static boolean creates(Operation operation) {
        for (Response response : operation.responses()) {
            if (response.status().equals("200")) {
                return false;
            }
        }
        return operation.responses().stream().anyMatch(each -> each.status().matches("20[12]"));
    }

    /** The id is asked first, then the end of the path, then the summary. */
    private static boolean saysItReads(Operation operation) {
        List<String> summary = Vocabulary.words(operation.summary());
        String verb = summary.isEmpty() ? "" : summary.get(0);
        String stem = verb.endsWith("s") ? verb.substring(0, verb.length() - 1) : verb;
        String[] segments = operation.path().split("/", 0);
        String last = segments.length == 0 ? "" : segments[segments.length - 1];
        List<String> ending = Vocabulary.words(last.substring(last.lastIndexOf('}') + 1));
        if (DESTROYS.contains(stem)
                || (!ending.isEmpty() && changes(ending.get(ending.size() - 1)) && !reads(ending))) {
            return false;
        }
        List<String> id = Vocabulary.words(operation.id());
        for (List<String> words : List.of(id, ending, List.of(stem))) {
            if (words.stream().anyMatch(word -> READS.contains(word) || changes(word))) {
                return reads(words);
            }
        }
        return false;
    }

    /** The first verb decides, unless another follows as in listDelete or findAndUpdate. */
    private static boolean reads(List<String> words) {
        boolean reads = false;
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            if (changes(word)
                    && (!reads
                            || i == words.size() - 1
                            || words.get(i - 1).equals("and")
                            || words.get(i - 1).equals("or"))) {
                return false;
            }
            reads |= READS.contains(word);
        }
        return reads;
    }

    private static boolean changes(String word) {
        return DESTROYS.contains(word) || CHANGES.contains(word);
    }
}
