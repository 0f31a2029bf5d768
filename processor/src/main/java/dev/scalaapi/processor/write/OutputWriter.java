package dev.scalaapi.processor.write;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.report.Problems;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes the files of each annotated package in one compilation: all of a package's, or none. */
public final class OutputWriter {
    private final OutputPaths paths = new OutputPaths();

    /** Replaces what the package generated before with these files, unless there are errors. */
    public void write(String packageName, List<OutputFile> files, Destination destination, Problems problems) {
        if (!paths.claim(files, problems) || !areAccepted(files, destination, problems)) {
            return;
        }
        Optional<Manifest> manifest = destination
                .sourceDirectory()
                .map(sources -> new Manifest(packageName, sources, destination.classDirectory()));
        List<String> written = new ArrayList<>();
        try {
            if (manifest.isPresent()) {
                removeStale(manifest.get(), files);
            }
            for (OutputFile file : files) {
                write(file, destination);
                written.add(file.path());
            }
        } catch (IOException | InvalidPathException e) {
            String what =
                    written.size() < files.size() ? files.get(written.size()).path() : packageName;
            problems.error(Location.NONE, cannotWrite(what, e));
            manifest.ifPresent(each -> undo(each, written, problems));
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

    private void removeStale(Manifest manifest, List<OutputFile> files) throws IOException {
        for (String old : manifest.read()) {
            if (!paths.isClaimed(old)) {
                manifest.delete(old);
            }
        }
        manifest.write(files.stream().map(OutputFile::path).toList());
    }

    private static void write(OutputFile file, Destination destination) throws IOException {
        String path = file.path();
        boolean java = OutputPaths.isJava(path);
        ByteBuffer content = file.content().duplicate();
        byte[] bytes = new byte[content.remaining()];
        content.get(bytes);
        byte[] wanted = java ? asAscii(bytes) : bytes;
        Optional<Path> onDisk = destination.sourceDirectory().map(root -> root.resolve(path));
        FileTime unchangedSince = onDisk.isPresent() ? timeIfHolds(onDisk.get(), wanted) : null;
        try (OutputStream out =
                java ? destination.createJava(OutputPaths.className(path)) : destination.createOther(path)) {
            out.write(wanted);
        }
        // The compiler must be told of every file, but build tools that go by time need not compile it again.
        if (unchangedSince != null && Files.exists(onDisk.get())) {
            Files.setLastModifiedTime(onDisk.get(), unchangedSince);
        }
    }

    private static @Nullable FileTime timeIfHolds(Path file, byte[] content) throws IOException {
        boolean same = file.toFile().length() == content.length
                && Files.isRegularFile(file)
                && Arrays.equals(Files.readAllBytes(file), content);
        return same ? Files.getLastModifiedTime(file) : null;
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

    /** Java with Unicode escapes reads the same whatever encoding the compiler was given. */
    private static byte[] asAscii(byte[] utf8) {
        String text = new String(utf8, StandardCharsets.UTF_8);
        if (text.length() == utf8.length) {
            return utf8;
        }
        StringBuilder ascii = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < 0x80) {
                ascii.append(c);
            } else {
                ascii.append("\\u").append(HexFormat.of().toHexDigits(c));
            }
        }
        return ascii.toString().getBytes(StandardCharsets.US_ASCII);
    }
}
