package dev.scalaapi.processor.write;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.report.Problems;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Writes the files of each annotated package in one compilation: all of a package's, or none. */
public final class OutputWriter {
    private final OutputPaths paths = new OutputPaths();

    /** Replaces what the package generated before with these files, unless there are errors. */
    public void write(String packageName, List<OutputFile> files, Destination destination, Problems problems) {
        if (!paths.claim(files, problems) || !areAccepted(files, destination, problems)) {
            return;
        }
        Optional<Manifest> manifest = destination.sourceDirectory().map(sources -> new Manifest(packageName, sources));
        List<String> written = new ArrayList<>();
        try {
            Set<String> unchanged = unchanged(files, destination);
            if (manifest.isPresent()) {
                removeStale(manifest.get(), files, destination);
            }
            for (OutputFile file : files) {
                write(file, unchanged.contains(file.path()), destination);
                written.add(file.path());
            }
        } catch (IOException | InvalidPathException e) {
            String what =
                    written.size() < files.size() ? files.get(written.size()).path() : packageName;
            problems.error(Location.NONE, cannotWrite(what, e));
            manifest.ifPresent(each -> undo(each, written, problems));
        }
    }

    /** Leaves the files that an earlier build wrote, and keeps other packages from their paths. */
    public void keep(List<OutputFile> files, Problems problems) {
        paths.claimChecked(files, problems);
    }

    /** Deletes all that was generated for other packages than these, which are the only annotated ones now. */
    public void removeOthersThan(Set<String> packageNames, Destination destination) throws IOException {
        Path sources = destination.sourceDirectory().orElseThrow();
        for (String packageName : Manifest.packagesIn(sources)) {
            if (!packageNames.contains(packageName)) {
                Manifest manifest = new Manifest(packageName, sources);
                Files.deleteIfExists(Manifest.fingerprintOf(packageName, sources));
                removeStale(manifest, List.of(), destination);
                manifest.discard();
            }
        }
    }

    /** Asked before anything is written: javac complains of each file that is created and then taken back. */
    private static boolean areAccepted(List<OutputFile> files, Destination destination, Problems problems) {
        for (OutputFile file : files) {
            try {
                if (OutputPaths.isJava(file.path())) {
                    destination.checkJava(OutputPaths.className(file.path()));
                }
            } catch (IOException e) {
                problems.error(Location.NONE, cannotWrite(file.path(), e));
                return false;
            }
        }
        return true;
    }

    private static String cannotWrite(String what, Exception fault) {
        return "cannot write \"" + what + "\": " + fault.getMessage();
    }

    /** The files that are on disk as they should be. */
    private static Set<String> unchanged(List<OutputFile> files, Destination destination) throws IOException {
        Set<String> unchanged = new HashSet<>();
        Optional<Path> sources = destination.sourceDirectory();
        for (OutputFile file : sources.isPresent() ? files : List.<OutputFile>of()) {
            Path onDisk = sources.orElseThrow().resolve(file.path());
            if (onDisk.toFile().isFile() && Arrays.equals(Files.readAllBytes(onDisk), file.bytes())) {
                unchanged.add(file.path());
            }
        }
        return unchanged;
    }

    private void removeStale(Manifest manifest, List<OutputFile> files, Destination destination) throws IOException {
        List<String> gone =
                manifest.read().stream().filter(old -> !paths.isClaimed(old)).toList();
        if (destination.classDirectory().isPresent()) {
            JavaClasses.delete(
                    destination.classDirectory().get(),
                    gone.stream().filter(OutputPaths::isJava).toList());
        }
        for (String old : gone) {
            manifest.delete(old);
        }
        manifest.write(files.stream().map(OutputFile::path).toList());
    }

    private static void write(OutputFile file, boolean unchanged, Destination destination) throws IOException {
        if (unchanged && !destination.needsEveryFile()) {
            return;
        }
        String path = file.path();
        Path onDisk = unchanged ? destination.sourceDirectory().orElseThrow().resolve(path) : null;
        FileTime unchangedSince = onDisk == null ? null : Files.getLastModifiedTime(onDisk);
        try (OutputStream out = OutputPaths.isJava(path)
                ? destination.createJava(OutputPaths.className(path))
                : destination.createOther(path)) {
            out.write(file.bytes());
        }
        // The compiler must be told of every file, but build tools that go by time need not compile it again.
        if (onDisk != null && Files.exists(onDisk)) {
            Files.setLastModifiedTime(onDisk, unchangedSince);
        }
    }

    private static void undo(Manifest manifest, List<String> written, Problems problems) {
        try {
            for (String path : written) {
                manifest.delete(path);
            }
        } catch (IOException e) {
            problems.error(Location.NONE, "cannot remove the files written before that: " + e.getMessage());
        }
    }
}
