package dev.scalaapi.processor.rebuild;

import static dev.scalaapi.processor.rebuild.GeneratedCode.isJava;
import static dev.scalaapi.processor.rebuild.GeneratedCode.isScala;

import dev.scalaapi.processor.rebuild.Ledger.Source;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The Java, Scala and resources of a module that we did not generate, beside what they were in the last build. */
final class OwnFiles {
    private static final List<String> RESOURCES = List.of("src/main/resources/", "src/test/resources/");
    /** Ours, and that of other processors, which run after us. */
    private static final List<String> SKIPPED =
            List.of("target/generated-sources/scalaapi", "target/generated-sources/annotations");

    private final BuildModule module;
    private final Path folder;
    private final Map<String, Source> before;
    private final Map<String, Source> now = new HashMap<>();
    private final Set<String> changed = new HashSet<>();
    private final Set<Path> namesOfOtherFiles = new HashSet<>();

    OwnFiles(BuildModule module, Path ourTree, Map<String, Source> before) throws IOException {
        this.module = module;
        this.folder = module.folder();
        this.before = before;
        Set<Path> skipped = new HashSet<>(Set.of(ourTree));
        SKIPPED.forEach(path -> skipped.add(folder.resolve(path)));
        for (String root : module.sourceRoots()) {
            Files.walkFileTree(
                    folder.resolve(root), Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new Walk(skipped));
        }
        before.keySet().stream().filter(path -> !now.containsKey(path)).forEach(changed::add);
    }

    static boolean isResource(String path) {
        return RESOURCES.stream().anyMatch(path::startsWith);
    }

    Map<String, Source> sources() {
        return now;
    }

    /** The paths of the files that are new or gone, and of Java that is different. Zinc sees edits of Scala itself. */
    Set<String> changed() {
        return changed;
    }

    boolean isGone(String path) {
        return !now.containsKey(path);
    }

    /** The texts of the main Java files that are new or different. */
    List<String> changedMainJava() throws IOException {
        List<String> texts = new ArrayList<>();
        for (String path : changed) {
            if (isJava(path) && path.startsWith("src/main/") && !isResource(path)) {
                texts.add(read(path));
            }
        }
        return texts;
    }

    String read(String path) throws IOException {
        return isGone(path) ? "" : Identifiers.readSource(folder.resolve(path));
    }

    /** Maven leaves the copy of a deleted resource, where a spec would still be found. A moved one may be copied still. */
    void deleteCopiesOfDeletedResources() throws IOException {
        String resources = RESOURCES.get(module.isForTests() ? 1 : 0);
        for (String path : changed) {
            if (path.startsWith(resources) && isGone(path)) {
                Path copy = module.classes().resolve(path.substring(resources.length()));
                if (Files.isRegularFile(copy) && !namesOfOtherFiles.contains(copy.getFileName())) {
                    Files.delete(copy);
                }
            }
        }
    }

    /** What to keep after a failed run. Each copy is deleted only once, in case Maven makes it from elsewhere now. */
    Map<String, Source> sourcesAfterFailure() {
        Map<String, Source> kept = new HashMap<>(before);
        kept.keySet().removeIf(path -> isResource(path) && isGone(path));
        return kept;
    }

    private void look(String path, Path file, BasicFileAttributes attributes) throws IOException {
        Source old = before.get(path);
        boolean isFollowed = isJava(path) && !isResource(path);
        long stamp = isFollowed ? Source.stampOf(attributes) : 0;
        if (old != null && old.stamp() == stamp) {
            now.put(path, old);
            return;
        }
        String checksum = isFollowed ? Source.checksumOf(file) : "";
        now.put(path, new Source(stamp, checksum, Outline.NONE, 0));
        if (old == null || !old.checksum().equals(checksum)) {
            changed.add(path);
        }
    }

    private final class Walk extends SimpleFileVisitor<Path> {
        private final Set<Path> skipped;

        Walk(Set<Path> skipped) {
            this.skipped = skipped;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
            return skipped.contains(directory) || directory.endsWith("node_modules")
                    ? FileVisitResult.SKIP_SUBTREE
                    : FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
            String path = folder.relativize(file).toString().replace(File.separatorChar, '/');
            if (attributes.isRegularFile() && (isJava(path) || isScala(path) || isResource(path))) {
                look(path, file, attributes);
            } else {
                namesOfOtherFiles.add(file.getFileName());
            }
            return FileVisitResult.CONTINUE;
        }

        /** A folder that is not there, or a link that leads in a circle. */
        @Override
        public FileVisitResult visitFileFailed(Path file, IOException fault) {
            return FileVisitResult.CONTINUE;
        }
    }
}
