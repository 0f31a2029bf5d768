package dev.scalaapi.processor.locate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All that a locator was asked. The checksum of a file is taken before the file is read, so an edit during a build
 * shows in the next.
 */
final class LookupLog {
    private final List<Lookup> lookups = new ArrayList<>();
    private final Map<String, Seen> byIdentity = new HashMap<>();
    private final Map<String, InputFile> byLabel = new HashMap<>();

    /** The number stands for the file's identity, which differs between machines. */
    private record Seen(int number, String checksum) {}

    synchronized void add(Lookup.Kind kind, String name, List<String> context, Collection<InputFile> found) {
        Checksum answer = new Checksum();
        for (InputFile file : found) {
            answer.add(label(file)).add(seen(file).checksum());
            byLabel.put(label(file), file);
        }
        lookups.add(new Lookup(kind, name, context, answer.value()));
    }

    synchronized List<Lookup> all() {
        return List.copyOf(lookups);
    }

    synchronized String label(InputFile file) {
        return seen(file).number() + ":" + file.name();
    }

    synchronized Optional<InputFile> labelled(String label) {
        return Optional.ofNullable(byLabel.get(label));
    }

    private Seen seen(InputFile file) {
        return byIdentity.computeIfAbsent(file.identity(), key -> new Seen(byIdentity.size(), checksum(file.stored())));
    }

    private static String checksum(StoredFile file) {
        try {
            return file.size() > InputFile.MOST_BYTES
                    ? "too large"
                    : new Checksum().add(file.content().open()).value();
        } catch (IOException e) {
            return "unreadable";
        }
    }
}
