package dev.scalaapi.processor.write;

import dev.scalaapi.processor.locate.Checksum;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Spares making a file that an earlier run made from the same recipe: a digest of all that its text depends on. */
public final class Recipes {
    private final Optional<Path> tree;
    /** Each recipe with the checksum of its result, by the step and the file's path. */
    private final Map<String, String> known;

    /** Takes what {@link #of} gave in the last run. */
    public Recipes(Optional<Path> tree, Map<String, String> earlier) {
        this.tree = tree;
        this.known = new TreeMap<>(earlier);
    }

    /** The file as it is on disk, or a new one. The step is a word, since a file may have a recipe for each of several. */
    public OutputFile reuseOrMake(String step, String path, long recipe, Supplier<OutputFile> maker) {
        String key = step + " " + path;
        String entry = known.getOrDefault(key, "");
        Optional<byte[]> onDisk = entry.startsWith(recipe + " ") ? read(path) : Optional.empty();
        if (onDisk.isPresent() && entry.equals(entry(recipe, onDisk.get()))) {
            return new OutputFile(path, ByteBuffer.wrap(onDisk.get()));
        }
        OutputFile made = maker.get();
        known.put(key, entry(recipe, made.bytes()));
        return made;
    }

    /** What to keep for the next run, if these are the files of this one. */
    public Map<String, String> of(Set<String> paths) {
        known.keySet().removeIf(key -> !paths.contains(key.substring(key.indexOf(' ') + 1)));
        return known;
    }

    private Optional<byte[]> read(String path) {
        try {
            return tree.isEmpty()
                    ? Optional.empty()
                    : Optional.of(Files.readAllBytes(tree.get().resolve(path)));
        } catch (IOException | InvalidPathException missing) {
            return Optional.empty();
        }
    }

    private static String entry(long recipe, byte[] content) {
        return recipe + " " + new Checksum().add(content).value();
    }
}
